import type { Calibration } from './axis';
import type { Span } from '../space';

const ROUND_DIGITS = [1, 2, 5];

export function roundValues(low: number, high: number, most: number): number[] {
  const finest = (high - low) / most;
  const power = 10 ** Math.floor(Math.log10(finest));
  const step = power * (ROUND_DIGITS.find((digit) => digit * power >= finest) ?? 10);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, i) => (first + i) * step);
}

function decadeValues(low: number, high: number, most: number): number[] {
  const first = Math.floor(Math.log10(low));
  const decades = Array.from({ length: Math.ceil(Math.log10(high)) - first + 1 }, (_, i) => 10 ** (first + i));
  const digits = most >= ROUND_DIGITS.length * Math.log10(high / low) ? ROUND_DIGITS : [1];
  return decades.flatMap((decade) => digits.map((digit) => digit * decade)).filter((v) => v >= low && v <= high);
}

/** Round values, such as an axis would print, that lie within a stretch of pixels and about `spacing` or more apart. */
export function gridValues(axis: Calibration, { start, end }: Span, spacing: number): number[] {
  const [low, high] = [axis.toValue(start), axis.toValue(end)].sort((a, b) => a - b);
  if (end <= start || !Number.isFinite(axis.log ? Math.log(high / low) : high - low)) return [];
  const values = (axis.log ? decadeValues : roundValues)(low, high, (end - start) / spacing);
  return values.map((value) => Number(value.toPrecision(12)));
}
