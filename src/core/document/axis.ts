import type { Axis } from './document';

export interface Calibration {
  toValue(px: number): number;
  toPixel(value: number): number;
  log: boolean;
}

interface KnownMark {
  px: number;
  value: number;
}

function knownMarks(axis: Axis): KnownMark[] {
  return axis.marks.filter((mark): mark is KnownMark => mark.value !== null).sort((a, b) => a.px - b.px);
}

/** Why the axis cannot convert pixels yet, as a phrase that follows its name; null if it can. */
export function axisProblem(axis: Axis): string | null {
  const marks = knownMarks(axis);
  if (marks.length < 2) return 'needs two marks with values';
  if (axis.log && marks.some((mark) => mark.value <= 0)) return 'is logarithmic, so its marks must be above zero';
  const direction = Math.sign(marks[1].value - marks[0].value);
  for (let i = 1; i < marks.length; i++) {
    if (marks[i].px === marks[i - 1].px) return 'has two marks at the same place';
    if (marks[i].value === marks[i - 1].value) return `has two marks with the value ${marks[i].value}`;
    if (Math.sign(marks[i].value - marks[i - 1].value) !== direction) return 'has marks whose values are out of order';
  }
  return null;
}

/** Straight between neighbouring knots, and continued beyond the outer ones. `from` must be monotonic. */
function interpolate(from: readonly number[], to: readonly number[], at: number): number {
  const direction = Math.sign(from[1] - from[0]);
  let i = 1;
  while (i < from.length - 1 && (at - from[i]) * direction > 0) i++;
  return to[i - 1] + ((at - from[i - 1]) * (to[i] - to[i - 1])) / (from[i] - from[i - 1]);
}

/** Null while the axis has a problem. */
export function calibrate(axis: Axis): Calibration | null {
  if (axisProblem(axis)) return null;
  const marks = knownMarks(axis);
  const pixels = marks.map((mark) => mark.px);
  const values = marks.map((mark) => (axis.log ? Math.log(mark.value) : mark.value));
  if (!axis.log) {
    return {
      toValue: (px) => interpolate(pixels, values, px),
      toPixel: (value) => interpolate(values, pixels, value),
      log: false,
    };
  }
  return {
    toValue: (px) => Math.exp(interpolate(pixels, values, px)),
    toPixel: (value) => interpolate(values, pixels, Math.log(value)),
    log: true,
  };
}

const MOST_DECIMALS = 12;
/** Above the rounding error of going from a depth to a pixel and back, and far below anything measured. */
const ROUND_TRIP_PX = 1e-9;

/** The shortest number that leads to `px`, so that a typed depth or a multiple of a step comes back as it was. */
export function shortestValue(px: number, axis: Calibration): number {
  const measured = axis.toValue(px);
  for (let decimals = 0; decimals <= MOST_DECIMALS; decimals++) {
    // Adding 0 turns -0 into 0.
    const short = Number(measured.toFixed(decimals)) + 0;
    if (Math.abs(axis.toPixel(short) - px) < ROUND_TRIP_PX) return short;
  }
  return measured;
}
