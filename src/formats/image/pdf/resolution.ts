import { clamp } from '../../../core/space';
import { OBJECT_TYPE, pageObjects } from './objects';
import type { PdfPage } from './pdfium';
import { POINTS_PER_INCH } from './render';
import { DPI_DECIMALS, dpiThatMovesScans, type PixelPlace, pixelPlaces } from './scanGrid';
import { areaOf, type Scan, scansOf } from './scans';

/** A hairline of a quarter point is a pixel wide at this resolution. */
const DRAWING_DPI = 300;
/** A drawing can be saved at any size, so a slide gets more and a poster less, to bring its longer side within these. */
const DRAWING_SIDE_PX = { min: 3000, max: 8000 };
/** Keeps a square page within the limit on pixels. */
const MAX_SCAN_SIDE_PX = 15_000;
/** An A4 page at 600 dpi is within this. On a larger one a fine scan is reduced, as long as it keeps that much. */
const AMPLE_PAGE_PIXELS = 40e6;
const LEAST_REDUCED = { dpi: 400, pixels: 3e6 };
/** A picture that covers this much of the page is what the user has come for. */
const PAGE_FILLING_SHARE = 0.2;
/** So is a smaller one with the pixels for a diagram, unless it is as small as a logo. */
const SMALL_FIGURE = { share: 0.03, pixels: 150_000 };
/** A fax has twice the resolution across that it has down. Pixels that are longer still are those of a rule or a tint. */
const MAX_PIXEL_SHAPE = 2.2;
/** An inset with less than this share of the main picture's area does not set the resolution. */
const MIN_SHARE_OF_LARGEST = 0.1;
/** A page has a few rules and boxes around a scan. With more than this, the diagram itself may be drawn. */
const MAX_BESIDE_SCAN = { paths: 50, points: 500 };
/** The page is drawn this far inside its edges, which takes up as much of an error in a picture's place. */
const ON_PIXEL_PX = 0.001;

function isFigure({ pieces, across, down }: Scan, page: PdfPage): boolean {
  const share = areaOf(pieces, 'sides') / (page.width * page.height);
  const [low, high] = [Math.min(across, down), Math.max(across, down)];
  // Below one pixel to a point, a picture is a tint or a backdrop.
  if (high * POINTS_PER_INCH < POINTS_PER_INCH - 1) return false;
  if (share >= PAGE_FILLING_SHARE) return true;
  return (
    share >= SMALL_FIGURE.share && areaOf(pieces, 'pixels') >= SMALL_FIGURE.pixels && high <= MAX_PIXEL_SHAPE * low
  );
}

function dpiOf({ pieces: [{ sides }], across, down }: Scan): number {
  const isRounding = Math.abs(across - down) * (across > down ? sides.width : sides.height) < 1;
  // At the lower one neither side spills into a further pixel, so a scan that fills its page gets no margin.
  return POINTS_PER_INCH * (isRounding ? Math.min(across, down) : Math.max(across, down));
}

function hasDrawing(page: PdfPage): boolean {
  const paths = [...pageObjects(page)].filter(({ type }) => type === OBJECT_TYPE.path);
  const points = paths.reduce((total, { handle }) => total + page.api.FPDFPath_CountSegments(handle), 0);
  return paths.length > MAX_BESIDE_SCAN.paths || points > MAX_BESIDE_SCAN.points;
}

/** Whether it is drawn on these very pixels as it lies. Only the page's own edges are safe from rounding errors. */
function fillsItsPixels({ piece: { box, pixels }, left, top }: PixelPlace, page: PdfPage, dpi: number): boolean {
  const scale = dpi / POINTS_PER_INCH;
  const fills = (start: number, end: number, side: number, first: number, count: number): boolean =>
    first === 0 &&
    Math.abs(start) * scale < ON_PIXEL_PX &&
    Math.abs(end - side) * scale < ON_PIXEL_PX &&
    Math.ceil(end * scale - ON_PIXEL_PX) === count;
  return (
    fills(box.left, box.right, page.width, left, pixels.width) &&
    fills(box.top, box.bottom, page.height, top, pixels.height)
  );
}

/** How many of a scan's pixels, each way, may be drawn as one. The greys still place its edges. */
function reductionOf(page: PdfPage, dpi: number, scanPixels: number): number {
  const pagePixels = page.width * page.height * (dpi / POINTS_PER_INCH) ** 2;
  const allowed = Math.min(dpi / LEAST_REDUCED.dpi, Math.sqrt(scanPixels / LEAST_REDUCED.pixels));
  return clamp(Math.floor(allowed), 1, Math.ceil(Math.sqrt(pagePixels / AMPLE_PAGE_PIXELS)));
}

/** That of a scan which the page shows, or else one at which thin lines can be measured. */
export function suitableDpi(page: PdfPage, mayReduce = false): number {
  const scans = scansOf(page);
  const figures = scans.filter((scan) => isFigure(scan, page));
  const largest = Math.max(...figures.map(({ pieces }) => areaOf(pieces, 'sides')));
  const main = figures.filter(({ pieces }) => areaOf(pieces, 'sides') >= MIN_SHARE_OF_LARGEST * largest);
  const scanDpi = Math.max(0, ...main.map(dpiOf));
  const inches = Math.max(page.width, page.height) / POINTS_PER_INCH;
  const drawingDpi = Math.ceil(clamp(DRAWING_DPI, DRAWING_SIDE_PX.min / inches, DRAWING_SIDE_PX.max / inches));
  const isDrawn = scanDpi === 0 || (Math.round(scanDpi) < drawingDpi && hasDrawing(page));
  if (isDrawn) return drawingDpi;
  const reduction = mayReduce
    ? reductionOf(page, scanDpi, Math.min(...main.map(({ pieces }) => areaOf(pieces, 'pixels'))))
    : 1;
  const dpi = Number(Math.min(scanDpi / reduction, MAX_SCAN_SIDE_PX / inches).toFixed(DPI_DECIMALS));
  return pixelPlaces(page, dpi, scans).every((place) => fillsItsPixels(place, page, dpi))
    ? dpi
    : dpiThatMovesScans(dpi);
}
