import type { Job } from '../job';
import { Memo, oncePer } from '../memo';
import { IDENTITY } from '../raster/planeMap';
import type { GreyImage, Mask } from '../raster/image';
import { atLeast } from '../raster/masks';
import { resampleGrey } from '../raster/resample';
import { type Box, clamp, pixelBox, type Point, type Size } from '../space';
import { type Labeller, labelCells, STRIP } from './labeller';
import { BEST_TEXT_HEIGHT, CELL, LABELS, type Label } from './labels';
import { ONE } from './network';

/** What the labeller says of a part of the picture, on a grid of cells. */
export interface LabelMap extends Size {
  /** The corner of the first cell and the side of each, in pixels of the picture. */
  origin: Point;
  cell: number;
  /** The probability of each label, from 0 to 255. */
  planes: Record<Label, Uint8Array>;
  /** On text, in the network's numbers: the cosine and sine of its direction, the logarithm of its height, and the cosine and sine of twice its direction. */
  measures: Int16Array[];
}

export const DATA_LABELS: readonly Label[] = ['area', 'bars', 'line', 'marker', 'stems', 'stack', 'presence'];
/** Of 255: a label is likelier than not above the first, and below the second it is noise. */
export const LIKELY = 127;
export const SUSPECTED = 80;

/** Labels a box of the picture, seen at so many times its size. */
export function* labelInk(labeller: Labeller, darkness: GreyImage, box: Box, scale: number): Job<LabelMap> {
  const [across, down] = [box.right - box.left, box.bottom - box.top].map(
    (length) => STRIP * Math.max(1, Math.ceil((length * scale) / STRIP)),
  );
  const toSource = { ...IDENTITY, xx: 1 / scale, yy: 1 / scale, dx: box.left, dy: box.top };
  const seen = resampleGrey(darkness, toSource, { width: across, height: down });
  const { planes, measures } = yield* labelCells(labeller, seen);
  return {
    width: across / CELL,
    height: down / CELL,
    origin: { x: box.left, y: box.top },
    cell: CELL / scale,
    planes: Object.fromEntries(LABELS.map((label, index) => [label, planes[index]])) as LabelMap['planes'],
    measures,
  };
}

/** In pixels of the picture. */
export function textHeightAt({ measures, cell }: LabelMap, index: number): number {
  return (BEST_TEXT_HEIGHT * Math.exp(measures[2][index] / ONE) * cell) / CELL;
}

/** The cells that have a label with at least that probability, of 255. */
export function cellsOf({ width, height, planes }: LabelMap, label: Label, least: number): Mask {
  return atLeast({ width, height, data: planes[label] }, least);
}

/** The cells that a box of the picture touches. */
export function cellsIn(map: LabelMap, { left, top, right, bottom }: Box): Box {
  const { origin, cell } = map;
  const [x, y] = [(px: number) => (px - origin.x) / cell, (px: number) => (px - origin.y) / cell];
  return pixelBox({ left: x(left), top: y(top), right: x(right), bottom: y(bottom) }, map);
}

export function boxOfCells({ origin, cell }: LabelMap, { left, top, right, bottom }: Box): Box {
  return {
    left: origin.x + left * cell,
    top: origin.y + top * cell,
    right: origin.x + right * cell,
    bottom: origin.y + bottom * cell,
  };
}

const joinedPlanes = oncePer<LabelMap, Memo>(() => new Memo());

/** For each cell, the highest probability of any of the labels. */
export function planeOf(map: LabelMap, labels: readonly Label[]): Uint8Array {
  if (labels.length === 1) return map.planes[labels[0]];
  return joinedPlanes(map).get(labels.join(), null, () => {
    const joined = map.planes[labels[0]].slice();
    for (const label of labels.slice(1)) raise(joined, map.planes[label]);
    return joined;
  });
}

/** Most of a plane is 0, so it is passed over four cells at a time. */
function raise(joined: Uint8Array, plane: Uint8Array): void {
  const words = new Int32Array(plane.buffer, plane.byteOffset, plane.length >> 2);
  for (let word = 0; word < words.length; word++) {
    if (words[word] === 0) continue;
    for (let at = 4 * word; at < 4 * word + 4; at++) if (plane[at] > joined[at]) joined[at] = plane[at];
  }
}

/** The highest probability of any of the labels at a point. */
export function labelAt(map: LabelMap, labels: readonly Label[], { x, y }: Point): number {
  const column = clamp(Math.floor((x - map.origin.x) / map.cell), 0, map.width - 1);
  const row = clamp(Math.floor((y - map.origin.y) / map.cell), 0, map.height - 1);
  return labels.reduce((most, label) => Math.max(most, map.planes[label][row * map.width + column]), 0) / 255;
}
