import { makeLexicon } from './spelling';
import { DIATOMS } from './words/diatoms';
import { EPITHETS } from './words/epithets';
import { FAMILIES } from './words/families';
import { PLANTS } from './words/plants';
import { SPORES } from './words/spores';
import { TERMS } from './words/terms';

/** Of two spellings of a word the later one is kept, so genera come last: a name starts with one. */
export const LEXICON = makeLexicon([TERMS, EPITHETS, FAMILIES, DIATOMS, SPORES, PLANTS].join(' '));
