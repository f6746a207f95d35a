export interface Progress {
  /** What is being done, in words for the user. */
  stage: string;
  /** Share of that stage that is done, from 0 to 1. */
  done: number;
}

/**
 * Long work is a generator that yields its progress. Whoever drives it can report, let other work in, or drop it at
 * any yield, so core needs no callbacks, timers or abort signals.
 */
export type Job<T> = Generator<Progress, T, void>;

export function runToEnd<T>(job: Job<T>, onProgress?: (progress: Progress) => void): T {
  for (;;) {
    const step = job.next();
    if (step.done) return step.value;
    onProgress?.(step.value);
  }
}
