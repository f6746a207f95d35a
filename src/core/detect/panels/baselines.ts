import { labelProfile, type Peak, peaksOf, spansAbove } from '../../page/profile';
import type { PageView } from '../../page/view';
import { type Box, lengthOf, type Span } from '../../space';
import { bestOf, distanceToNearest } from '../../statistics';

// Where panels may start, from the labeller, the drawn lines and the value axes.

export interface PanelSearch {
  frame: Box;
  labelled: Box;
  /** From the first label of each value axis to its last, with how many it has. */
  axes: readonly (Span & { labels: number })[];
  /** Panels may lie a little outside a frame that is only a guess. */
  mayWiden: boolean;
}

/** The labeller is sure of a baseline from this strength on. A fainter one counts if a name points at it. */
export const STRENGTH = { beyondDoubt: 0.85, sure: 0.5, faint: 0.06 };
/** In heights of the text: baselines are looked for this far beyond the frame, and no two are nearer than that. */
export const BEYOND_FRAME = 3;
export const LEAST_WIDTH = 0.55;
const DRAWN_SHARE = 0.7;
/** As a share of the height. */
const LEAST_BACK = 0.12;

/** A fill thins out to the right, so where there is more of it than just before, another begins. */
function backsOfFills({ labels }: PageView, box: Box): number[] {
  const fill = labelProfile(labels, ['area'], box, 'x');
  const rises = fill.values.map((share, index) => Math.max(0, share - fill.values[index - 1]) || 0);
  return peaksOf({ ...fill, values: rises }, LEAST_BACK).map(({ at }) => at);
}

/** A drawn line or the back of a fill is a faint baseline, even where the labeller sees none. */
function candidatesIn(view: PageView, box: Box, drawn: readonly number[]): Peak[] {
  const { labels, textHeight } = view;
  const starts = peaksOf(labelProfile(labels, ['start'], box, 'x'), STRENGTH.faint);
  const walls = peaksOf(labelProfile(labels, ['end'], box, 'x'), STRENGTH.sure).map(({ at }) => at);
  const grid = peaksOf(labelProfile(labels, ['rule'], box, 'x'), STRENGTH.sure).map(({ at }) => at);
  const opens = (x: number): boolean =>
    starts.some(({ at, strength }) => strength >= STRENGTH.sure && at > x && at < x + 2 * textHeight);
  const isClosing = (x: number): boolean =>
    distanceToNearest(walls, x) < labels.cell && (opens(x) || drawn.some((at) => at > x && at < x + textHeight));
  const lines = [...drawn, ...backsOfFills(view, box)]
    .filter((at) => distanceToNearest(grid, at) > labels.cell && !isClosing(at))
    .map((at) => ({ at, strength: STRENGTH.faint }));
  const kept: Peak[] = [];
  for (const peak of [...starts, ...lines].sort((a, b) => b.strength - a.strength)) {
    if (kept.every(({ at }) => Math.abs(at - peak.at) > LEAST_WIDTH * textHeight)) kept.push(peak);
  }
  return kept.sort((a, b) => a.at - b.at);
}

/** The shortest line of a value axis that passes x, above or below the panels. */
export function axisLineAt({ labels, textHeight }: PageView, labelled: Box, x: number): Span | undefined {
  const lines = [labelled.top, labelled.bottom].flatMap((edge) => {
    const strip = {
      left: x - 20 * textHeight,
      right: x + 60 * textHeight,
      top: edge - 2 * textHeight,
      bottom: edge + 2 * textHeight,
    };
    return peaksOf(labelProfile(labels, ['axis'], { ...strip, left: x, right: x + 2 * textHeight }, 'y'), 0.5).flatMap(
      ({ at }) => {
        const row = labelProfile(
          labels,
          ['axis', 'tick'],
          { ...strip, top: at - labels.cell / 2, bottom: at + labels.cell / 2 },
          'x',
        );
        return spansAbove(row, 0.2).find(({ end }) => end > x + labels.cell) ?? [];
      },
    );
  });
  return bestOf(lines, (line) => -lengthOf(line));
}

/** No panel starts within a value axis, and one starts between any two. */
function withAxes(
  view: PageView,
  found: readonly Peak[],
  drawn: readonly number[],
  { frame, labelled, axes }: PanelSearch,
): Peak[] {
  const slack = LEAST_WIDTH * view.textHeight;
  const isWithin = (x: number, least = 3): boolean =>
    axes.some(({ start, end, labels }) => labels >= least && x > start + slack && x < end - slack);
  // Labels may have been misread, so they do not overrule baselines that are plainly drawn.
  const isDrawn = (x: number): boolean => distanceToNearest(drawn, x) < view.labels.cell;
  const sure = found.filter(({ strength }) => strength > STRENGTH.beyondDoubt);
  const areDrawn = sure.length > 2 && sure.filter(({ at }) => isDrawn(at)).length > DRAWN_SHARE * sure.length;
  const peaks = found.flatMap(({ at, strength }) => {
    if (!isWithin(at)) return { at, strength };
    // Three labels of narrow neighbours may line up by chance, but hardly four. A name within such an axis is a layer's.
    if (strength < (areDrawn && isWithin(at, 4) ? STRENGTH.beyondDoubt : STRENGTH.sure)) return [];
    const isPlain = strength > STRENGTH.beyondDoubt && areDrawn && isDrawn(at);
    return { at, strength: isPlain ? STRENGTH.sure : STRENGTH.faint };
  });
  for (const { start, end, labels } of axes) {
    const from = Math.max(
      frame.left - BEYOND_FRAME * view.textHeight,
      ...axes.flatMap((other) => (other.end < start + slack ? other.end : [])),
    );
    const between = peaks.filter(({ at }) => at > from - slack && at < (labels > 2 ? start + slack : end));
    if (start > frame.right || start < frame.left - slack || between.some(({ strength }) => strength >= STRENGTH.sure))
      continue;
    const line = axisLineAt(view, labelled, start)?.start ?? NaN;
    // Two misread labels of one axis may pass for another.
    if (labels < 3 && (!(line > from) || isWithin(start))) continue;
    const likeliest = bestOf(between, ({ strength }) => strength);
    const at = line > from && line < start + slack ? line : (likeliest?.at ?? Math.max(frame.left, (from + start) / 2));
    const known = between.find((peak) => Math.abs(peak.at - at) < slack);
    if (known) known.strength = STRENGTH.sure;
    else if (!areDrawn || at === line) peaks.push({ at, strength: STRENGTH.sure });
  }
  return peaks.sort((a, b) => a.at - b.at);
}

/** `drawn` are the upright lines in the box. From left to right. */
export function findBaselines(view: PageView, box: Box, drawn: readonly number[], search: PanelSearch): Peak[] {
  return withAxes(view, candidatesIn(view, box, drawn), drawn, search);
}
