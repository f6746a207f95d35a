import { loadAsset } from '../formats/bytes/assets';

export type RecogniserFiles = Record<'runtime' | 'model' | 'keys', Uint8Array<ArrayBuffer>>;

/** 25 MB, fetched once however many recognisers are started from them. */
export async function loadRecogniserFiles(): Promise<RecogniserFiles> {
  const [runtime, model, keys] = await Promise.all([
    loadAsset('ocrRuntime'),
    loadAsset('ocrModel'),
    loadAsset('ocrAlphabet'),
  ]);
  return { runtime, model, keys };
}
