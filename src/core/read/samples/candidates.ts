import type { ColumnGeometry } from '../../document/drawing';
import { defaultPixelSettings } from '../../document/pixelSettings';
import type { Reading } from '../../document/reading';
import type { Interval, Span } from '../../space';
import { sum } from '../../statistics';
import { findPotentialSamples } from '../pixel/potentialSamples';
import { groupPotentialSamples } from '../pixel/sampleGroups';
import { lengthOf } from '../pixel/series';
import { isBarColumn, traceBars, tracedLengths } from './tracedBars';

/** The rows within which one curve peaks, dips or leaves zero, or which one bar covers. */
export interface RoughRange extends Span {
  x: number;
  /** How much lower than its level the column is drawn. */
  shift: number;
}

/** A level that the curves suggest, whether or not the table has a sample there. */
export interface Candidate {
  y: number;
  /** One for each series that agrees. */
  ranges: RoughRange[];
}

export function findCandidates(reading: Reading, columns: readonly ColumnGeometry[]): Candidate[] {
  const { top } = reading;
  const { bars } = traceBars(reading, columns);
  const tracks = reading.series.flatMap(({ id, columnId, trace }) => {
    const column = columns.find((one) => one.id === columnId);
    if (!column) return [];
    const lengths = tracedLengths(trace, column);
    // In whole pixels, or every ripple of the edge would count as a peak.
    const intervals = isBarColumn(column)
      ? bars.filter(({ seriesId }) => seriesId === id).map(({ start, end }): Interval => [start - top, end - top])
      : findPotentialSamples(lengths.map(Math.round), defaultPixelSettings().samples).included;
    return { column, lengths, intervals };
  });
  return groupPotentialSamples(tracks.map(({ intervals }) => intervals)).map((group) => {
    // A narrow range says more about the level than a wide one.
    const weights = [...group.values()].map((interval) => lengthOf(interval) ** -2);
    const ranges = [...group].map(([index, [start, end]]): RoughRange => {
      const { column, lengths } = tracks[index];
      const x = column.origin + column.direction * lengths[Math.floor((start + end - 1) / 2)];
      return { start: top + start, end: top + end, x, shift: column.shift };
    });
    return { y: sum(ranges.map(({ start, end }, i) => (weights[i] * (start + end)) / 2)) / sum(weights), ranges };
  });
}
