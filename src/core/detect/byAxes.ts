import { calibrate } from '../document/axis';
import { DATA_LABELS } from '../page/labelMap';
import type { Lexicon } from '../page/lexicon';
import { dataRows, rowShare } from '../page/profile';
import type { PageView } from '../page/view';
import { areaOf, type Box, overlap, widened } from '../space';
import { type FoundDepthAxis, readDepthAxes } from './axes/depthAxes';
import { baselinesIn, type FoundDiagram } from './panels/frames';

// A diagram is a depth axis with the panels that share it, whatever gaps lie between them.

export interface DiagramWithAxis {
  diagram: FoundDiagram;
  axis: FoundDepthAxis | undefined;
}

/** In heights of the text: an axis must go this far beyond a frame to take it along, and data may lie so far beyond it. */
const BEYOND = 2;
const LEAST_DATA_ROWS = 0.1;
/** Two axes agree within this share of the range. */
const SAME_DEPTH = 0.02;

function agree(a: FoundDepthAxis, b: FoundDepthAxis): boolean {
  const [own, other] = [calibrate(a.axis), calibrate(b.axis)];
  if (!own || !other) return false;
  const places = a.axis.marks.map(({ px }) => px);
  const range = Math.abs(own.toValue(places[places.length - 1]) - own.toValue(places[0]));
  return places.every((px) => Math.abs(other.toValue(px) - own.toValue(px)) < SAME_DEPTH * range);
}

/** A hiatus leaves a gap in every column, but the axis goes on to the data beyond it. */
function acrossGaps(view: PageView, { diagram, axis }: DiagramWithAxis, lexicon: Lexicon): FoundDiagram {
  const { labels, textHeight } = view;
  const { frame, labelled } = diagram;
  if (!axis || axis.doubt) return diagram;
  const whole = readDepthAxes(view, { ...frame, top: view.box.top, bottom: view.box.bottom }, lexicon).find(
    (one) => !one.doubt && agree(axis, one),
  );
  if (!whole) return diagram;
  const [first, last] = whole.axis.marks.map(({ px }) => px);
  const rowsIn = (top: number, bottom: number): ReturnType<typeof dataRows> => {
    const box = { ...frame, top, bottom };
    const hasData = bottom - top > BEYOND * textHeight && rowShare(labels, DATA_LABELS, box) > LEAST_DATA_ROWS;
    return hasData ? dataRows(labels, widened(box, 0, BEYOND * textHeight)) : null;
  };
  const [above, below] = [rowsIn(first, frame.top), rowsIn(frame.bottom, last)];
  const [top, bottom] = [(above?.start ?? Infinity) - labels.cell, (below?.end ?? -Infinity) + labels.cell];
  const taller = (box: Box): Box => ({ ...box, top: Math.min(box.top, top), bottom: Math.max(box.bottom, bottom) });
  return { frame: taller(frame), labelled: taller(labelled) };
}

/** Two diagrams stand side by side if the second has an axis of no other name than the first, with other values. */
function sideBySide(view: PageView, diagram: FoundDiagram, axes: readonly FoundDepthAxis[]): FoundDiagram[] {
  const { frame } = diagram;
  const outer = axes.find(({ place, doubt }) => !doubt && place < frame.left);
  const starts = baselinesIn(view, frame);
  const isClear = (x: number): boolean =>
    rowShare(view.labels, DATA_LABELS, widened({ ...frame, left: x, right: x }, BEYOND * view.textHeight, 0)) <
    LEAST_DATA_ROWS / 2;
  const inner = axes.find(
    (one) =>
      outer &&
      !one.doubt &&
      (one.axis.name === outer.axis.name || !one.isTitled) &&
      !agree(one, outer) &&
      isClear(one.place) &&
      one.place > starts[2] &&
      one.place < starts[starts.length - 3],
  );
  if (!inner) return [diagram];
  const sides = [
    { right: inner.place - 2 * BEYOND * view.textHeight },
    { left: starts.find((x) => x > inner.place) ?? inner.place },
  ];
  return sides.map((side) => ({ frame: { ...frame, ...side }, labelled: { ...diagram.labelled, ...side } }));
}

/** The diagrams as their depth axes join and part them, in the order given, each with its best axis. */
export function byAxes(view: PageView, found: readonly FoundDiagram[], lexicon: Lexicon): DiagramWithAxis[] {
  const withAxis = (diagram: FoundDiagram): DiagramWithAxis => ({
    diagram,
    axis: readDepthAxes(view, diagram.frame, lexicon).at(0),
  });
  const diagrams = found
    .flatMap((diagram) =>
      sideBySide(view, diagram, readDepthAxes(view, diagram.frame, lexicon)).sort(
        (a, b) => areaOf(b.frame) - areaOf(a.frame),
      ),
    )
    .map((diagram) => acrossGaps(view, withAxis(diagram), lexicon));
  return diagrams
    .filter(
      ({ frame }, index) =>
        !diagrams.slice(0, index).some((other) => overlap(other.frame, widened(frame, -view.textHeight))),
    )
    .map(withAxis);
}
