import type { Job } from '../../job';
import { DATA_LABELS } from '../../page/labelMap';
import type { Label } from '../../page/labels';
import { labelProfile, type Peak, peaksOf, rowReaches, spansAbove } from '../../page/profile';
import { darknessProfile } from '../../page/ticks';
import type { PageView } from '../../page/view';
import type { InkMap } from '../../raster/ink';
import { findVerticalLines } from '../../raster/lines/verticalLines';
import { type Box, gapBetween, lengthOf, type Span, widened } from '../../space';
import { bestOf, distanceToNearest, finite } from '../../statistics';
import { matchNames, type Slot } from '../names/matchNames';
import { rowShare } from './content';
import { holdsData, LEAST_DATA_ROWS } from './holdsData';
import { splitByNames } from './splitByNames';

export interface Panel extends Span {
  /** Whether `end` is a wall, or only where the next panel starts. */
  isClosed: boolean;
}

/** The labeller is sure of a baseline from this strength on. A fainter one counts if a name points at it. */
const STRENGTH = { beyondDoubt: 0.85, sure: 0.5, faint: 0.06 };
/** In heights of the text: baselines are looked for this far beyond the frame, and no two are nearer than that. */
const BEYOND_FRAME = 3;
const LEAST_WIDTH = 0.55;
const MOST_OVERRUN = 20;
const DRAWN_SHARE = 0.7;
/** A panel with no name among named ones is a gap between boxes, unless it is so many heights of the text wide. */
const UNNAMED_WIDTH = 1.5;

/** A drawn line is a faint baseline, even where the labeller sees none. */
function candidatesIn({ labels, textHeight }: PageView, box: Box, drawn: readonly number[]): Peak[] {
  const starts = peaksOf(labelProfile(labels, ['start'], box, 'x'), STRENGTH.faint);
  const walls = peaksOf(labelProfile(labels, ['end'], box, 'x'), STRENGTH.sure).map(({ at }) => at);
  const grid = peaksOf(labelProfile(labels, ['rule'], box, 'x'), STRENGTH.sure).map(({ at }) => at);
  const opens = (x: number): boolean =>
    starts.some(({ at, strength }) => strength >= STRENGTH.sure && at > x && at < x + 2 * textHeight);
  const isClosing = (x: number): boolean =>
    distanceToNearest(walls, x) < labels.cell && (opens(x) || drawn.some((at) => at > x && at < x + textHeight));
  const lines = drawn
    .filter((at) => distanceToNearest(grid, at) > labels.cell && !isClosing(at))
    .map((at) => ({ at, strength: STRENGTH.faint }));
  const kept: Peak[] = [];
  for (const peak of [...starts, ...lines].sort((a, b) => b.strength - a.strength)) {
    if (kept.every(({ at }) => Math.abs(at - peak.at) > LEAST_WIDTH * textHeight)) kept.push(peak);
  }
  return kept.sort((a, b) => a.at - b.at);
}

function closePanels({ labels, textHeight }: PageView, frame: Box, starts: readonly number[]): Panel[] {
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

/** Where no line is drawn, the straight back of the bars or the edge of a grey ground is the baseline. */
export function risingEdge({ darkness, labels }: PageView, frame: Box, near: number): number {
  const reach = 1.2 * labels.cell + 1;
  const { origin, values } = darknessProfile(darkness, { ...frame, left: near - reach, right: near + reach }, 'x');
  const rise = (index: number): number => Math.max(0, values[index] - values[index - 1] || 0);
  const steepest = bestOf([...values.keys()], rise) ?? 0;
  const total = rise(steepest - 1) + rise(steepest) + rise(steepest + 1);
  return total > 1 ? origin + steepest + (rise(steepest + 1) - rise(steepest - 1)) / total : near;
}

export interface PanelSearch {
  frame: Box;
  labelled: Box;
  /** From the first label of each value axis to its last, with how many it has. */
  axes: readonly (Span & { labels: number })[];
  /** Panels may lie a little outside a frame that is only a guess. */
  mayWiden: boolean;
}

/** The shortest line of a value axis that passes x, above or below the panels. */
function axisLineAt({ labels, textHeight }: PageView, labelled: Box, x: number): Span | undefined {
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

/** The labeller may end the panels before the data of the last one, if those are few and far from its baseline. */
function withLastData(view: PageView, { frame, labelled }: PanelSearch): Box {
  const end = axisLineAt(view, labelled, frame.right - 2 * view.textHeight)?.end ?? frame.right;
  const beyond = { ...frame, left: frame.right, right: end };
  const data = rowShare(view.labels, DATA_LABELS, beyond);
  return data > LEAST_DATA_ROWS && data > rowShare(view.labels, ['other'], beyond) ? { ...frame, right: end } : frame;
}

/** The last panel ends with its own axis or at the next drawn line, unless its data go on. What lies beyond is something else. */
function toItsAxis(
  view: PageView,
  { frame, labelled, axes }: PanelSearch,
  drawn: readonly number[],
  panel: Panel,
): Panel {
  const { labels, textHeight } = view;
  const own = [axisLineAt(view, labelled, panel.start + textHeight / 2) ?? [], axes]
    .flat()
    .filter(({ start }) => Math.abs(start - panel.start) < textHeight);
  const wall = Math.min(...drawn.filter((x) => x > panel.start + textHeight && x < panel.end - textHeight));
  const end = Math.min(wall, Math.max(...own.map((axis) => axis.end), own.length > 0 ? -Infinity : Infinity));
  if (end === Infinity) return panel;
  const beyond = (which: readonly Label[]): number =>
    rowShare(labels, which, { ...frame, left: end + 2 * labels.cell, right: panel.end });
  return end > panel.end + labels.cell / 2 || beyond(['other', 'text']) > 0.1 + beyond(DATA_LABELS)
    ? { ...panel, end }
    : panel;
}

/** A curve that the end of the last panel cuts takes the panel with it. */
function withItsCurve({ labels, textHeight }: PageView, frame: Box, panel: Panel): Panel {
  const beyond = { ...frame, left: panel.end - labels.cell, right: panel.end + MOST_OVERRUN * textHeight };
  const [span] = spansAbove(labelProfile(labels, ['area', 'line', 'bars'], beyond, 'x', 127), 0);
  if (!span || span.start > panel.end || span.end < panel.end + 3 * labels.cell) return panel;
  const box = { ...frame, left: panel.end + labels.cell, right: span.end };
  return rowShare(labels, DATA_LABELS, box) > rowShare(labels, ['other'], box)
    ? { ...panel, end: span.end + 2 * labels.cell }
    : panel;
}

/** The panels that hold data, from left to right. */
export function* findPanels(view: PageView, ink: InkMap, search: PanelSearch): Job<Panel[]> {
  const { labels, textHeight } = view;
  const { labelled, mayWiden } = search;
  const frame = mayWiden ? withLastData(view, search) : search.frame;
  const searched = widened(frame, mayWiden ? BEYOND_FRAME * textHeight : 2 * labels.cell, 0);
  const lines = (yield* findVerticalLines(ink, searched)).map(({ across }) => across);
  const candidates = withAxes(view, candidatesIn(view, searched, lines), lines, search);
  const sure = candidates.filter(({ strength }) => strength >= STRENGTH.sure);
  const surePanels = closePanels(
    view,
    frame,
    sure.map(({ at }) => at),
  );
  const slots = candidates.map(
    ({ at, strength }): Slot => ({
      start: at,
      end: surePanels.find(({ end }) => end > at + labels.cell)?.end ?? at + 2 * textHeight,
      need: strength >= STRENGTH.sure ? strength : strength - STRENGTH.sure,
    }),
  );
  const { names } = matchNames(view, labelled, slots);
  const likely = [...slots.keys()].filter((index) => slots[index].need > 0 || names[index].length > 0);
  const isMostlyNamed = likely.filter((index) => names[index].length > 0).length > 0.6 * likely.length;
  // Among named columns, an upright stretch of a curve or a misread label is likelier than a column with no name.
  const hasOwnAxis = (index: number): boolean =>
    search.axes.some(({ start }) => Math.abs(start - slots[index].start) < LEAST_WIDTH * textHeight);
  // The zero line of a padded box lies just inside its wall.
  const isInset = (index: number, place: number): boolean =>
    names[index].length === 0 &&
    isMostlyNamed &&
    slots[index].start - slots[likely[place - 1]]?.start < textHeight &&
    names[likely[place - 1]].length > 0;
  const chosen = likely
    .filter((index, place) => !isInset(index, place))
    .filter(
      (index) =>
        !isMostlyNamed ||
        names[index].length > 0 ||
        slots[index].need > STRENGTH.beyondDoubt ||
        index === likely[0] ||
        (hasOwnAxis(index) && distanceToNearest(lines, slots[index].start) < labels.cell),
    );
  const all = closePanels(
    view,
    frame,
    chosen.map((index) => slots[index].start),
  );
  const axisOf = ({ start, end }: Span): Span | undefined =>
    search.axes.find((axis) => gapBetween(axis, { start, end }) < 0);
  const panels = all
    .map((panel, index) => (index === all.length - 1 ? toItsAxis(view, search, lines, panel) : panel))
    .filter((panel, index) => {
      const name = names[chosen[index]].map((line) => view.textOf(line)).join(' ');
      const isAtSide = index === 0 || index >= all.length - 3;
      const box = { ...frame, left: panel.start, right: panel.end };
      if (name === '' && isMostlyNamed && lengthOf(panel) < UNNAMED_WIDTH * textHeight) return false;
      return holdsData(labels, box, {
        name,
        isAtSide,
        isMostlyNamed,
        hasAxis: Boolean(axisOf(panel)),
        isSure: slots[chosen[index]].need > 0 || (isMostlyNamed && distanceToNearest(lines, panel.start) < labels.cell),
      });
    });
  const drawn = (x: number): number | undefined =>
    bestOf(
      lines.filter((line) => Math.abs(line - x) < 0.8 * labels.cell + 0.5),
      (line) => -Math.abs(line - x),
    );
  const placed = panels
    .map((panel, index) => (mayWiden && index === panels.length - 1 ? withItsCurve(view, frame, panel) : panel))
    .map(({ start, end, isClosed }) => ({
      start: drawn(start) ?? risingEdge(view, frame, start),
      end: drawn(end) ?? end,
      isClosed,
    }));
  return splitByNames(view, frame, labelled, placed).filter(
    ({ start }, index, all) => !(all[index + 1]?.start - start < LEAST_WIDTH * textHeight),
  );
}
