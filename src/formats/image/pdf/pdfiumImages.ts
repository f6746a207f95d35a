import type { Size } from '../../../core/space';
import { MAX_DEFLATE_RATIO } from '../../bytes/inflate';
import { checkImageSize, tooFewPixels } from '../common/limits';
import { OBJECT_TYPE, pageObjects } from './objects';
import { heap, type Pdfium, type PdfPage, readNumbers, withMemory } from './pdfium';

/** The most pixels that a byte can hold, by the picture's filters. The others have no such bound. */
const MAX_PIXELS_PER_BYTE: Partial<Record<string, number>> = {
  '': 8,
  FlateDecode: 8 * MAX_DEFLATE_RATIO,
  DCTDecode: 512,
};
const NAME_BYTES = 64;

function filtersOf(api: Pdfium, image: number): string {
  return withMemory(api, NAME_BYTES, (at) =>
    Array.from({ length: api.FPDFImageObj_GetImageFilterCount(image) }, (_, i) => {
      const withEndMark = api.FPDFImageObj_GetImageFilter(image, i, at, NAME_BYTES);
      return String.fromCharCode(...heap(api).subarray(at, at + Math.min(NAME_BYTES, withEndMark) - 1));
    }).join(),
  );
}

export function pixelSize(api: Pdfium, image: number): Size {
  const size = readNumbers(api, Uint32Array, 2, (at) => api.FPDFImageObj_GetImagePixelSize(image, at, at + 4));
  return { width: size?.[0] ?? 0, height: size?.[1] ?? 0 };
}

/** The resolution of a page follows what its scan declares, and the library draws what is missing as blank. */
export function checkImages(page: PdfPage): void {
  const { api } = page;
  for (const { type, handle } of pageObjects(page)) {
    if (type !== OBJECT_TYPE.image) continue;
    const { width, height } = pixelSize(api, handle);
    if (width * height === 0) continue;
    checkImageSize({ width, height });
    const most = MAX_PIXELS_PER_BYTE[filtersOf(api, handle)];
    if (most && width * height > most * api.FPDFImageObj_GetImageDataRaw(handle, 0, 0)) throw tooFewPixels('PDF');
  }
}
