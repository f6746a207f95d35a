import type { GreyImage } from '../raster/image';
import type { TextBox } from '../space';
import { cropLine, croppedLength, LINE_HEIGHT, MARGIN } from './cropLine';
import { pointIn } from './textBox';

// The labeller's box around the label of a tick, set right by the ink.

/** Rows with ink are taken for the figures if they span between these shares of the box's height. */
const FIGURES = { least: 0.55, most: 1.25, level: 110 };

/** Figures have neither ascenders nor descenders, so their ink gives their height better than the labeller does. */
export function fitToFigures(darkness: GreyImage, box: TextBox): TextBox {
  const { width, data } = cropLine(darkness, box);
  const margin = Math.round((width * MARGIN * box.height) / croppedLength(box));
  const isInked = (row: number): boolean =>
    data.subarray(row * width + margin, (row + 1) * width - margin).some((level) => level > FIGURES.level);
  let [top, bottom] = [LINE_HEIGHT / 2, LINE_HEIGHT / 2];
  while (top > 0 && isInked(top - 1)) top--;
  while (bottom < LINE_HEIGHT && isInked(bottom)) bottom++;
  const perRow = (2 * box.height) / LINE_HEIGHT;
  // Blur adds about half a pixel.
  const height = (bottom - top) * perRow - 0.5;
  if (height < FIGURES.least * box.height || height > FIGURES.most * box.height) return box;
  return { ...box, height, centre: pointIn(box, 0, ((top + bottom - LINE_HEIGHT) / 2) * perRow) };
}

/** In heights: how far beyond its box a label is followed, the widest gap within one, and the least change that counts. */
const FOLLOWED = { reach: 2.5, gap: 0.5, change: 0.3 };

/** The box around all of a label of which the labeller saw a part; null if it is that already, or its ink has no end. */
export function wholeLabel(darkness: GreyImage, box: TextBox): TextBox | null {
  const longer = { ...box, length: box.length + 2 * FOLLOWED.reach * box.height };
  const { width, data } = cropLine(darkness, longer);
  const step = croppedLength(longer) / width;
  const rows = Array.from({ length: LINE_HEIGHT / 2 }, (_, row) => (LINE_HEIGHT / 4 + row) * width);
  const isInked = (column: number): boolean => rows.some((row) => data[row + column] > FIGURES.level);
  const [start, end] = [-1, 1].map((way) => {
    let last = width >> 1;
    for (let at = last; at >= 0 && at < width; at += way) {
      if (isInked(at)) last = at;
      else if (Math.abs(at - last) * step > FOLLOWED.gap * box.height) return (last + (1 + way) / 2 - width / 2) * step;
    }
    return NaN;
  });
  const isLonger = Math.max(end, -start) - box.length / 2 > FOLLOWED.change * box.height;
  return isLonger ? { ...box, centre: pointIn(box, (start + end) / 2), length: end - start } : null;
}

/** In heights: how long a minus is, how far it may stand before its number, and how far that number's ink spreads. */
const MINUS = { least: 0.3, most: 1.1, gap: 0.55, blur: 0.08 };

/** The box with the minus that stands just before it; null if there is none. */
export function withMinus(darkness: GreyImage, box: TextBox): TextBox | null {
  const reach = (MINUS.most + MINUS.gap) * box.height;
  const before = { ...box, centre: pointIn(box, -(box.length + reach) / 2), length: reach };
  const { width, data } = cropLine(darkness, before);
  const step = croppedLength(before) / width;
  const inkedRows = (column: number): number[] =>
    Array.from({ length: LINE_HEIGHT / 2 }, (_, row) => LINE_HEIGHT / 4 + row).filter(
      (row) => data[row * width + column] > FIGURES.level,
    );
  const isDash = (column: number): boolean => {
    const rows = inkedRows(column);
    return (
      rows.length > 0 &&
      rows.length <= LINE_HEIGHT / 6 &&
      rows.every((row) => Math.abs(row - LINE_HEIGHT / 2) <= LINE_HEIGHT / 7)
    );
  };
  const start = Math.round(width / 2 + reach / 2 / step);
  let end = start - Math.ceil((MINUS.blur * box.height) / step);
  while (end > 0 && inkedRows(end).length === 0) end--;
  let first = end;
  while (first > 0 && isDash(first)) first--;
  const [gap, length] = [start - end, end - first].map((columns) => (columns * step) / box.height);
  if (gap > MINUS.gap || length < MINUS.least || length > MINUS.most) return null;
  const added = (gap + length) * box.height;
  return { ...box, centre: pointIn(box, -added / 2), length: box.length + added };
}
