import { InputError } from '../../core/inputError';
import type { RgbaImage } from '../../core/raster/image';
import { checkFileSize } from '../bytes/limits';
import { checkPage, type DecodedPage, type PageChoice, type Pages } from './common/pages';
import { type FileFormat, identifyFormat } from './identify';
import { decodePng } from './png/decodePng';

function onePage(decode: () => RgbaImage | Promise<RgbaImage>): Pages {
  return { count: 1, decode: async () => ({ ...(await decode()), dpi: null }) };
}

/** A decoder that brings a large library imports it on first use. */
const OPENERS: Partial<Record<FileFormat, (bytes: Uint8Array) => Pages | Promise<Pages>>> = {
  PNG: (bytes) => onePage(() => decodePng(bytes)),
  JPEG: (bytes) => onePage(async () => (await import('./jpeg/decodeJpeg')).decodeJpeg(bytes)),
  TIFF: async (bytes) => (await import('./tiff/openTiff')).openTiff(bytes),
  WebP: (bytes) => onePage(async () => (await import('./decodeWebp')).decodeWebp(bytes)),
  BMP: (bytes) => onePage(async () => (await import('./decodeBmp')).decodeBmp(bytes)),
  GIF: (bytes) => onePage(async () => (await import('./decodeGif')).decodeGif(bytes)),
  PDF: async (bytes) => (await import('./pdf/openPdf')).openPdf(bytes),
};

const FROM_PHOTO = 'Open it in a picture viewer and save it as PNG.';
const FROM_DRAWING = 'Open it in a drawing program, such as Inkscape, and save it as PDF.';

/** The way to a file that can be read, and that loses least. */
const ADVICE: Partial<Record<FileFormat, string>> = {
  AVIF: FROM_PHOTO,
  HEIC: FROM_PHOTO,
  'JPEG 2000': FROM_PHOTO,
  'JPEG XL': FROM_PHOTO,
  Photoshop: 'Export it as PNG or TIFF.',
  DjVu: 'Export the page from a DjVu viewer as TIFF or PDF.',
  SVG: FROM_DRAWING,
  CorelDRAW: FROM_DRAWING,
  'Windows metafile': FROM_DRAWING,
  PostScript: 'Convert it to PDF, for instance with epstopdf or ps2pdf.',
  Office: 'Save the document as PDF.',
  'ZIP or Office': 'Unpack the archive, or save the document as PDF.',
  HTML: 'This is a web page: open it in a browser and download the figure or PDF itself.',
};

/** Finds the pages of a file without decoding any. */
export async function openPages(bytes: Uint8Array): Promise<Pages> {
  if (bytes.length === 0) throw new InputError('The file is empty.');
  checkFileSize(bytes.length);
  const format = identifyFormat(bytes);
  const open = format && OPENERS[format];
  if (open) return open(bytes);
  const readable = new Intl.ListFormat('en', { type: 'disjunction' }).format(Object.keys(OPENERS));
  const cause = format ? `Stratitrace does not read ${format} files.` : 'The file is not a picture in a known format.';
  throw new InputError(`${cause} ${(format && ADVICE[format]) ?? `Save the diagram as ${readable}.`}`);
}

/** The picture upright and opaque, with transparent parts on white. The bytes are the same in Node and a browser. */
export async function decodeImage(
  bytes: Uint8Array,
  { page = 1, dpi = null, mayReduce }: Partial<PageChoice> = {},
): Promise<DecodedPage & { pageCount: number }> {
  const pages = await openPages(bytes);
  checkPage(page, pages.count);
  return { ...(await pages.decode({ page, dpi, mayReduce })), pageCount: pages.count };
}
