import type { TextReader } from '../core/text/textReader';

let loading: Promise<TextReader> | null = null;

/** The one reader of this thread. Its code and its 25 MB of files are fetched on first use, and again after a failure. */
export function loadTextReader(): Promise<TextReader> {
  loading ??= import('./recogniser')
    .then(({ startRecogniser }) => startRecogniser())
    .catch((error: unknown) => {
      loading = null;
      throw error;
    });
  return loading;
}
