import { InputError } from '../../core/inputError';
import type { RgbaImage } from '../../core/raster/image';
import { type FileFormat, identifyFormat } from './identify';
import { checkPage, type DecodedPage, type PageChoice, type Pages } from './pages';
import { decodePng } from './png/decodePng';

function onePage(decode: () => RgbaImage | Promise<RgbaImage>): Pages {
  return { count: 1, decode: async () => ({ ...(await decode()), dpi: null }) };
}

/** A decoder that brings a large library imports it on first use. */
const OPENERS: Partial<Record<FileFormat, (bytes: Uint8Array) => Pages | Promise<Pages>>> = {
  PNG: (bytes) => onePage(() => decodePng(bytes)),
  JPEG: (bytes) => onePage(async () => (await import('./decodeJpeg')).decodeJpeg(bytes)),
  TIFF: async (bytes) => (await import('./tiff/openTiff')).openTiff(bytes),
  PDF: async (bytes) => (await import('../pdf/openPdf')).openPdf(bytes),
};

/** Finds the pages of a file without decoding any. */
export async function openPages(bytes: Uint8Array): Promise<Pages> {
  if (bytes.length === 0) throw new InputError('The file is empty.');
  const format = identifyFormat(bytes);
  const open = format && OPENERS[format];
  if (open) return open(bytes);
  const readable = new Intl.ListFormat('en', { type: 'disjunction' }).format(Object.keys(OPENERS));
  const cause = format ? `Stratitrace does not read ${format} files.` : 'The file is not a picture in a known format.';
  throw new InputError(`${cause} Save the diagram as ${readable}.`);
}

/** The picture upright and opaque, with transparent parts on white. The bytes are the same in Node and a browser. */
export async function decodeImage(
  bytes: Uint8Array,
  { page = 1, dpi = null }: Partial<PageChoice> = {},
): Promise<DecodedPage & { pageCount: number }> {
  const pages = await openPages(bytes);
  checkPage(page, pages.count);
  return { ...(await pages.decode({ page, dpi })), pageCount: pages.count };
}
