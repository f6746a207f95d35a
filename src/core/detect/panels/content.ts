import type { ColumnKind } from '../../document/columnKinds';
import { cellsIn, DATA_LABELS, type LabelMap } from '../../page/labelMap';
import type { Label } from '../../page/labels';
import { rowReaches } from '../../page/profile';
import type { Box } from '../../space';
import { bestOf, finite, mean, quantile } from '../../statistics';

/** The mean, over the rows of a box, of the highest probability of any of the labels in that row. */
export function rowShare(map: LabelMap, labels: readonly Label[], box: Box): number {
  const { left, top, right, bottom } = cellsIn(map, box);
  let total = 0;
  for (let y = top; y < bottom; y++) {
    let most = 0;
    for (const label of labels) {
      for (let at = y * map.width + left; at < y * map.width + right; at++)
        most = Math.max(most, map.planes[label][at]);
    }
    // Squared, so that a faint suspicion in every row counts for less than certainty in a few.
    total += (most / 255) ** 2;
  }
  return total / Math.max(1, bottom - top);
}

/** How much each way of drawing shows in a panel, from the shares of rows with each label. */
const EVIDENCE: [ColumnKind, (share: (label: Label) => number) => number][] = [
  ['area', (share) => share('area') + 0.7 * share('exaggeration')],
  ['bars', (share) => 1.5 * share('bars')],
  ['line', (share) => share('line')],
  ['points', (share) => share('marker') - 3 * share('bars') - share('line')],
  ['stacked', (share) => 1.3 * (share('stack') - 0.2)],
];
/** A column with little in it is drawn like the others, whose mean evidence counts this much. */
const FELLOWS = { all: 0.35, neighbours: 0.15 };

const PLAIN_CELLS = 7;

export function kindsOf(map: LabelMap, panels: readonly Box[]): ColumnKind[] {
  const scores = panels.map((box) => {
    // A sliver along the baseline looks the same however it is drawn.
    const reach = quantile(finite(rowReaches(map, DATA_LABELS, box)), 0.9) - box.left;
    const plainness = Math.min(1, reach / (PLAIN_CELLS * map.cell)) ** 2 || 0;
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
  const votes = scores.map((own) =>
    own.map((score, kind) => (EVIDENCE[kind][0] === 'stacked' ? 0 : score / (Math.max(...own) + 0.1))),
  );
  return scores.map((own, index) => {
    const near = [votes[index - 1], votes[index + 1]].filter(Boolean);
    const support = (kind: number): number =>
      own[kind] +
      FELLOWS.all * mean(votes.map((vote) => vote[kind])) +
      FELLOWS.neighbours * (mean(near.map((vote) => vote[kind])) || 0);
    return EVIDENCE[bestOf(kinds, support) ?? 0][0];
  });
}
