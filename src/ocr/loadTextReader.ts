import type { TextReader } from '../core/page/textReader';
import { startReaderPool } from './readerPool';
import { loadRecogniserFiles } from './recogniserFiles';

let loading: Promise<TextReader> | null = null;

/** The reader that runs in this thread. Its code and files are loaded on first use, and again after a failure. */
export function loadTextReader(): Promise<TextReader> {
  loading ??= Promise.all([import('./recogniser'), loadRecogniserFiles()])
    .then(([{ startRecogniser }, files]) => startReaderPool(() => startRecogniser(files), 1))
    .catch((error: unknown) => {
      loading = null;
      throw error;
    });
  return loading;
}
