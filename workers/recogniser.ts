import { expose, proxy } from 'comlink';
import type { Recogniser } from '../src/ocr/readerPool';
import { startRecogniser } from '../src/ocr/recogniser';
import type { RecogniserFiles } from '../src/ocr/recogniserFiles';

const recogniserWorker = {
  async start(files: RecogniserFiles): Promise<{ read: Recogniser }> {
    return proxy({ read: await startRecogniser(files) });
  },
};

export type RecogniserWorker = typeof recogniserWorker;

expose(recogniserWorker);
