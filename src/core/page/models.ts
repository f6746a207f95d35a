import type { Lexicon } from './lexicon';
import type { Network } from './network';

/** What core needs of the files in src/models. */
export interface Models {
  /** A fresh network for each page, whose memory goes with it. */
  labeller(): Network;
  recogniser: Network;
  lexicon: Lexicon;
}
