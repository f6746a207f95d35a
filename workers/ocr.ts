import { expose, wrap } from 'comlink';
import type { ReadText, TextReader, TextRequest } from '../src/core/page/textReader';
import { type Recogniser, startReaderPool } from '../src/ocr/readerPool';
import { loadRecogniserFiles, type RecogniserFiles } from '../src/ocr/recogniserFiles';
import type { RecogniserWorker } from './recogniser';

/** Each has its own copy of the model, and takes as long to start as a dozen names take to read. */
const MOST_RECOGNISERS = 2;

/** Its worker ends with this one. */
async function startInWorker(files: RecogniserFiles): Promise<Recogniser> {
  const worker = new Worker(new URL('./recogniser.ts', import.meta.url), { type: 'module' });
  const failure = new Promise<never>((_, reject) => {
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      reject(new Error(`The background worker stopped: ${event.message || 'it could not be loaded'}.`));
    });
  });
  const recogniser = await Promise.race([wrap<RecogniserWorker>(worker).start(files), failure]);
  return (request) => Promise.race([recogniser.read(request), failure]);
}

let pool: Promise<TextReader> | null = null;

const ocrWorker = {
  async read(requests: readonly TextRequest[]): Promise<ReadText[]> {
    pool ??= loadRecogniserFiles().then((files) =>
      startReaderPool(() => startInWorker(files), Math.min(MOST_RECOGNISERS, navigator.hardwareConcurrency)),
    );
    return (await pool)(requests);
  },
};

export type OcrWorker = typeof ocrWorker;

expose(ocrWorker);
