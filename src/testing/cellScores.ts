import type { Reading } from '../core/document/reading';
import { mapPoint } from '../core/raster/planeMap';
import { clamp } from '../core/space';
import { type Panel, xOf } from '../generator/diagram/panels';
import type { Page } from '../generator/page';

/** A value is right within this many pixels, and visible if it is longer. */
const TOLERANCE_PX = 1;

/** Pairs true levels with found ones by index: nearest first, within a quarter of the spacing, from 1.5 to 6 px. */
export function pairLevels(levels: readonly number[], found: readonly number[]): Map<number, number> {
  const candidates = levels.flatMap((y, own) => {
    const gap = Math.min(...[levels[own - 1], levels[own + 1]].map((other) => Math.abs(y - (other ?? Infinity))));
    const distances = found.map((other, index) => ({ own, index, distance: Math.abs(other - y) }));
    return distances.filter(({ distance }) => distance <= clamp(gap / 4, 1.5, 6));
  });
  const [pairs, taken] = [new Map<number, number>(), new Set<number>()];
  for (const { own, index } of candidates.sort((a, b) => a.distance - b.distance)) {
    if (pairs.has(index) || taken.has(own)) continue;
    pairs.set(index, own);
    taken.add(own);
  }
  return pairs;
}

/** How the cells of one series came out. */
export interface Tally {
  panel: Panel;
  /** Visible cells: those that are true, those that were read, and those that were read right. */
  expected: number;
  reported: number;
  hits: number;
  /** Absent cells at samples that were found, and those of them that were read as 0. */
  absent: number;
  zeros: number;
}

/** Compares a reading of a page under its true layout with what was drawn, in pixels. */
export function tallyCells({ samples }: Reading, { panels, ys, toUpright }: Page): Tally[] {
  const pairs = pairLevels(
    ys.map((y) => mapPoint(toUpright, { x: 0, y }).y),
    samples.map(({ y }) => y),
  );
  const series = panels.flatMap((panel) => panel.series.map(({ values }) => ({ panel, values })));
  return series.map(({ panel, values }, index) => {
    const pixelOf = (value: number): number => mapPoint(toUpright, { x: xOf(panel, value), y: 0 }).x;
    const start = pixelOf(panel.scale.low);
    const lengths = values.map((value) => (panel.look === 'presence' ? 0 : pixelOf(value) - start));
    const expected = lengths.filter((length) => length > TOLERANCE_PX).length;
    const tally = { panel, expected, reported: 0, hits: 0, absent: 0, zeros: 0 };
    for (const [row, { cells }] of samples.entries()) {
      const { x, from = start, empty, occurrence } = cells[index];
      const [read, own] = [empty ? 0 : x - from, pairs.get(row) ?? -1];
      const [truth, isRight] = [lengths[own] ?? 0, Math.abs(read - lengths[own]) <= TOLERANCE_PX];
      if (Number.isNaN(truth)) continue;
      if (truth > TOLERANCE_PX || (!isRight && read > TOLERANCE_PX)) tally.reported++;
      if (truth > TOLERANCE_PX && isRight) tally.hits++;
      if (values[own] !== 0) continue;
      tally.absent++;
      if (Math.abs(read) < 1e-6 && !occurrence) tally.zeros++;
    }
    return tally;
  });
}

/** The F1 score of the visible cells, and the share of absent ones that are 0. */
export function cellScores(tallies: readonly Tally[]): { cells: number; zeros: number } {
  const total = (key: Exclude<keyof Tally, 'panel'>): number => tallies.reduce((all, tally) => all + tally[key], 0);
  return {
    cells: (2 * total('hits')) / (total('expected') + total('reported')),
    zeros: total('zeros') / total('absent'),
  };
}
