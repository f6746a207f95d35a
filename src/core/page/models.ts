import type { Labeller } from './labeller';
import type { Lexicon } from './lexicon';
import type { Network } from './network';

/** What core needs of the files in src/models. */
export interface Models {
  /** A fresh one for each look at a page, since jobs take turns. */
  labeller(): Labeller;
  recogniser: Network;
  lexicon: Lexicon;
}
