import { DATA_LABELS, type LabelMap } from '../../page/labelMap';
import { darknessProfile, dataRows, labelShare } from '../../page/profile';
import type { PageView } from '../../page/view';
import type { InkMap } from '../../raster/ink';
import { type Box, clamp, pixelBox } from '../../space';

/** Axis lines ink at least this share of the frame's width, which one sample's bars do not. */
const LINE_SHARE = 0.62;
/** They lie within this many heights of the text from the frame's edge. */
const REACH = 1.3;
const DARK = 150;

/** The inner edge of the innermost level line near the top (`inwards` is 1) or the bottom of a frame. */
function insideLine(
  labels: LabelMap,
  { darkness, threshold, strokeWidth }: InkMap,
  frame: Box,
  inwards: 1 | -1,
  reach: number,
): number {
  const edge = inwards > 0 ? frame.top : frame.bottom;
  const { width, data } = darkness;
  const { left, top, right, bottom } = pixelBox({ ...frame, top: edge - reach, bottom: edge + reach }, darkness);
  const clear = Math.ceil(2 * strokeWidth + 1) * width;
  // A pale line is one that stands out from the band behind it.
  const isLine = (y: number): boolean => {
    let count = 0;
    for (let at = y * width + left; at < y * width + right; at++)
      count += Number(
        data[at] - Math.max(data[at - clear] ?? 0, data[at + clear] ?? 0) > threshold / 2 || data[at] > DARK,
      );
    return count > LINE_SHARE * (right - left);
  };
  const rows = Array.from({ length: bottom - top }, (_, index) => top + index)
    .filter(isLine)
    .filter((y) => {
      const row = { ...frame, top: y, bottom: y + 1 };
      return labelShare(labels, ['axis'], row) > labelShare(labels, DATA_LABELS, row);
    });
  if (rows.length === 0 || rows.length > 4 * strokeWidth + 2) return edge;
  return inwards > 0 ? Math.max(edge, rows[rows.length - 1] + 2) : Math.min(edge, rows[0] - 1);
}

/**
 * The frame without the axis lines at its top and bottom, unless curves end on them. Lines and ticks look like bars, so
 * a frame around bars also keeps to the rows that have data.
 */
export function clearOfAxes({ labels, textHeight }: PageView, ink: InkMap, frame: Box, isBars: boolean): Box {
  const [top, bottom] = ([1, -1] as const).map((inwards) =>
    insideLine(labels, ink, frame, inwards, REACH * textHeight),
  );
  const rows = dataRows(labels, { ...frame, top: top + labels.cell, bottom: bottom - labels.cell });
  if (!rows) return frame;
  const inkAt = (y: number): number =>
    darknessProfile(ink.darkness, { ...frame, top: y - 1, bottom: y + 1 }, 'y').values[0];
  const edgeOf = (given: number, clear: number, data: number, inwards: number): number => {
    const room = inwards * (data - clear) - 1.5 * labels.cell;
    // A faint bar may have escaped the labeller, so no more than the room of the ticks is given up.
    if (isBars) return clear + inwards * clamp(room, 0, textHeight);
    // Fills that end on the line are as dark beside it as a little further in.
    const isParted = inkAt(clear + inwards) < inkAt(clear + (inwards * textHeight) / 2) / 2;
    return room > 0 || isParted ? clear : given;
  };
  return { ...frame, top: edgeOf(frame.top, top, rows.start, 1), bottom: edgeOf(frame.bottom, bottom, rows.end, -1) };
}
