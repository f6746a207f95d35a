import type { Job, Progress } from '../src/core/job';

/** About one frame: the longest that a job keeps messages, and so other jobs and Cancel, waiting. */
const SLICE_MS = 15;

/** A message goes to the back of the event queue without the delay that browsers add to nested timers. */
function letMessagesIn(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = (): void => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/** Runs a job in slices. Aborting drops it at a yield, so the stages it has finished stay cached. */
export async function driveJob<T>(job: Job<T>, signal: AbortSignal, report: (progress: Progress) => void): Promise<T> {
  let sliceStart = performance.now();
  for (;;) {
    const step = job.next();
    if (step.done) return step.value;
    if (performance.now() - sliceStart < SLICE_MS) continue;
    report(step.value);
    await letMessagesIn();
    // Thrown inside the job, so that its `finally` blocks run.
    if (signal.aborted) job.throw(signal.reason);
    signal.throwIfAborted();
    sliceStart = performance.now();
  }
}
