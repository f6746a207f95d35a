import { type ColumnKind, standsFree } from '../../document/columnKinds';
import { cellsIn, DATA_LABELS, type LabelMap, LIKELY, planeOf } from '../../page/labelMap';
import type { Label } from '../../page/labels';
import { rowReaches, rowShare } from '../../page/profile';
import { type Box, clamp, widened } from '../../space';
import { bestOf, finite, mean, median, quantile } from '../../statistics';

/** How much each way of drawing shows in a panel, from the shares of rows with each label. Sample lines fill a hollow area. */
const EVIDENCE: [ColumnKind, (share: (label: Label) => number) => number][] = [
  ['area', (share) => share('area') + 0.7 * share('exaggeration') + 2.5 * share('stems')],
  ['bars', (share) => 1.5 * share('bars')],
  [
    'line',
    (share) => share('line') * (1 - Math.min(0.7, 4 * share('stems'))) + 0.3 * Math.min(share('line'), share('marker')),
  ],
  ['points', (share) => share('marker') - 3 * share('bars') - 2.5 * share('line')],
];
/** A column with little in it is drawn like the others, whose mean evidence counts this much. */
const FELLOWS = { all: 0.25, neighbours: 0.15 };

const PLAIN_CELLS = 5;

/** In this share of the rows. */
const MARKED_ROWS = 0.12;

/** Markers that crowd look like a fill or bars, but only lines and points have any. Lollipops have bars and no line. */
export function isMarkedLine(map: LabelMap, box: Box): boolean {
  const share = (label: Label): number => rowShare(map, [label], box);
  return (
    share('marker') > Math.max(MARKED_ROWS, share('area')) &&
    share('bars') < Math.max(2 * share('line'), share('marker') / 2)
  );
}

export function kindsOf(map: LabelMap, panels: readonly Box[]): ColumnKind[] {
  const scores = panels.map((box) => {
    // A sliver along the baseline looks the same however it is drawn.
    const reach = quantile(finite(rowReaches(map, DATA_LABELS, box)), 0.9) - box.left;
    const plainness = clamp((reach / map.cell - 1) / (PLAIN_CELLS - 1), 0, 1) ** 2 || 0;
    return EVIDENCE.map(
      ([, evidence]) =>
        plainness *
        Math.max(
          0,
          evidence((label) => rowShare(map, [label], box)),
        ),
    );
  });
  const kinds = [...EVIDENCE.keys()];
  // A full column says no more about the others than a sparse one does.
  const votes = scores.map((own) => own.map((score) => score / (Math.max(...own) + 0.1)));
  const areMarked = panels.map((box) => isMarkedLine(map, box));
  const dots = panels.map((box) => rowShare(map, ['marker', 'presence'], box));
  // Markers on the baseline look like presence marks, but among marked lines they are as many as the others' markers.
  const least = mean(areMarked.map(Number)) > 0.5 ? median(dots.filter((_, index) => areMarked[index])) / 3 : Infinity;
  return scores.map((own, index) => {
    const near = [votes[index - 1], votes[index + 1]].filter(Boolean);
    const support = (kind: number): number =>
      own[kind] +
      FELLOWS.all * mean(votes.map((vote) => vote[kind])) +
      FELLOWS.neighbours * (mean(near.map((vote) => vote[kind])) || 0);
    const allowed =
      areMarked[index] || dots[index] > least ? kinds.filter((kind) => standsFree(EVIDENCE[kind][0])) : kinds;
    return EVIDENCE[bestOf(allowed, support) ?? 0][0];
  });
}

/** Another kind is worth trying if it has this share of the best evidence. */
const WORTH_TRYING = 0.5;
/** These differ only in what lies behind the curve, so they need less. */
const TWINS: Partial<Record<ColumnKind, ColumnKind>> = { area: 'line', line: 'area' };

/** What a panel may be if it is not of that kind, likeliest first. */
export function otherKinds(map: LabelMap, box: Box, kind: ColumnKind): ColumnKind[] {
  const scores = new Map(EVIDENCE.map(([one, evidence]) => [one, evidence((label) => rowShare(map, [label], box))]));
  const least = WORTH_TRYING * Math.max(...scores.values());
  return [...scores]
    .filter(
      ([one, score]) =>
        one !== kind && scores.has(kind) && (score > least || (one === TWINS[kind] && score > least / 4)),
    )
    .filter(([one]) => standsFree(one) || !isMarkedLine(map, box))
    .sort((a, b) => b[1] - a[1])
    .map(([one]) => one);
}

/** A small curve is mostly outline, and a hollow one all outline, so among areas they pass for lines. */
export function linesAmongAreas(map: LabelMap, panels: readonly Box[], kinds: readonly ColumnKind[]): number[] {
  const areas = panels.filter((_, index) => kinds[index] === 'area');
  const lines = [...kinds.keys()].filter(
    (index) => kinds[index] === 'line' && rowShare(map, ['marker'], panels[index]) < 0.1,
  );
  const areHollow = mean(areas.map((box) => rowShare(map, ['stems'], box) - rowShare(map, ['area'], box))) > 0;
  const isSmall = (box: Box): boolean =>
    !(median(finite(rowReaches(map, DATA_LABELS, box))) - box.left > PLAIN_CELLS * map.cell);
  const plain = lines.filter((index) => !isSmall(panels[index]));
  return areas.length <= plain.length ? [] : lines.filter((index) => areHollow || isSmall(panels[index]));
}

/** Of the rows that have a line. A spike or an arrow puts two in fewer. */
const DOUBLED_ROWS = 0.6;

/** Whether a panel has two lines side by side at most levels. */
export function hasTwoCurves(map: LabelMap, box: Box): boolean {
  const { left, top, right, bottom } = cellsIn(map, widened(box, -map.cell, 0));
  const plane = planeOf(map, ['line', 'marker']);
  const counts = Array.from({ length: bottom - top }, (_, row) => {
    const cells = plane.subarray((top + row) * map.width + left, (top + row) * map.width + right);
    return cells.filter(
      (level, at) => level > LIKELY && !cells.subarray(Math.max(0, at - 3), at).some((before) => before > LIKELY),
    ).length;
  }).filter(Boolean);
  return mean(counts.map((count) => Number(count > 1))) > DOUBLED_ROWS;
}

/** A fill on a band, or beside its exaggeration, looks like a stack in fewer rows. */
const STACK_ROWS = 0.28;

/** Whether it is worth looking for layers in a panel. */
export function mayBeStack(map: LabelMap, box: Box): boolean {
  return rowShare(map, ['stack'], box) > STACK_ROWS;
}

/** Whether what looks like an exaggeration is the curve itself, since the fill that it would exaggerate is not there. */
export function isBareOutline(map: LabelMap, box: Box, factor: number): boolean {
  const [outlines, fills] = [rowReaches(map, ['exaggeration', 'line'], box), rowReaches(map, ['area'], box)];
  const wide = [...outlines.keys()].filter((row) => (outlines[row] - box.left) / factor > 1.2 * map.cell);
  return (
    wide.length > outlines.length / 3 && wide.filter((row) => fills[row] > box.left + map.cell).length < wide.length / 4
  );
}

/** Where an exaggeration is cut off short of the next panel; null if it is not. */
export function cutOffAt(map: LabelMap, panel: Box): number | null {
  const box = { ...panel, right: panel.right - 1.2 * map.cell };
  const reaches = rowReaches(map, ['exaggeration', ...DATA_LABELS], box);
  const farthest = Math.max(...finite(reaches));
  const isCut =
    finite(rowReaches(map, ['exaggeration'], box)).filter((reach) => reach > farthest - 1.5 * map.cell).length >
    reaches.length / 12;
  return isCut && farthest < box.right - map.cell / 2 && farthest > box.left + PLAIN_CELLS * map.cell ? farthest : null;
}
