import { clamp } from '../../../core/space';
import { OBJECT_TYPE, type PageObject, pageObjects } from './objects';
import { type PdfPage, readNumbers } from './pdfium';
import { POINTS_PER_INCH } from './render';

/** A hairline of a quarter point is a pixel wide at this resolution. */
const DRAWING_DPI = 300;
/** A drawing can be saved at any size, so a slide gets more and a poster less, to bring its longer side within these. */
const DRAWING_SIDE_PX = { min: 3000, max: 8000 };
/** Keeps a square page within the limit on pixels. */
const MAX_SCAN_SIDE_PX = 15_000;
/** A picture that covers this much of the page is what the user has come for, and not a logo. */
const MIN_SCAN_SHARE = 0.2;
/** A page has a few rules and boxes around a scan. With more paths than this, the diagram itself may be drawn. */
const MAX_PATHS_BESIDE_SCAN = 50;
/** Resolutions across and down that differ by less than this share differ only through a rounded page size. */
const ROUNDING_SHARE = 0.002;

function imageDpi({ api, width, height }: PdfPage, { handle, matrix: [a, b, c, d] }: PageObject): number {
  if (Math.abs(a * d - b * c) < MIN_SCAN_SHARE * width * height) return 0;
  const [columns, rows] = readNumbers(api, Uint32Array, 2, (at) =>
    api.FPDFImageObj_GetImagePixelSize(handle, at, at + 4),
  ) ?? [0, 0];
  const [low, high] = [columns / Math.hypot(a, b), rows / Math.hypot(c, d)].sort((x, y) => x - y);
  // At the lower one neither side spills into a further pixel, so the scan's pixels are kept as they are.
  return POINTS_PER_INCH * (high - low < ROUNDING_SHARE * high ? low : high);
}

/** That of a scan which the page shows, or else one at which thin lines can be measured. */
export function suitableDpi(page: PdfPage): number {
  let scanDpi = 0;
  let paths = 0;
  for (const object of pageObjects(page)) {
    if (object.type === OBJECT_TYPE.image) scanDpi = Math.max(scanDpi, imageDpi(page, object));
    if (object.type === OBJECT_TYPE.path) paths++;
  }
  const inches = Math.max(page.width, page.height) / POINTS_PER_INCH;
  const drawingDpi = Math.ceil(clamp(DRAWING_DPI, DRAWING_SIDE_PX.min / inches, DRAWING_SIDE_PX.max / inches));
  // Below one pixel to a point, a picture is a tint or a backdrop.
  if (scanDpi < POINTS_PER_INCH - 1 || (paths > MAX_PATHS_BESIDE_SCAN && scanDpi < drawingDpi)) return drawingDpi;
  return Number(Math.min(scanDpi, MAX_SCAN_SIDE_PX / inches).toFixed(4));
}
