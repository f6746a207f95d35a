import { create } from 'zustand';
import type { Progress } from '../../core/job';

export interface RunningJob {
  controller: AbortController;
  progress: Progress;
}

/** Oldest first. */
export const useJobs = create<{ jobs: readonly RunningJob[] }>(() => ({ jobs: [] }));

function changeJobs(change: (jobs: readonly RunningJob[]) => readonly RunningJob[]): void {
  useJobs.setState(({ jobs }) => ({ jobs: change(jobs) }));
}

/** Lists the work in the progress display while it runs. Its signal aborts on Cancel, or when `outer` does. */
export async function trackJob<T>(
  stage: string,
  work: (signal: AbortSignal, report: (progress: Progress) => void) => Promise<T>,
  outer?: AbortSignal,
): Promise<T> {
  const controller = new AbortController();
  changeJobs((jobs) => [...jobs, { controller, progress: { stage, done: 0 } }]);
  try {
    return await work(outer ? AbortSignal.any([outer, controller.signal]) : controller.signal, (progress) =>
      changeJobs((jobs) => jobs.map((job) => (job.controller === controller ? { controller, progress } : job))),
    );
  } finally {
    changeJobs((jobs) => jobs.filter((job) => job.controller !== controller));
  }
}

export function cancelJobs(): void {
  for (const { controller } of useJobs.getState().jobs) controller.abort();
}
