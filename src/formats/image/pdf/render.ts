import type { RgbaImage } from '../../../core/raster/image';
import { checkImageSize } from '../common/limits';
import { heap, type PdfPage, withMemory } from './pdfium';

export const POINTS_PER_INCH = 72;
/** FPDFBitmap_BGRA, which with the flag FPDF_REVERSE_BYTE_ORDER is RGBA. Annotations are left out: they are no data. */
const BITMAP_FORMAT = 4;
const RENDER_FLAGS = 0x10;
/**
 * The library stretches a picture over every pixel that it touches, so a rounding error at the edge of a scan would
 * blur all of it. Drawing the page this far inside its edges prevents that, and is too little to measure.
 */
const INSET_PX = 0.002;

/** The scale is dpi / 72 from the top left corner. The canvas is rounded up; the page is not stretched to fill it. */
export function renderPage({ api, handle, ...points }: PdfPage, dpi: number): RgbaImage {
  const [innerWidth, innerHeight] = [points.width, points.height].map(
    (side) => (side * dpi) / POINTS_PER_INCH - 2 * INSET_PX,
  );
  const [width, height] = [Math.ceil(innerWidth), Math.ceil(innerHeight)];
  checkImageSize({ width, height });
  const matrix = [innerWidth / points.width, 0, 0, innerHeight / points.height, INSET_PX, INSET_PX];
  const matrixAndClip = new Uint8Array(Float32Array.of(...matrix, 0, 0, width, height).buffer);
  const size = 4 * width * height;
  return withMemory(api, size + matrixAndClip.length, (pixels) => {
    const matrixAt = pixels + size;
    heap(api).fill(255, pixels, matrixAt).set(matrixAndClip, matrixAt);
    const bitmap = api.FPDFBitmap_CreateEx(width, height, BITMAP_FORMAT, pixels, 4 * width);
    if (!bitmap) throw new Error('The PDF page could not be drawn.');
    api.FPDF_RenderPageBitmapWithMatrix(bitmap, handle, matrixAt, matrixAt + 4 * matrix.length, RENDER_FLAGS);
    api.FPDFBitmap_Destroy(bitmap);
    return { width, height, data: heap(api).slice(pixels, matrixAt) };
  });
}
