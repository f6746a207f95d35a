import { standsFree } from '../../document/columnKinds';
import type { AxisColumn } from '../../document/edits/axisColumn';
import type { RgbaImage } from '../../raster/image';
import type { InkMap } from '../../raster/ink';
import { ColouredInk, hexOf, type Rgb } from '../../raster/inkColour';
import type { Runs } from '../../raster/runs';
import { type Box, pixelBox, type Span, widened } from '../../space';
import { bestOf, median, quantile } from '../../statistics';
import type { DetectContext } from '../context';
import { LABELS } from '../erase';
import { lookAt } from '../look';
import { kindsOf } from '../panels/content';
import { curveColour } from './curveColour';
import { withoutCutStrokes } from './cutStrokes';

/** A curve is followed this share of its axis beyond either end. */
const MOST_OVERRUN = 0.25;
/** An axis line inks this share of its row. */
const LINE_SHARE = 0.9;
/** An axis that is deeper in the frame than this share of its height is not at its edge. */
const EDGE_SHARE = 0.15;

/** The frame's rows, cut back to the line of an axis that it had taken in. */
function rowsClearOf({ darkness, strokeWidth }: InkMap, frame: Box, axis: Span, y: number, reach: number): Span {
  const { left, top, right, bottom } = pixelBox(
    { left: axis.start, right: axis.end, top: y - reach, bottom: y + reach },
    darkness,
  );
  const lines = Array.from({ length: bottom - top }, (_, row) => top + row).filter((row) => {
    const tones = darkness.data.subarray(row * darkness.width + left, row * darkness.width + right);
    return tones.filter((tone) => tone > 127).length > LINE_SHARE * tones.length;
  });
  const line = (bestOf(lines, (row) => -Math.abs(row - y)) ?? NaN) + 0.5;
  const edge = EDGE_SHARE * (frame.bottom - frame.top);
  return {
    start: line > frame.top && line < frame.top + edge ? line + strokeWidth : frame.top,
    end: line < frame.bottom && line > frame.bottom - edge ? line - strokeWidth : frame.bottom,
  };
}

/** The axis, and beyond it the strokes that cross its ends. */
function withOverruns(picture: RgbaImage, box: Box, colour: Rgb | null, strokeWidth: number): Span {
  const inks = new ColouredInk(picture, widened(box, MOST_OVERRUN * (box.right - box.left), 0));
  const { left, top, right, bottom } = inks.box;
  const farthest = (edge: number, step: number): number => {
    const lengths = Array.from({ length: bottom - top }, (_, row) => {
      const y = top + row;
      let x = Math.floor(edge);
      while (x >= left && x < right && inks.isInk(x, y) && (!colour || inks.has(colour, x, y))) x += step;
      // What goes on and on is a zone line.
      return x >= left && x < right ? Math.abs(x - Math.floor(edge)) : 0;
    });
    // What crosses in most rows is a baseline or a wall.
    const most = median(lengths) > 0 ? 0 : quantile(lengths, 1);
    return most > strokeWidth ? edge + step * (most + 2 * strokeWidth) : edge;
  };
  return { start: farthest(box.left, -1), end: farthest(box.right, 1) };
}

export interface FoundAxisColumn extends AxisColumn {
  /** What detection should have erased as remarks, now that the curve's colour is known. Null if that changes nothing. */
  remarks: Runs | null;
}

/** What is drawn along a value axis that runs at about `y`. */
export async function columnAlong(context: DetectContext, frame: Box, axis: Span, y: number): Promise<FoundAxisColumn> {
  const { pipeline, document, run } = context;
  const view = await lookAt(context, frame);
  const [picture, ink] = [await run(pipeline.retouched(document)), await run(pipeline.ink(document))];
  const rows = rowsClearOf(ink, frame, axis, y, view.textHeight);
  const box = { left: axis.start, right: axis.end, top: rows.start, bottom: rows.end };
  const [kind] = kindsOf(view.labels, [box]);
  const colour = standsFree(kind) ? curveColour(picture, box) : null;
  const { start, end } = withOverruns(picture, box, colour, ink.strokeWidth);
  const erased = (await run(pipeline.cleanups(document))).find(({ label }) => label === LABELS.remarks)?.runs ?? [];
  const kept = colour
    ? withoutCutStrokes(erased, new ColouredInk(picture, { ...box, left: start, right: end }), colour)
    : erased;
  const remarks = kept.length < erased.length ? kept : null;
  // A fill or a bar grows from the first tick.
  return {
    kind,
    rows,
    remarks,
    span: { start: standsFree(kind) ? start : axis.start, end },
    ...(colour && { colour: hexOf(colour) }),
  };
}
