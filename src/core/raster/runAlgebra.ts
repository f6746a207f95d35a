import type { Runs } from './runs';

/** Adds a run at or after the last one, joining the two if they touch, so that `runs` stays well formed. */
export function appendRun(runs: number[], y: number, start: number, end: number): void {
  if (start >= end) return;
  const last = runs.length - 3;
  if (last >= 0 && runs[last] === y && runs[last + 2] >= start) runs[last + 2] = Math.max(runs[last + 2], end);
  else runs.push(y, start, end);
}

/** Well-formed runs from triples `y, start, end` that come in any order and may overlap. */
export function normaliseRuns(triples: readonly number[]): Runs {
  const order = Array.from({ length: triples.length / 3 }, (_, i) => 3 * i);
  order.sort((i, j) => triples[i] - triples[j] || triples[i + 1] - triples[j + 1]);
  const runs: number[] = [];
  for (const i of order) appendRun(runs, triples[i], triples[i + 1], triples[i + 2]);
  return runs;
}

export function unionRuns(a: Runs, b: Runs): Runs {
  const runs: number[] = [];
  for (let i = 0, j = 0; i < a.length || j < b.length; ) {
    if (j === b.length || (i < a.length && (a[i] - b[j] || a[i + 1] - b[j + 1]) < 0)) {
      appendRun(runs, a[i], a[i + 1], a[i + 2]);
      i += 3;
    } else {
      appendRun(runs, b[j], b[j + 1], b[j + 2]);
      j += 3;
    }
  }
  return runs;
}

/** The pixels of `a` that are not in `b`. */
export function subtractRuns(a: Runs, b: Runs): Runs {
  const runs: number[] = [];
  for (let i = 0, first = 0; i < a.length; i += 3) {
    const y = a[i];
    let start = a[i + 1];
    while (first < b.length && (b[first] - y || b[first + 2] - start) <= 0) first += 3;
    for (let j = first; j < b.length && b[j] === y && b[j + 1] < a[i + 2]; j += 3) {
      appendRun(runs, y, start, b[j + 1]);
      start = b[j + 2];
    }
    appendRun(runs, y, start, a[i + 2]);
  }
  return runs;
}

export function intersectRuns(a: Runs, b: Runs): Runs {
  return subtractRuns(a, subtractRuns(a, b));
}
