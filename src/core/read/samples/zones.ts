import { distanceToNearest, median } from '../../statistics';
import { gapsOf } from './rows';

/** Zones are never this many and evenly spaced; a grid is. */
const MIN_GRID_LINES = 4;

/** Of the lines across the columns, those that divide the record: not its axes, its ends, a grid or sample lines. */
export function chooseZones(rules: readonly number[], samples: readonly number[], strokeWidth: number): number[] {
  const reach = strokeWidth + 1;
  const inner = rules.filter((y) => y > samples[0] + reach && y < samples[samples.length - 1] - reach);
  const between = inner.filter((y) => distanceToNearest(samples, y) > reach);
  const lines = inner.length - between.length > samples.length / 2 ? between : inner;
  const gaps = gapsOf(lines);
  const spacing = median(gaps);
  return lines.length >= MIN_GRID_LINES && gaps.every((gap) => Math.abs(gap - spacing) <= reach) ? [] : lines;
}
