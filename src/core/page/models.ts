import type { Labeller } from './labeller';
import type { Lexicon } from './lexicon';
import type { Network } from './network';

/** What core needs of the files in src/models. */
export interface Models {
  labeller: Labeller;
  recogniser: Network;
  lexicon: Lexicon;
}
