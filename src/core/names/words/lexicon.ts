import { makeLexicon } from '../spelling';
import { DIATOMS } from './diatoms';
import { EPITHETS } from './epithets';
import { FAMILIES } from './families';
import { PLANTS } from './plants';
import { SPORES } from './spores';
import { TERMS } from './terms';

/** Of two spellings of a word the later one is kept, so genera come last: a name starts with one. */
export const LEXICON = makeLexicon([TERMS, EPITHETS, FAMILIES, DIATOMS, SPORES, PLANTS].join(' '));
