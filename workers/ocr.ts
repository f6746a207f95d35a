import { expose } from 'comlink';
import type { ReadText, TextRequest } from '../src/core/text/textReader';
import { loadTextReader } from '../src/ocr/loadTextReader';

/** A cancelled job may leave its last line in here when the next begins, and the model reads one at a time. */
let queue: Promise<unknown> = Promise.resolve();

const ocrWorker = {
  read(requests: readonly TextRequest[]): Promise<ReadText[]> {
    const answer = queue.then(async () => (await loadTextReader())(requests));
    queue = answer.catch(() => {});
    return answer;
  },
};

export type OcrWorker = typeof ocrWorker;

expose(ocrWorker);
