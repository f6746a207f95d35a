import type { Job } from '../job';

interface Work<T> {
  key: string;
  state: { type: 'running'; job: Job<T> } | { type: 'done'; value: T } | { type: 'failed'; error: unknown };
}

/**
 * Keeps the result of one pipeline stage for as long as its inputs, compared as JSON, stay the same. Callers that ask
 * while it is being computed take turns at one job, which outlives any of them that is dropped.
 */
export class Stage<T> {
  private latest: Work<T> | null = null;

  *get(inputs: unknown, compute: () => Job<T>): Job<T> {
    const key = JSON.stringify(inputs);
    if (this.latest?.key !== key || this.latest.state.type === 'failed') {
      // The old result goes before the job starts: two full-size planes may not fit in memory together.
      this.latest = { key, state: { type: 'running', job: compute() } };
    }
    const work = this.latest;
    while (work.state.type === 'running') {
      let step: ReturnType<Job<T>['next']>;
      try {
        step = work.state.job.next();
      } catch (error) {
        work.state = { type: 'failed', error };
        break;
      }
      // Outside the `try`, and not by `yield*`, so that aborting this caller does not reach the shared job.
      if (step.done) work.state = { type: 'done', value: step.value };
      else yield step.value;
    }
    if (work.state.type === 'failed') throw work.state.error;
    return work.state.value;
  }
}
