import type { ReadText, TextReader, TextRequest } from '../core/page/textReader';

/** It takes one line at a time. */
export type Recogniser = (request: TextRequest) => Promise<ReadText>;

/**
 * Shares lines out among up to `most` recognisers. The first is started at once, and the others only when lines have
 * to wait. If one of those cannot start, the rest do its work.
 */
export async function startReaderPool(start: () => Promise<Recogniser>, most: number): Promise<TextReader> {
  const idle = [await start()];
  const waiting: ((recogniser: Recogniser) => void)[] = [];
  let started = 1;

  function release(recogniser: Recogniser): void {
    const next = waiting.shift();
    if (next) next(recogniser);
    else idle.push(recogniser);
  }

  function nextFree(): Promise<Recogniser> {
    if (started < most) {
      started++;
      start().then(release, () => {});
    }
    return new Promise((resolve) => waiting.push(resolve));
  }

  async function read(request: TextRequest): Promise<ReadText> {
    const recogniser = idle.pop() ?? (await nextFree());
    return recogniser(request).finally(() => release(recogniser));
  }

  return (requests) => Promise.all(requests.map(read));
}
