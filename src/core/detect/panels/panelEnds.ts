import { DATA_LABELS, LIKELY } from '../../page/labelMap';
import type { Label } from '../../page/labels';
import { labelProfile, peaksOf, rowReaches, rowShare, spansAbove } from '../../page/profile';
import type { PageView } from '../../page/view';
import { type Box, type Span, widened } from '../../space';
import { bestOf, finite } from '../../statistics';
import { axisLineAt, type PanelSearch } from './baselines';
import { LEAST_DATA_ROWS } from './holdsData';

export interface Panel extends Span {
  /** Whether `end` is a wall, or only where the next panel starts. */
  isClosed: boolean;
}

/** In heights of the text: how far a curve is followed beyond the last panel. */
const MOST_OVERRUN = 20;

/** The panels that start there, each up to its wall or else to the next. */
export function closePanels({ labels, textHeight }: PageView, frame: Box, starts: readonly number[]): Panel[] {
  const walls = peaksOf(labelProfile(labels, ['end'], widened(frame, 4 * labels.cell, 0), 'x'), 0.35);
  return starts.map((start, index) => {
    const next = starts[index + 1] ?? Math.max(frame.right + 2 * labels.cell, start + 2 * textHeight);
    const wall = bestOf(
      walls.filter(({ at }) => at > start + 2 * labels.cell && at < next),
      ({ strength }) => strength,
    );
    if (wall) return { start, end: wall.at, isClosed: true };
    // What follows may be a second depth axis or a lithology, which is no part of this panel.
    const inside = spansAbove(
      labelProfile(labels, ['panel', ...DATA_LABELS], { ...frame, left: start + labels.cell, right: next }, 'x'),
      0.25,
    );
    const whole = { ...frame, left: start, right: next };
    // The labeller's panel may run on over bare paper, but no axis line or data do.
    const drawn = Math.max(
      start,
      ...finite(
        rowReaches(labels, ['axis', 'tick', 'exaggeration', ...DATA_LABELS], widened(whole, 0, 3 * textHeight)),
      ),
    );
    const inked = Math.max(...finite(rowReaches(labels, DATA_LABELS, whole)));
    const end = Math.min(
      Math.max(inside.at(-1)?.end ?? next, Math.min(next, inked + 2 * labels.cell)),
      index === starts.length - 1 ? drawn + textHeight : Infinity,
    );
    const isCut = index === starts.length - 1 || end < next - 4 * labels.cell;
    return { start, end: isCut ? end : next, isClosed: isCut };
  });
}

/** The labeller may end the panels before the data of the last one, if those are few and far from its baseline. */
export function withLastData(view: PageView, { frame, labelled }: PanelSearch): Box {
  const end = axisLineAt(view, labelled, frame.right - 2 * view.textHeight)?.end ?? frame.right;
  const beyond = { ...frame, left: frame.right, right: end };
  const data = rowShare(view.labels, DATA_LABELS, beyond);
  return data > LEAST_DATA_ROWS && data > rowShare(view.labels, ['other'], beyond) ? { ...frame, right: end } : frame;
}

/** The last panel ends with its own axis or at the next drawn line, unless its data go on. What lies beyond is something else. */
export function toItsAxis(
  view: PageView,
  { frame, labelled, axes }: PanelSearch,
  drawn: readonly number[],
  panel: Panel,
): Panel {
  const { labels, textHeight } = view;
  const own = [axisLineAt(view, labelled, panel.start + textHeight / 2) ?? [], axes]
    .flat()
    .filter(({ start }) => Math.abs(start - panel.start) < textHeight);
  const wall = Math.min(...drawn.filter((x) => x > panel.start + textHeight && x < panel.end - labels.cell));
  const end = Math.min(wall, Math.max(...own.map((axis) => axis.end), own.length > 0 ? -Infinity : Infinity));
  if (end === Infinity) return panel;
  const beyond = (which: readonly Label[]): number =>
    rowShare(labels, which, {
      ...frame,
      left: Math.min(end + 2 * labels.cell, (end + panel.end) / 2),
      right: panel.end,
    });
  const isAtWall = end === wall && wall > panel.end - textHeight && beyond(DATA_LABELS) < LEAST_DATA_ROWS;
  return end > panel.end + labels.cell / 2 || isAtWall || beyond(['other', 'text']) > 0.1 + beyond(DATA_LABELS)
    ? { ...panel, end }
    : panel;
}

/** A curve that the end of the last panel cuts takes the panel with it. */
export function withItsCurve({ labels, textHeight }: PageView, frame: Box, panel: Panel): Panel {
  const beyond = { ...frame, left: panel.end - labels.cell, right: panel.end + MOST_OVERRUN * textHeight };
  const [span] = spansAbove(labelProfile(labels, ['area', 'line', 'bars'], beyond, 'x', LIKELY), 0);
  if (!span || span.start > panel.end || span.end < panel.end + 3 * labels.cell) return panel;
  const box = { ...frame, left: panel.end + labels.cell, right: span.end };
  return rowShare(labels, DATA_LABELS, box) > rowShare(labels, ['other'], box)
    ? { ...panel, end: span.end + 2 * labels.cell }
    : panel;
}
