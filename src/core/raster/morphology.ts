import { type Box, pixelBox, type Size, wholeBox } from '../space';
import { subtractRuns } from './runAlgebra';
import type { Runs } from './runs';

/**
 * A structuring element that is symmetric about its centre, as the odd width of each centred row from top to bottom.
 * The operations here work on runs, so their cost follows a shape's outline and at worst the element's height.
 */
export type StructuringElement = readonly number[];

/** Rounding the half-widths makes it a little fatter than dx² + dy² ≤ r², as OpenCV's ellipse is. */
export function diskElement(radius: number): StructuringElement {
  return Array.from({ length: 2 * radius + 1 }, (_, row) => {
    return 2 * Math.round(Math.sqrt(radius ** 2 - (row - radius) ** 2)) + 1;
  });
}

/** The pixels of the canvas that are not in `runs`. */
export function complementRuns(runs: Runs, { left, top, right, bottom }: Box): Runs {
  const rows: number[] = [];
  for (let y = top; y < bottom; y++) rows.push(y, left, right);
  return subtractRuns(rows, runs);
}

/** Further out than any element reaches, and small enough for 32-bit sums. */
const FAR = 2 ** 29;

interface RowIndex {
  /** Each row's first run, and one entry beyond the last row. */
  firsts: Int32Array;
  starts: Int32Array;
  ends: Int32Array;
}

/** A run that meets the side of the canvas goes on beyond it, so that nothing erodes from there. */
function indexRows(runs: Runs, { left, top, right, bottom }: Box): RowIndex {
  const count = runs.length / 3;
  const firsts = new Int32Array(bottom - top + 1);
  const starts = new Int32Array(count);
  const ends = new Int32Array(count);
  for (let run = 0; run < count; run++) {
    firsts[runs[3 * run] - top + 1]++;
    starts[run] = runs[3 * run + 1] === left ? -FAR : runs[3 * run + 1];
    ends[run] = runs[3 * run + 2] === right ? FAR : runs[3 * run + 2];
  }
  for (let row = 1; row < firsts.length; row++) firsts[row] += firsts[row - 1];
  return { firsts, starts, ends };
}

/** Cuts the `start, end` pairs of `spans` down to where `row` is set for `reach` pixels each way. Returns the new length. */
function narrow(
  spans: Int32Array,
  length: number,
  index: RowIndex,
  row: number,
  reach: number,
  out: Int32Array,
): number {
  const { firsts, starts, ends } = index;
  const beyond = firsts[row + 1];
  let kept = 0;
  for (let i = 0, first = firsts[row]; i < length; i += 2) {
    // Few spans outlive the first rows, so bisection beats walking along a noisy row.
    for (let high = beyond; first < high && ends[first] - reach <= spans[i]; ) {
      const middle = (first + high) >> 1;
      if (ends[middle] - reach <= spans[i]) first = middle + 1;
      else high = middle;
    }
    for (let run = first; run < beyond && starts[run] + reach < spans[i + 1]; run++) {
      const start = Math.max(spans[i], starts[run] + reach);
      const end = Math.min(spans[i + 1], ends[run] - reach);
      if (start >= end) continue;
      out[kept++] = start;
      out[kept++] = end;
    }
  }
  return kept;
}

/** The pixels at which the element fits inside `runs`. Beyond the canvas, which must hold the runs, all counts as set. */
export function erodeRuns(runs: Runs, element: StructuringElement, canvas: Box): Runs {
  const { left, top, right, bottom } = canvas;
  const index = indexRows(runs, canvas);
  const height = bottom - top;
  const radius = element.length >> 1;
  let spans = new Int32Array(right - left + 2);
  let spare = new Int32Array(spans.length);
  const eroded: number[] = [];
  for (let row = 0; row < height; row++) {
    spans[0] = left;
    spans[1] = right;
    let length = 2;
    // From the centre outwards, because the widest rows rule out most.
    const steps = 2 * Math.min(radius, height);
    for (let step = 0; step <= steps && length > 0; step++) {
      const dy = step & 1 ? (step + 1) >> 1 : -(step >> 1);
      if (row + dy < 0 || row + dy >= height) continue;
      length = narrow(spans, length, index, row + dy, element[radius + dy] >> 1, spare);
      const narrowed = spare;
      spare = spans;
      spans = narrowed;
    }
    for (let i = 0; i < length; i += 2) eroded.push(top + row, spans[i], spans[i + 1]);
  }
  return eroded;
}

export function dilateRuns(runs: Runs, element: StructuringElement, canvas: Box): Runs {
  return complementRuns(erodeRuns(complementRuns(runs, canvas), element, canvas), canvas);
}

/** Takes away whatever is too thin to hold the element. */
export function openRuns(runs: Runs, element: StructuringElement, size: Size): Runs {
  return dilateRuns(erodeRuns(runs, element, wholeBox(size)), element, wholeBox(size));
}

/** Fills every gap that is too narrow to hold the element. */
export function closeRuns(runs: Runs, element: StructuringElement, size: Size): Runs {
  if (runs.length === 0) return runs;
  // Only the rows near the shape take part. One more stays empty, and so stands for all the others.
  const margin = (element.length >> 1) + 1;
  const canvas = pixelBox(
    { ...wholeBox(size), top: runs[0] - margin, bottom: runs[runs.length - 3] + 1 + margin },
    size,
  );
  return erodeRuns(dilateRuns(runs, element, canvas), element, canvas);
}
