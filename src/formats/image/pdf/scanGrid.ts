import { boundsOf } from '../../../core/read/vector/content';
import type { Box } from '../../../core/space';
import { compose, invert, type Matrix, OBJECT_TYPE, pageObjects, pixelMatrix } from './objects';
import { pathsOf } from './paths';
import { heap, type PdfPage, withMemory } from './pdfium';
import { POINTS_PER_INCH } from './render';
import { type Piece, SAME_RESOLUTION_SHARE, scanOf, scansOf } from './scans';

export const DPI_DECIMALS = 4;
/** The library stretches a picture over every pixel that it touches, so its edges are kept this far inside. */
const INSET_PX = 0.05;
/** What is drawn by a picture, such as an axis, must keep its place on it, so there its size changes by no more. */
const MAX_RESIZE_BESIDE_PATHS_PX = 1;
/** A path that comes this near may belong to the picture. */
const BESIDE_POINTS = 6;
/** Strips whose edges are this near are parts of one picture. */
const SEAM_POINTS = 1;
const WHITE = 0xffffff;

/**
 * Moving a scan onto whole pixels changes coordinates, and those that were taken on the page as it lies must hold. So
 * the stored resolution says which is meant: a scan is moved at 600.00001 dpi, and not at 600.
 */
export function dpiThatMovesScans(dpi: number): number {
  return Number(`${dpi.toFixed(DPI_DECIMALS)}1`);
}

export function movesScans(dpi: number): boolean {
  return dpi === dpiThatMovesScans(dpi);
}

function isNear(a: Box<'source'>, b: Box<'source'>, gap: number): boolean {
  return a.left - gap < b.right && b.left - gap < a.right && a.top - gap < b.bottom && b.top - gap < a.bottom;
}

function around(boxes: readonly Box<'source'>[]): Box<'source'> {
  return boundsOf(
    boxes.flatMap(({ left, top, right, bottom }) => [
      { x: left, y: top },
      { x: right, y: bottom },
    ]),
  );
}

/** Strips move together, since each on its own might be rounded away from the next. */
function joined(pieces: readonly Piece[]): { pieces: Piece[]; box: Box<'source'> }[] {
  let wholes: { pieces: Piece[]; box: Box<'source'> }[] = [];
  for (const piece of pieces) {
    const touched = wholes.filter(({ box }) => isNear(box, piece.box, SEAM_POINTS));
    const box = around([piece.box, ...touched.map((whole) => whole.box)]);
    const whole = { pieces: [...touched.flatMap((other) => other.pieces), piece], box };
    wholes = [...wholes.filter((other) => !touched.includes(other)), whole];
  }
  return wholes;
}

/** A white ground marks no place on the picture, and nor does a frame that holds all of it. */
function hasPathsBeside(page: PdfPage, picture: Box<'source'>): boolean {
  const toPoints = pixelMatrix(page, POINTS_PER_INCH);
  return [...pageObjects(page)].some(
    (object) =>
      object.type === OBJECT_TYPE.path &&
      pathsOf(page.api, object, toPoints).some(({ points, colour, strokeWidth }) => {
        const path = boundsOf(points);
        const { left, top, right, bottom } = picture;
        const overhang = Math.max(path.left - left, path.top - top, right - path.right, bottom - path.bottom);
        const isGround = colour === WHITE && strokeWidth === 0;
        return !isGround && overhang > SEAM_POINTS && isNear(path, picture, BESIDE_POINTS);
      }),
  );
}

export interface PixelPlace {
  piece: Piece;
  left: number;
  top: number;
}

/** The nearest places at which the pictures that have this resolution cover one pixel with each of theirs. */
export function pixelPlaces(page: PdfPage, dpi: number, scans = scansOf(page)): PixelPlace[] {
  const scale = dpi / POINTS_PER_INCH;
  const isOwn = (resolution: number): boolean => Math.abs(resolution / scale - 1) <= SAME_RESOLUTION_SHARE;
  return scans
    .filter(({ across, down }) => isOwn(across) && isOwn(down))
    .flatMap((scan) => joined(scan.pieces.filter(({ isSquare }) => isSquare)))
    .flatMap(({ pieces, box }) => {
      const { across, down } = scanOf(pieces);
      const [width, height] = [box.right - box.left, box.bottom - box.top];
      const [wider, taller] = [width * (across - scale), height * (down - scale)];
      const resize = Math.max(Math.abs(wider), Math.abs(taller));
      if (resize > MAX_RESIZE_BESIDE_PATHS_PX && hasPathsBeside(page, box)) return [];
      return pieces.map((piece) => ({
        piece,
        left: Math.round(box.left * scale - wider / 2) + Math.round((piece.box.left - box.left) * across),
        top: Math.round(box.top * scale - taller / 2) + Math.round((piece.box.top - box.top) * down),
      }));
    });
}

/** Holds until the page is closed. */
export function moveScansOntoPixels(page: PdfPage, dpi: number): void {
  const { api } = page;
  const toPixels = pixelMatrix(page, dpi);
  for (const { piece, left, top } of pixelPlaces(page, dpi)) {
    const { object, placing, pixels } = piece;
    const [width, height] = [pixels.width - 2 * INSET_PX, pixels.height - 2 * INSET_PX];
    const [A, B, C, D] = placing.map(Math.sign);
    const isTurned = Math.abs(placing[1]) > Math.abs(placing[0]);
    const [a, b, c, d] = isTurned ? [0, B * height, C * width, 0] : [A * width, 0, 0, D * height];
    const inPixels: Matrix = [a, b, c, d, left + (pixels.width - a - c) / 2, top + (pixels.height - b - d) / 2];
    const own = compose(inPixels, invert(object.parent ? compose(object.parent.matrix, toPixels) : toPixels));
    const bytes = new Uint8Array(Float32Array.from(own).buffer);
    withMemory(api, bytes.length, (at) => {
      heap(api).set(bytes, at);
      api.FPDFPageObj_SetMatrix(object.handle, at);
    });
  }
}
