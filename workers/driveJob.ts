import type { Job, Progress } from '../src/core/job';
import { letMessagesIn } from '../src/models/letMessagesIn';

/** About one frame: the longest that a job keeps messages, and so other jobs and Cancel, waiting. */
const SLICE_MS = 15;
/** Each report has the page drawn again, which without a graphics card takes a core from the work. */
const REPORT_MS = 200;

/** Runs a job in slices. Aborting drops it at a yield, so the stages it has finished stay cached. */
export async function driveJob<T>(job: Job<T>, signal: AbortSignal, report: (progress: Progress) => void): Promise<T> {
  let [sliceStart, reported] = [performance.now(), -Infinity];
  for (;;) {
    const step = job.next();
    if (step.done) return step.value;
    if (performance.now() - sliceStart < SLICE_MS) continue;
    if (sliceStart - reported >= REPORT_MS) {
      report(step.value);
      reported = sliceStart;
    }
    await letMessagesIn();
    // Thrown inside the job, so that its `finally` blocks run.
    if (signal.aborted) job.throw(signal.reason);
    signal.throwIfAborted();
    sliceStart = performance.now();
  }
}
