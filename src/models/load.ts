import { gunzipSync, strFromU8 } from 'fflate';
import { type Lexicon, makeLexicon } from '../core/page/lexicon';
import type { Models } from '../core/page/models';
import { Network } from '../core/page/network';
import { loadAsset } from '../formats/bytes/assets';

async function readFiles(): Promise<Omit<Models, 'lexicon'> & { taxa: string }> {
  const [kernel, labeller, recogniser, taxa] = await Promise.all([
    loadAsset('kernel').then((bytes) => WebAssembly.compile(bytes)),
    loadAsset('labeller'),
    loadAsset('recogniser'),
    loadAsset('taxa'),
  ]);
  return {
    labeller: () => new Network(kernel, labeller),
    recogniser: new Network(kernel, recogniser),
    taxa: strFromU8(gunzipSync(taxa)),
  };
}

let files: ReturnType<typeof readFiles> | null = null;
let latest: { ownTaxa: string; lexicon: Lexicon } | null = null;

/** The files are loaded on first use, and again after a failure. `names` are the user's own taxa. */
export async function loadModels(names: readonly string[] = []): Promise<Models> {
  files ??= readFiles().catch((error: unknown) => {
    files = null;
    throw error;
  });
  const { taxa, ...networks } = await files;
  const ownTaxa = names.join(' ');
  if (latest?.ownTaxa !== ownTaxa) latest = { ownTaxa, lexicon: makeLexicon(taxa, ownTaxa) };
  return { ...networks, lexicon: latest.lexicon };
}
