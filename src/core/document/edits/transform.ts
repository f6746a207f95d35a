import { InputError } from '../../inputError';
import { type PlaneMap, mapPoint, magnification, tangentAt } from '../../raster/planeMap';
import { warpBox } from '../../raster/warp';
import type { Point, Size } from '../../space';
import { columnName } from '../columns';
import type { Layout, ProjectDocument, Transform } from '../document';
import { carryMap, sameTransform, turned, workingSize } from '../transform';
import { setFrame } from './frame';

/** A baseline drawn along the picture's edge may lie this far outside it. */
const OVERSHOOT_PX = 2;
/** No diagram fits in a picture with a shorter side. */
const MIN_SIDE_PX = 16;

type Carry = (px: number) => number;

function carryColumns(document: ProjectDocument, map: PlaneMap, toX: Carry, toY: Carry, down: number): void {
  for (const column of document.columns) {
    column.start = toX(column.start);
    if (column.end !== null) column.end = toX(column.end);
    if (column.shift !== 0) column.shift *= down;
    if (column.stretch) column.stretch.y = toY(column.stretch.y);
    if (column.extent) {
      const [start, end] = [toY(column.extent.start), toY(column.extent.end)].sort((a, b) => a - b);
      column.extent = { start, end };
    }
    if (column.scale.type === 'own') for (const mark of column.scale.marks) mark.px = toX(mark.px);
    for (const layer of column.layers) layer.seed &&= mapPoint(map, layer.seed);
    const box = column.nameBox;
    if (!box) continue;
    const angle = Math.sign(down) * box.angle - (Math.atan2(map.yx, map.xx) * 180) / Math.PI;
    const factor = Math.abs(down);
    column.nameBox = {
      centre: mapPoint(map, box.centre),
      length: factor * box.length,
      height: factor * box.height,
      angle,
    };
  }
  for (const correction of document.samples.pinned.flatMap(({ corrections }) => Object.values(corrections))) {
    if (correction.type === 'position') correction.x = toX(correction.x);
  }
}

/**
 * Moves all that is placed on the picture along with it. Under a rotation, lines stay upright and keep their spacing,
 * so no scale changes: they follow the middle of the frame, and depth marks its left side, where their ticks are.
 * Columns cannot follow a flip of left and right, and only the frame can follow a quarter turn.
 */
export function carryLayout(document: ProjectDocument, exact: PlaneMap): void {
  const { frame, depthAxis, samples, sampling, detection } = document;
  const middle = frame ? { x: (frame.left + frame.right) / 2, y: (frame.top + frame.bottom) / 2 } : { x: 0, y: 0 };
  const map = tangentAt(exact, middle);
  for (const doubt of detection.doubts) if (doubt.box) doubt.box = warpBox(exact, doubt.box);
  const sideways = Math.abs(map.xy) > Math.abs(map.xx);
  if (sideways || map.xx < 0) {
    document.columns = [];
    for (const sample of samples.pinned) Object.assign(sample, { corrections: {}, accepted: [] });
  }
  if (sideways) {
    depthAxis.marks = [];
    Object.assign(detection, { depthAxes: [], stack: null });
    document.samples = { pinned: [], dismissed: [] };
    if (sampling.type === 'imported') document.sampling = { type: 'found' };
    document.frame = frame && warpBox(map, frame);
    delete document.horizontal;
    delete document.labels;
    return;
  }
  const across = Math.sign(map.xx) * magnification(map);
  const down = Math.sign(map.yy) * magnification(map);
  const toX = (x: number): number => mapPoint(map, middle).x + across * (x - middle.x);
  const toY = (y: number, pivot: Point = middle): number => mapPoint(map, pivot).y + down * (y - pivot.y);
  carryColumns(document, map, toX, toY, down);
  for (const { remedy } of detection.doubts.flatMap(({ answers = [] }) => answers)) {
    if (remedy.type === 'add-column')
      [remedy.start, remedy.end] = [toX(remedy.start), toX(remedy.end)].sort((a, b) => a - b);
  }
  detection.refusedBaselines = detection.refusedBaselines.map(toX);
  if (detection.stack) {
    const [top, bottom] = [toY(detection.stack.top), toY(detection.stack.bottom)].sort((a, b) => a - b);
    detection.stack = { top, bottom };
  }
  const axes = [depthAxis, ...detection.depthAxes.map(({ axis }) => axis)];
  const onAxis = { x: frame?.left ?? 0, y: middle.y };
  for (const mark of axes.flatMap(({ marks }) => marks)) mark.px = toY(mark.px, onAxis);
  // Imported samples keep their depths and values, so they go with the marks.
  const toLevel = (y: number): number => toY(y, sampling.type === 'imported' ? onAxis : middle);
  for (const sample of [...samples.pinned, ...(document.labels ?? [])]) sample.y = toLevel(sample.y);
  samples.dismissed = samples.dismissed.map(toLevel);
  if (sampling.type === 'imported') {
    sampling.ys = sampling.ys.map(toLevel);
    for (const [id, lengths] of Object.entries(sampling.lengths))
      sampling.lengths[id] = lengths?.map((length) => length && length * across);
  }
  if (!frame) return;
  const [left, right] = [toX(frame.left), toX(frame.right)].sort((a, b) => a - b);
  const [top, bottom] = [toY(frame.top), toY(frame.bottom)].sort((a, b) => a - b);
  document.frame = { left, top, right, bottom };
}

/** Whether columns can follow from one working picture to the other. */
function keepsColumns(from: Transform, to: Transform, source: Size): boolean {
  const { xx, xy } = tangentAt(carryMap(from, to, source), { x: source.width / 2, y: source.height / 2 });
  return xx > Math.abs(xy);
}

/** Sets aside a layout that cannot follow the picture, and takes back one that was placed on it this way round. */
function exchangeLayout(document: ProjectDocument, to: Transform, source: Size): void {
  const { transform, frame, horizontal, depthAxis, columns, sampling, samples, labels, detection } = document;
  if (keepsColumns(transform, to, source)) return;
  const fitting = document.setAside?.find((layout) => keepsColumns(layout.transform, to, source));
  const others = document.setAside?.filter((layout) => layout !== fitting) ?? [];
  const present: Layout = { transform, frame, horizontal, depthAxis, columns, sampling, samples, labels, detection };
  // As text, because the document may be a draft, which cannot be cloned otherwise.
  if (columns.length > 0) others.push(JSON.parse(JSON.stringify(present)) as Layout);
  if (fitting) Object.assign(document, { horizontal: undefined, labels: undefined }, fitting);
  if (others.length > 0) document.setAside = others;
  else delete document.setAside;
}

/** Clean-up edits need no change: each remembers the transform under which it was made. */
export function setTransform(document: ProjectDocument, transform: Transform, source: Size): void {
  if (sameTransform(document.transform, transform)) return;
  const size = workingSize(transform, source);
  if (Math.min(size.width, size.height) < MIN_SIDE_PX) throw new InputError('That would leave too small a picture.');
  exchangeLayout(document, transform, source);
  carryLayout(document, carryMap(document.transform, transform, source));
  document.transform = transform;
  const { frame, columns } = document;
  document.frame = null;
  if (frame) setFrame(document, frame, size);
  const outside = (x: number): boolean => x < -OVERSHOOT_PX || x > size.width + OVERSHOOT_PX;
  const lost = columns.findIndex(({ start, end }) => !document.frame || outside(start) || outside(end ?? start));
  if (lost >= 0) {
    throw new InputError(
      `That would cut off “${columnName(document, lost)}”. Delete the column first if it is not needed.`,
    );
  }
}

/** Turns the working picture so that time runs down it, or back. The view turns the other way, and so stays as it is. */
export function setHorizontal(document: ProjectDocument, horizontal: boolean, source: Size): void {
  if (horizontal === (document.horizontal ?? false)) return;
  setTransform(document, turned(document.transform, horizontal ? -1 : 1), source);
  if (horizontal) document.horizontal = true;
  else delete document.horizontal;
}
