import { InputError } from '../../core/inputError';

/** What the product promises to take. `docs/formats.md` states the same figures; `unzip.ts` keeps archives to them. */
export const LIMITS = {
  /** A gigabyte of RGBA: well above a 600 dpi fold-out, and within what a browser gives one array. */
  megapixels: 250,
  /** Its decoder needs about 40 bytes to a pixel. An A4 page at 700 dpi is within this. */
  cmykJpegMegapixels: 50,
  /** Pixels along one side: over 2.5 m at 1200 dpi. Work is done by row and by column, and each has its cost. */
  side: 131_072,
  /** Of a TIFF file, whose pages are all listed when it is opened. */
  pages: 10_000,
  columns: 1000,
  samples: 50_000,
  /** Holds an uncompressed RGBA picture at the limit on pixels. */
  fileBytes: 1024 * 2 ** 20,
  /** All that is unpacked from one archive, beyond what it stores as it is, or for the drawing on a PDF page. */
  unpackedBytes: 256 * 2 ** 20,
  archiveEntries: 10_000,
} as const;

function megabytes(bytes: number): string {
  return `${Math.ceil(bytes / 2 ** 20).toLocaleString('en')} MB`;
}

function checkCount(count: number, limit: number, things: string): void {
  if (count <= limit) return;
  const [found, most] = [count, limit].map((number) => number.toLocaleString('en'));
  throw new InputError(`There are ${found} ${things}, above the limit of ${most}. Work on the diagram in parts.`);
}

export function checkColumnCount(count: number): void {
  checkCount(count, LIMITS.columns, 'columns');
}

export function checkSampleCount(count: number): void {
  checkCount(count, LIMITS.samples, 'samples');
}

/** Called with the size that the file system gives, before the file is read. */
export function checkFileSize(bytes: number): void {
  if (bytes <= LIMITS.fileBytes) return;
  throw new InputError(
    `The file is ${megabytes(bytes)}, above the limit of ${megabytes(LIMITS.fileBytes)}. Save the diagram alone, or compressed.`,
  );
}

/** Called with the size that a header declares, before anything is unpacked. */
export function checkUnpackedSize(bytes: number, limit: number = LIMITS.unpackedBytes): void {
  if (bytes <= limit) return;
  throw new InputError(`The file would unpack to ${megabytes(bytes)}, above the limit of ${megabytes(limit)}.`);
}
