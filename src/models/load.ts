import type { Labeller } from '../core/page/labeller';
import { type Lexicon, makeLexicon } from '../core/page/lexicon';
import type { Models } from '../core/page/models';
import { Network } from '../core/page/network';
import { loadAsset } from '../formats/bytes/assets';
import { gunzip } from '../formats/bytes/inflate';
import { type Helper, orderHelp } from './helper';

interface Files {
  labellerWith(helper?: Helper): Labeller;
  recogniser: Network;
  taxa: string;
}

async function readFiles(): Promise<Files> {
  const [kernel, weights, recogniser, taxa] = await Promise.all(
    (['kernel', 'labeller', 'recogniser', 'taxa'] as const).map(loadAsset),
  );
  const compiled = await WebAssembly.compile(kernel);
  const idle: Network[] = [];
  return {
    labellerWith: (helper) => ({
      idle,
      newNetwork: () => new Network(compiled, weights),
      askForHelp: helper && ((picture) => orderHelp(helper, { kernel, weights, picture })),
    }),
    recogniser: new Network(compiled, recogniser),
    taxa: new TextDecoder().decode(gunzip(taxa)),
  };
}

let files: Promise<Files> | null = null;
let latest: { ownTaxa: string; lexicon: Lexicon } | null = null;

/** On first use, and again after a failure. */
function loadFiles(): Promise<Files> {
  return (files ??= readFiles().catch((error: unknown) => {
    files = null;
    throw error;
  }));
}

/** Lets the files come in during other work. A failure is left for `loadModels` to meet. */
export function preloadModels(): void {
  loadFiles().catch(() => {});
}

/** `names` are the user's own taxa. */
export async function loadModels(names: readonly string[] = [], helper?: Helper): Promise<Models> {
  const { labellerWith, recogniser, taxa } = await loadFiles();
  const ownTaxa = names.join(' ');
  if (latest?.ownTaxa !== ownTaxa) latest = { ownTaxa, lexicon: makeLexicon(taxa, ownTaxa) };
  return { labeller: labellerWith(helper), recogniser, lexicon: latest.lexicon };
}
