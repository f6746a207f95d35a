import { roundValues } from '../../core/document/gridValues';
import type { Calibration } from '../../core/document/axis';

export interface Tick {
  px: number;
  value: number;
}

/** Drops the rounding error of multiplying by a decimal step. */
const TICK_DIGITS = 12;
/** An axis often ends on a round value, give or take this many pixels. */
const END_SLACK_PX = 0.5;

function tickValues(low: number, high: number, count: number, log: boolean): number[] {
  if (log && high / low >= 10) {
    const first = Math.ceil(Math.log10(low));
    return Array.from({ length: Math.floor(Math.log10(high)) - first + 1 }, (_, i) => 10 ** (first + i));
  }
  return roundValues(low, high, count);
}

/** Round values between two pixels, at least `spacing` pixels apart. */
export function ticksBetween(axis: Calibration, from: number, to: number, spacing: number): Tick[] {
  const [low, high] = [from - END_SLACK_PX, to + END_SLACK_PX].map((px) => axis.toValue(px)).sort((a, b) => a - b);
  const ticks: Tick[] = [];
  for (const exact of tickValues(low, high, (to - from + 2 * END_SLACK_PX) / spacing, axis.log)) {
    const value = Number(exact.toPrecision(TICK_DIGITS));
    const px = axis.toPixel(value);
    if (Math.abs(px - (ticks.at(-1)?.px ?? Infinity)) >= spacing - END_SLACK_PX) ticks.push({ px, value });
  }
  return ticks;
}
