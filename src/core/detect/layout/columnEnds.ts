import type { InkMap } from '../../raster/ink';
import type { Box } from '../../space';

/** An axis lies within this many strokes, or this share of the frame's height, outside the frame. */
const AXIS_REACH = { strokes: 4, share: 0.03 };
/** Share of the columns under which the same row must have an axis. */
const MIN_AXIS_SHARE = 0.6;

/** How far ink runs on to the right of `from` in a row. A scan may step up or down a pixel on the way. */
function runLength({ mask }: InkMap, from: number, y: number, limit: number): number {
  const { width, bits } = mask;
  let x = Math.ceil(from);
  while (x < limit && (bits[y * width + x] || bits[(y - 1) * width + x] || bits[(y + 1) * width + x])) x++;
  return x - from;
}

function inkedRows({ mask }: InkMap, { top, bottom }: Box, x: number): number {
  let rows = 0;
  for (let y = Math.ceil(top); y < bottom; y++) rows += mask.bits[y * mask.width + Math.floor(x)];
  return rows;
}

/**
 * Where each column's own axis, or the bottom of its box, stops short of the next column; null where it runs on, or
 * there is none.
 */
export function findColumnEnds(ink: InkMap, frame: Box, starts: readonly number[]): (number | null)[] {
  const { strokeWidth } = ink;
  const reach = Math.ceil(Math.max(AXIS_REACH.strokes * strokeWidth, AXIS_REACH.share * (frame.bottom - frame.top)));
  const outwards = Array.from({ length: reach + 1 }, (_, i) => i);
  const rows = [
    ...outwards.map((i) => Math.floor(frame.bottom) + i),
    ...outwards.map((i) => Math.floor(frame.top) - i),
  ];
  for (const y of rows.filter((row) => row > 0 && row < ink.mask.height - 1)) {
    const rooms = starts.map((start, i) => (starts[i + 1] ?? frame.right) - start);
    const lengths = starts.map((start, i) => runLength(ink, start, y, start + rooms[i]));
    const isAxis = (i: number): boolean => lengths[i] > Math.max(2 * strokeWidth + 1, rooms[i] / 3);
    if (starts.filter((_, i) => isAxis(i)).length < MIN_AXIS_SHARE * starts.length) continue;
    return starts.map((start, i) => {
      const end = start + lengths[i] - strokeWidth / 2;
      // Some programs end an axis at its last tick, and let the curve run on. Zone lines cross the whole gutter.
      const overrun =
        inkedRows(ink, frame, end + 1.5 * strokeWidth + 1) >
        inkedRows(ink, frame, start + rooms[i] - strokeWidth - 1) + strokeWidth;
      return isAxis(i) && lengths[i] < rooms[i] - 2 * strokeWidth && !overrun ? end : null;
    });
  }
  return starts.map(() => null);
}
