import type { ColumnGeometry, Drawing } from '../../document/drawing';
import { levelOfY } from '../../document/drawnLevels';
import { ColouredInk, rgbOf } from '../../raster/inkColour';
import type { Span } from '../../space';
import type { Strip } from './strip';

/** A stroke is kept if this share of its darkness has the colour. Its tip and its fringes seldom do. */
const OWN_SHARE = 0.3;
/** The wall that closes the diagram lies within so many strokes of the frame's side. */
const WALL_STROKES = 3;

/** The x of the middle of a strip's pixel. */
type Place = (at: number) => number;

function clear({ width, dark, shade }: Strip, row: number, start: number, end: number): void {
  for (const plane of [dark, shade]) plane.fill(0, row * width + start, row * width + end);
}

function keepColour(strip: Strip, { picture }: Drawing, colour: string, xOf: Place): void {
  const { width, height, top, dark } = strip;
  const left = Math.floor(Math.min(xOf(0), xOf(width - 1)));
  const [inks, own] = [
    new ColouredInk(picture, { left, right: left + width, top, bottom: top + height }),
    rgbOf(colour),
  ];
  for (let y = inks.box.top; y < inks.box.bottom; y++) {
    const row = y - top;
    const isInk = (at: number): boolean =>
      at < width && dark[row * width + at] > 0 && inks.isInk(Math.floor(xOf(at)), y);
    const strokes: (Span & { isOwn: boolean })[] = [];
    for (let at = 0; at < width; at++) {
      const start = at;
      let [all, coloured] = [0, 0];
      for (; isInk(at); at++) {
        all += dark[row * width + at];
        if (inks.has(own, Math.floor(xOf(at)), y)) coloured += dark[row * width + at];
      }
      if (all > 0) strokes.push({ start, end: at, isOwn: coloured >= OWN_SHARE * all });
    }
    // A band may tint the curve beyond recognition. Such a row keeps all its ink.
    if (!strokes.some(({ start, end, isOwn }) => isOwn && end > strip.near && start < strip.limit)) continue;
    for (const { start, end, isOwn } of strokes) if (!isOwn) clear(strip, row, start, end);
  }
}

function keepExtent(strip: Strip, { frame, ink }: Drawing, column: ColumnGeometry, xOf: Place): void {
  const { extent, insets = [], shift } = column;
  // A wall is known by showing in most rows, so all of it stays.
  const wall = frame.right - WALL_STROKES * ink.strokeWidth;
  strip.insets = new Float32Array(strip.height).fill(Infinity);
  for (let row = 0; row < strip.height; row++) {
    // A stretched column reaches the reader at the height of the depth axis.
    const level = strip.top + row + 0.5 - shift;
    const covers = ({ start, end }: Span): boolean => level >= levelOfY(column, start) && level < levelOfY(column, end);
    const inset = Math.min(...insets.flatMap((one) => (covers(one.extent) ? one.start : [])));
    const end = !extent || covers(extent) ? inset - ink.strokeWidth - 1 : -Infinity;
    for (let at = 0; at < strip.width; at++) if (xOf(at) >= end && xOf(at) < wall) clear(strip, row, at, at + 1);
    if (Number.isFinite(end) && column.direction > 0) strip.insets[row] = Math.ceil(end - xOf(0));
  }
}

/** Takes out of a strip, in place, other colours, the rows beyond a short baseline, and the columns that are set into it. */
export function keepOwnInk(strip: Strip, drawing: Drawing, column: ColumnGeometry, direction: 1 | -1): void {
  const xOf: Place = (at) => column.origin + direction * (at + 0.5 - strip.zero);
  if (column.colour) keepColour(strip, drawing, column.colour, xOf);
  if (column.extent || column.insets) keepExtent(strip, drawing, column, xOf);
}
