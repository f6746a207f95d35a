import { boundsOf } from '../../../core/read/vector/content';
import type { Box, Size } from '../../../core/space';
import { checkImageSize } from '../common/limits';
import { type MaskedPicture, maskedPictures } from './masks';
import { applyMatrix, compose, type Matrix, OBJECT_TYPE, type PageObject, pageObjects, pixelMatrix } from './objects';
import type { PdfPage } from './pdfium';
import { pixelSize } from './pdfiumImages';
import { POINTS_PER_INCH } from './render';

/** One picture object. Lengths are points from the top left of the page as it is shown. */
export interface Piece {
  object: PageObject;
  /** From its unit square to the page. */
  placing: Matrix;
  box: Box<'source'>;
  /** Whether its rows and columns run along the page's. */
  isSquare: boolean;
  /** Its sides, and the pixels along them, with `width` for the side that lies nearer to level. */
  sides: Size;
  pixels: Size;
}

/** The pictures of a page that share a resolution: one scan, its strips or tiles, or the patches of one of its layers. */
export interface Scan {
  pieces: Piece[];
  /** Pixels to a point. */
  across: number;
  down: number;
}

/** Layout programs round a picture's size, so that its two resolutions differ by up to this share. */
export const SAME_RESOLUTION_SHARE = 0.01;
/** A side that leans by less than this many of its pixels is level. */
const LEVEL_PX = 0.25;
/** A page with more is a mosaic of tints or glyphs, and the rest of its pictures are drawn as they lie. */
const MAX_SCANS = 200;

/** Pictures are known only by their size. Among those of one size, the mask is that whose shape suits the place. */
function detailOf(size: Size, shape: number, masked: readonly MaskedPicture[]): Size {
  const misfit = ({ width, height }: Size): number => Math.abs(Math.log(width / height / shape));
  const [mask] = masked
    .filter(({ picture }) => picture.width === size.width && picture.height === size.height)
    .map((one) => one.mask)
    .sort((a, b) => misfit(a) - misfit(b));
  if (!mask || mask.width * mask.height <= size.width * size.height) return size;
  checkImageSize(mask);
  return mask;
}

function piecesOf(page: PdfPage): Piece[] {
  const images = [...pageObjects(page)].filter(({ type }) => type === OBJECT_TYPE.image);
  const masked = images.length > 0 ? maskedPictures(page) : [];
  const toPoints = pixelMatrix(page, POINTS_PER_INCH);
  return images.flatMap((object) => {
    const placing = compose(object.matrix, toPoints);
    const [a, b, c, d] = placing;
    const sides = { width: Math.hypot(a, b), height: Math.hypot(c, d) };
    const pixels = detailOf(pixelSize(page.api, object.handle), sides.width / sides.height, masked);
    if (!(sides.width * sides.height * pixels.width * pixels.height > 0)) return [];
    const isTurned = Math.abs(b) > Math.abs(a);
    const asShown = ({ width, height }: Size): Size =>
      isTurned ? { width: height, height: width } : { width, height };
    const lean = isTurned ? Math.max(Math.abs(a), Math.abs(d)) : Math.max(Math.abs(b), Math.abs(c));
    return {
      object,
      placing,
      box: boundsOf([0, 1].flatMap((x) => [0, 1].map((y) => applyMatrix(placing, x, y)))),
      isSquare: (lean * pixels.width) / sides.width < LEVEL_PX,
      sides: asShown(sides),
      pixels: asShown(pixels),
    };
  });
}

export function areaOf(pieces: readonly Piece[], measure: 'sides' | 'pixels'): number {
  return pieces.reduce((total, piece) => total + piece[measure].width * piece[measure].height, 0);
}

/** Summed over the pieces, since the size of a thin strip is too rounded to tell its resolution. */
export function scanOf(pieces: Piece[]): Scan {
  const resolution = (side: keyof Size): number =>
    pieces.reduce((total, { pixels }) => total + pixels[side], 0) /
    pieces.reduce((total, { sides }) => total + sides[side], 0);
  return { pieces, across: resolution('width'), down: resolution('height') };
}

function sharesResolution(piece: Piece, model: Piece): boolean {
  return (['width', 'height'] as const).every((side) => {
    const expected = (piece.sides[side] * model.pixels[side]) / model.sides[side];
    return Math.abs(expected - piece.pixels[side]) <= Math.max(1, SAME_RESOLUTION_SHARE * expected);
  });
}

export function scansOf(page: PdfPage): Scan[] {
  const groups: Piece[][] = [];
  for (const piece of piecesOf(page).sort((a, b) => areaOf([b], 'pixels') - areaOf([a], 'pixels'))) {
    const group = groups.find(([model]) => sharesResolution(piece, model));
    if (group) group.push(piece);
    else if (groups.length < MAX_SCANS) groups.push([piece]);
  }
  return groups.map(scanOf);
}
