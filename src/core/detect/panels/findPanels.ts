import type { Job } from '../../job';
import type { Peak } from '../../page/profile';
import type { PageView } from '../../page/view';
import type { InkMap } from '../../raster/ink';
import { findVerticalLines } from '../../raster/lines/verticalLines';
import { type Box, gapBetween, lengthOf, overlap, widened } from '../../space';
import { bestOf, distanceToNearest } from '../../statistics';
import { findHeadings } from '../names/headings';
import { matchNames, type Slot } from '../names/matchNames';
import { BEYOND_FRAME, findBaselines, LEAST_WIDTH, type PanelSearch, STRENGTH } from './baselines';
import { risingEdge } from './foot';
import { holdsData } from './holdsData';
import { closePanels, type Panel, toItsAxis, withItsCurve, withLastData } from './panelEnds';
import { splitByNames } from './splitByNames';

/** A panel with no name among named ones is a gap between boxes, unless it is so many heights of the text wide. */
const UNNAMED_WIDTH = 1.5;
const MOSTLY = 0.6;

interface NamedSlot extends Slot {
  name: string;
  isNamedInside: boolean;
  isDrawn: boolean;
}

/** The sure baselines, and the faint ones that a name points at. */
function likelySlots(
  view: PageView,
  frame: Box,
  labelled: Box,
  baselines: readonly Peak[],
  drawn: readonly number[],
): NamedSlot[] {
  const { labels, textHeight } = view;
  const sure = closePanels(
    view,
    frame,
    baselines.flatMap(({ at, strength }) => (strength >= STRENGTH.sure ? at : [])),
  );
  const slots = baselines.map(
    ({ at, strength }): Slot => ({
      start: at,
      end: sure.find(({ end }) => end > at + labels.cell)?.end ?? at + 2 * textHeight,
      need: strength >= STRENGTH.sure ? strength : strength - STRENGTH.sure,
    }),
  );
  const { names } = matchNames(view, findHeadings(view, labelled), slots);
  return slots.flatMap((slot, index) =>
    slot.need > 0 || names[index].length > 0
      ? {
          ...slot,
          name: names[index].map((line) => view.textOf(line)).join(' '),
          isNamedInside: names[index].some(({ bounds }) => overlap(bounds, widened(frame, 0, -textHeight))),
          isDrawn: distanceToNearest(drawn, slot.start) < labels.cell,
        }
      : [],
  );
}

/** Among named columns, an upright stretch of a curve or a misread label is likelier than a column with no name. */
function amongNamed({ textHeight }: PageView, slots: readonly NamedSlot[], { axes }: PanelSearch): NamedSlot[] {
  return slots.filter(({ name, start, need, isDrawn }, index) => {
    if (name !== '' || index === 0) return true;
    // The zero line of a padded box lies just inside its wall.
    if (slots[index - 1].name !== '' && start - slots[index - 1].start < textHeight) return false;
    const hasOwnAxis = axes.some((axis) => Math.abs(axis.start - start) < LEAST_WIDTH * textHeight);
    return need > STRENGTH.beyondDoubt || (hasOwnAxis && isDrawn);
  });
}

/** With its sides on the drawn lines, to a fraction of a pixel. */
function placed(view: PageView, frame: Box, lines: readonly number[], { start, end, isClosed }: Panel): Panel {
  const drawn = (x: number): number | undefined =>
    bestOf(
      lines.filter((line) => Math.abs(line - x) < 0.8 * view.labels.cell + 0.5),
      (line) => -Math.abs(line - x),
    );
  return { start: drawn(start) ?? risingEdge(view, frame, start), end: drawn(end) ?? end, isClosed };
}

/** The panels that hold data, from left to right. */
export function* findPanels(view: PageView, ink: InkMap, search: PanelSearch): Job<Panel[]> {
  const { labels, textHeight } = view;
  const { labelled, mayWiden, axes } = search;
  const frame = mayWiden ? withLastData(view, search) : search.frame;
  const searched = widened(frame, mayWiden ? BEYOND_FRAME * textHeight : 2 * labels.cell, 0);
  const lines = (yield* findVerticalLines(ink, searched)).map(({ across }) => across);
  const likely = likelySlots(view, frame, labelled, findBaselines(view, searched, lines, search), lines);
  const isMostlyNamed = likely.filter(({ name }) => name !== '').length > MOSTLY * likely.length;
  const slots = isMostlyNamed ? amongNamed(view, likely, search) : likely;
  const panels = closePanels(
    view,
    frame,
    slots.map(({ start }) => start),
  )
    .map((panel, index) => (index === slots.length - 1 ? toItsAxis(view, search, lines, panel) : panel))
    .filter((panel, index) => {
      const { name, isNamedInside, need, isDrawn } = slots[index];
      if (name === '' && isMostlyNamed && lengthOf(panel) < UNNAMED_WIDTH * textHeight) return false;
      return holdsData(
        labels,
        { ...frame, left: panel.start, right: panel.end },
        {
          name,
          isNamedInside,
          isAtSide: index === 0 || index >= slots.length - 3,
          isMostlyNamed,
          hasAxis: axes.some((axis) => gapBetween(axis, panel) < 0),
          isSure: need > 0 || (isMostlyNamed && isDrawn),
        },
      );
    })
    .map((panel, index, all) => (mayWiden && index === all.length - 1 ? withItsCurve(view, frame, panel) : panel))
    .map((panel) => placed(view, frame, lines, panel))
    .map((panel, index, all) => ({ ...panel, end: Math.min(panel.end, all[index + 1]?.start ?? Infinity) }));
  return splitByNames(view, frame, labelled, panels).filter(
    ({ start }, index, all) => !(all[index + 1]?.start - start < LEAST_WIDTH * textHeight),
  );
}
