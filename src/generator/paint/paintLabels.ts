import { createCanvas } from '@napi-rs/canvas';
import { BEST_TEXT_HEIGHT, CELL, LABELS, type Label, TEXT_BAND, TEXT_TRIM } from '../../core/page/labels';
import { placeIn, textBounds } from '../../core/page/textBox';
import { type PlaneMap, chain, IDENTITY, magnification } from '../../core/raster/planeMap';
import { clamp, pixelBox, type Size } from '../../core/space';
import { mapTextBox, setMap, tracePath } from './paint';
import type { Sketch, Words } from './sketch';

/**
 * A cell's word has a bit for each label. Above those, on a line of text, are its direction in 256ths of a turn, and the
 * logarithm of its height over the best one, in steps of `heightStep` from `heightZero`.
 */
export const WORD = { angleShift: LABELS.length, heightShift: LABELS.length + 8, heightStep: 0.06, heightZero: 32 };

const bit = (label: Label): number => 1 << LABELS.indexOf(label);
/** Lines are labelled at least this many cells wide, and a cell has a label if so much of it is covered. */
const LEAST_WIDTH = 0.9;
const LEAST_COVER = 80;
const CHANNELS = ['#f00', '#0f0', '#00f'];
/** Larger lettering is a watermark. */
const TALLEST_TEXT = 4 * BEST_TEXT_HEIGHT;

function labelText(cells: Uint32Array, size: Size, { box: own, isHeading }: Words, toCells: PlaneMap): void {
  const box = mapTextBox(toCells, own);
  if (box.height * CELL > TALLEST_TEXT) return;
  const halfLength = Math.max(box.length - TEXT_TRIM * box.height, TEXT_BAND * box.height) / 2;
  const angle = Math.round((box.angle * 256) / 360) & 255;
  const height = clamp(
    Math.round(Math.log((box.height * CELL) / BEST_TEXT_HEIGHT) / WORD.heightStep) + WORD.heightZero,
    0,
    63,
  );
  const word =
    bit('text') | (isHeading ? bit('heading') : 0) | (angle << WORD.angleShift) | (height << WORD.heightShift);
  const { left, top, right, bottom } = pixelBox(textBounds(box), size);
  for (let y = top; y < bottom; y++) {
    for (let x = left; x < right; x++) {
      const { along, down } = placeIn(box, { x: x + 0.5, y: y + 0.5 });
      if (Math.abs(along) > halfLength || Math.abs(down) > (TEXT_BAND * box.height) / 2) continue;
      cells[y * size.width + x] = (cells[y * size.width + x] & ((1 << WORD.angleShift) - 1)) | word;
    }
  }
}

/** What each cell of a picture of that size is, hidden or not. */
export function paintLabels({ marks }: Sketch, toPicture: PlaneMap, picture: Size): Uint32Array {
  const size = { width: picture.width / CELL, height: picture.height / CELL };
  const toCells = chain(toPicture, { ...IDENTITY, xx: 1 / CELL, yy: 1 / CELL });
  const cells = new Uint32Array(size.width * size.height);
  const canvas = createCanvas(size.width, size.height);
  const context = canvas.getContext('2d');
  for (let first = 0; first < LABELS.indexOf('lying'); first += CHANNELS.length) {
    context.reset();
    context.fillRect(0, 0, size.width, size.height);
    Object.assign(context, { globalCompositeOperation: 'lighter', lineJoin: 'round' });
    setMap(context, toCells);
    for (const mark of marks) {
      const channel = 'points' in mark && mark.label ? CHANNELS[LABELS.indexOf(mark.label) - first] : undefined;
      if (!channel || !('points' in mark)) continue;
      context.fillStyle = context.strokeStyle = channel;
      context.lineWidth = Math.max(
        mark.pen?.width ?? 0,
        ((mark.closed ? 0.3 : 1) * LEAST_WIDTH) / magnification(toCells),
      );
      tracePath(context, mark);
      if (mark.closed) context.fill();
      if (mark.label !== 'exaggeration') context.stroke();
    }
    const data = canvas.data();
    for (let i = 0; i < cells.length; i++) {
      for (let channel = 0; channel < CHANNELS.length; channel++)
        if (data[4 * i + channel] > LEAST_COVER) cells[i] |= 1 << (first + channel);
    }
  }
  const [panel, lying] = [bit('panel'), Math.abs(toPicture.xy) > Math.abs(toPicture.xx) ? bit('lying') : 0];
  for (let i = 0; i < cells.length; i++) if (cells[i] & panel) cells[i] |= lying;
  for (const mark of marks) if ('box' in mark) labelText(cells, size, mark, toCells);
  return cells;
}
