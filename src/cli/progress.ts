import type { Progress } from '../core/job';

/** Only on a terminal: a log keeps no progress, so that there a failure is its one line. An empty text clears it. */
export function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\u001b[K${text && `${text}…`}`);
}

export function showStage({ stage }: Progress): void {
  showProgress(stage);
}
