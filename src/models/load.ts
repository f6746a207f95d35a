import type { Labeller } from '../core/page/labeller';
import { type Lexicon, makeLexicon } from '../core/page/lexicon';
import type { Models } from '../core/page/models';
import { Network } from '../core/page/network';
import { loadAsset } from '../formats/bytes/assets';
import { gunzip } from '../formats/bytes/inflate';
import { type Helper, orderHelp } from './helper';

interface Files {
  labeller(helper?: Helper): Labeller;
  recogniser: Network;
  taxa: string;
}

async function readFiles(): Promise<Files> {
  const [kernel, weights, recogniser, taxa] = await Promise.all(
    (['kernel', 'labeller', 'recogniser', 'taxa'] as const).map(loadAsset),
  );
  const compiled = await WebAssembly.compile(kernel);
  return {
    labeller: (helper) => ({
      network: new Network(compiled, weights),
      askForHelp: helper && ((picture) => orderHelp(helper, { kernel, weights, picture })),
    }),
    recogniser: new Network(compiled, recogniser),
    taxa: new TextDecoder().decode(gunzip(taxa)),
  };
}

let files: Promise<Files> | null = null;
let latest: { ownTaxa: string; lexicon: Lexicon } | null = null;

/** The files are loaded on first use, and again after a failure. `names` are the user's own taxa. */
export async function loadModels(names: readonly string[] = [], helper?: Helper): Promise<Models> {
  files ??= readFiles().catch((error: unknown) => {
    files = null;
    throw error;
  });
  const { labeller, recogniser, taxa } = await files;
  const ownTaxa = names.join(' ');
  if (latest?.ownTaxa !== ownTaxa) latest = { ownTaxa, lexicon: makeLexicon(taxa, ownTaxa) };
  return { labeller: () => labeller(helper), recogniser, lexicon: latest.lexicon };
}
