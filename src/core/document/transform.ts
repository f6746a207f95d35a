import type { Job } from '../job';
import { type PlaneMap, mapPoint, chain, IDENTITY, invert } from '../raster/planeMap';
import type { RgbaImage } from '../raster/image';
import { flattening } from '../raster/perspective';
import type { Runs } from '../raster/runs';
import { warpImage, warpRuns } from '../raster/warp';
import { type Box, clamp, type Point, type Size } from '../space';
import { NO_TRANSFORM, type Transform } from './document';

/** Counter-clockwise on the screen, where y runs down. */
const QUARTER_TURN: PlaneMap = { ...IDENTITY, xx: 0, xy: 1, yx: -1, yy: 0 };

export function sameTransform(a: Transform, b: Transform): boolean {
  const key = ({ crop, mirrored, quarterTurns, scale, rotation }: Transform): string =>
    [crop?.left, crop?.top, crop?.right, crop?.bottom, mirrored, quarterTurns, scale, rotation].join();
  return key(a) === key(b) && sameCorners(a, b) && !a.inverted === !b.inverted;
}

function sameCorners(a: Transform, b: Transform): boolean {
  const key = ({ corners = [] }: Transform): string => corners.flatMap(({ x, y }) => [x, y]).join();
  return key(a) === key(b);
}

/** The same steps, for the picture that the corners have been taken out of. */
function flat({ corners: _corners, ...others }: Transform): Transform {
  return others;
}

/** The part of the source picture that is kept. */
export function keptBox({ crop }: Transform, { width, height }: Size): Box<'source'> {
  return crop ?? { left: 0, top: 0, right: width, bottom: height };
}

function exactSize(transform: Transform, source: Size): Size {
  const { left, top, right, bottom } = keptBox(transform, source);
  const [width, height] = [right - left, bottom - top].map((length) => length * transform.scale);
  return transform.quarterTurns % 2 === 0 ? { width, height } : { width: height, height: width };
}

export function workingSize(transform: Transform, source: Size): Size {
  const { width, height } = exactSize(transform, source);
  return { width: Math.max(1, Math.round(width)), height: Math.max(1, Math.round(height)) };
}

function sourceToWorking(transform: Transform, source: Size): PlaneMap {
  const { mirrored, quarterTurns, scale, rotation } = transform;
  const { left, top, right, bottom } = keptBox(transform, source);
  const { width, height } = exactSize(transform, source);
  const cos = scale * Math.cos((rotation * Math.PI) / 180);
  const sin = scale * Math.sin((rotation * Math.PI) / 180);
  return chain(
    transform.corners ? flattening(transform.corners) : IDENTITY,
    { ...IDENTITY, dx: -(left + right) / 2, dy: -(top + bottom) / 2 },
    { ...IDENTITY, xx: mirrored ? -1 : 1 },
    ...Array.from({ length: quarterTurns }, () => QUARTER_TURN),
    { xx: cos, xy: sin, yx: -sin, yy: cos, dx: width / 2, dy: height / 2 },
  );
}

export function workingPoint(point: Point<'source'>, transform: Transform, source: Size): Point {
  return mapPoint(sourceToWorking(transform, source), point);
}

export function sourcePoint(point: Point, transform: Transform, source: Size): Point<'source'> {
  return mapPoint(invert(sourceToWorking(transform, source)), point);
}

/** From the working picture of one transform to that of another. */
export function carryMap(from: Transform, to: Transform, source: Size): PlaneMap {
  const [first, second] = sameCorners(from, to) ? [flat(from), flat(to)] : [from, to];
  return chain(invert(sourceToWorking(first, source)), sourceToWorking(second, source));
}

/** The pixels that show under `to` what `runs` showed under `from`. */
export function carryRuns(runs: Runs, from: Transform, to: Transform, source: Size): Runs {
  return sameTransform(from, to) ? runs : warpRuns(runs, carryMap(from, to, source), workingSize(to, source));
}

export function* workingPicture(source: RgbaImage, transform: Transform): Job<RgbaImage> {
  if (sameTransform(transform, NO_TRANSFORM)) return source;
  const picture = yield* warpImage(source, sourceToWorking(transform, source), workingSize(transform, source));
  const { data } = picture;
  if (transform.inverted) for (let at = 0; at < data.length; at++) if (at % 4 !== 3) data[at] = 255 - data[at];
  return picture;
}

/** Counter-clockwise; a negative count turns clockwise. */
export function turned(transform: Transform, quarters: number): Transform {
  return { ...transform, quarterTurns: (transform.quarterTurns + (quarters % 4) + 4) % 4 };
}

/** Flips the picture as it is seen, whichever way it has been turned. */
export function flipped(transform: Transform, way: 'left-right' | 'top-bottom'): Transform {
  const { mirrored, quarterTurns, rotation } = transform;
  const leftRight = { ...transform, mirrored: !mirrored, quarterTurns: (4 - quarterTurns) % 4, rotation: 0 - rotation };
  return way === 'left-right' ? leftRight : turned(leftRight, 2);
}

/** Makes the line through two working points level or plumb, whichever it is nearer to. */
export function straightened(transform: Transform, a: Point, b: Point): Transform {
  const rotation = transform.rotation + (Math.atan2(b.y - a.y, b.x - a.x) * 180) / Math.PI;
  return { ...transform, rotation: rotation - 90 * Math.round((rotation - transform.rotation) / 90) };
}

/** Keeps a box of the working picture, as far as the source reaches. */
export function cropped(transform: Transform, box: Box, source: Size): Transform {
  const middle = sourcePoint({ x: (box.left + box.right) / 2, y: (box.top + box.bottom) / 2 }, flat(transform), source);
  const halves = [box.right - box.left, box.bottom - box.top].map((length) => length / transform.scale / 2);
  const [across, down] = transform.quarterTurns % 2 === 0 ? halves : halves.toReversed();
  const [left, right] = [middle.x - across, middle.x + across].map((x) => clamp(Math.round(x), 0, source.width));
  const [top, bottom] = [middle.y - down, middle.y + down].map((y) => clamp(Math.round(y), 0, source.height));
  return { ...transform, crop: { left, top, right, bottom } };
}
