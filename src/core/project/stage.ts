import type { Job } from '../job';

/** Keeps the result of one pipeline stage for as long as its inputs, compared as JSON, stay the same. */
export class Stage<T> {
  private latest: { key: string; value: T } | null = null;

  *get(inputs: unknown, compute: () => Job<T>): Job<T> {
    const key = JSON.stringify(inputs);
    if (this.latest?.key === key) return this.latest.value;
    // Let go of the old result first: two full-size planes may not fit in memory together.
    this.latest = null;
    const value = yield* compute();
    this.latest = { key, value };
    return value;
  }
}
