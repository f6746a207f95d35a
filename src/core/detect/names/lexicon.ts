import { makeLexicon } from './spelling';
import { DIATOMS } from '../../page/words/diatoms';
import { EPITHETS } from '../../page/words/epithets';
import { FAMILIES } from '../../page/words/families';
import { PLANTS } from '../../page/words/plants';
import { SPORES } from '../../page/words/spores';
import { TERMS } from '../../page/words/terms';

/** Of two spellings of a word the later one is kept, so genera come last: a name starts with one. */
export const LEXICON = makeLexicon([TERMS, EPITHETS, FAMILIES, DIATOMS, SPORES, PLANTS].join(' '));
