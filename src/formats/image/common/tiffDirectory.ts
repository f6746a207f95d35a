import { InputError } from '../../../core/inputError';
import { cutShort, damaged } from '../../bytes/damage';
import { LIMITS } from '../../bytes/limits';

/** The fields of TIFF 6.0 that decide the pixels. */
const TAGS = {
  subfileType: 254,
  width: 256,
  height: 257,
  depth: 258,
  compression: 259,
  photometric: 262,
  fillOrder: 266,
  stripOffsets: 273,
  orientation: 274,
  channels: 277,
  rowsPerStrip: 278,
  stripSizes: 279,
  xResolution: 282,
  yResolution: 283,
  planar: 284,
  faxOptions: 292,
  predictor: 317,
  whitePoint: 318,
  palette: 320,
  tileWidth: 322,
  tileHeight: 323,
  tileOffsets: 324,
  tileSizes: 325,
  extraChannels: 338,
  sampleFormat: 339,
  jpegTables: 347,
  oldJpegStart: 513,
  oldJpegLength: 514,
  lumaShares: 529,
  subsampling: 530,
  referenceLevels: 532,
};
type Tag = keyof typeof TAGS;

/** The description of one picture in the file. */
export interface Directory {
  littleEndian: boolean;
  /** Empty if the field is absent. */
  all(tag: Tag): number[];
  one(tag: Tag, fallback: number): number;
}

const BIG_TIFF = 43;
const RATIONAL = 5;
/** Bytes in a value, by field type. */
const TYPE_BYTES: Partial<Record<number, number>> = { 1: 1, 3: 2, 4: 4, [RATIONAL]: 8, 7: 1, 16: 8 };
/** The bits of `subfileType` that mark a thumbnail or a mask. */
const NOT_A_PAGE = 0b101;
/** Several times the fields that any program writes for a page. */
const MAX_FIELDS = 512;
/** The longest list is that of tiles, which are 16 × 16 pixels at least. */
const MAX_VALUES = 2 ** 20;

/** The pages of a TIFF or BigTIFF file. */
export function readDirectories(bytes: Uint8Array): Directory[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const littleEndian = bytes[0] === 0x49;

  function uint(at: number, size: number): number {
    if (at + size > bytes.length) throw cutShort('TIFF');
    if (size === 1) return bytes[at];
    if (size === 2) return view.getUint16(at, littleEndian);
    return size === 4 ? view.getUint32(at, littleEndian) : Number(view.getBigUint64(at, littleEndian));
  }

  const [word, countBytes] = uint(2, 2) === BIG_TIFF ? [8, 8] : [4, 2];

  function values(entry: number | undefined, most = Infinity): number[] {
    if (entry === undefined) return [];
    const type = uint(entry + 2, 2);
    const size = TYPE_BYTES[type];
    if (!size) return [];
    const length = uint(entry + 4, word);
    const start = length * size <= word ? entry + 4 + word : uint(entry + 4 + word, word);
    if (start + length * size > bytes.length) throw cutShort('TIFF');
    if (length > MAX_VALUES) throw damaged('TIFF', 'a field of its header is too long');
    const value = (at: number): number => (type === RATIONAL ? uint(at, 4) / uint(at + 4, 4) : uint(at, size));
    return Array.from({ length: Math.min(length, most) }, (_, i) => value(start + i * size));
  }

  const directories = new Map<number, Directory>();
  const wanted = new Set(Object.values(TAGS));
  for (let start = uint(word, word); start !== 0 && !directories.has(start); ) {
    if (directories.size === LIMITS.pages) {
      throw new InputError(`The TIFF file has more pages than the limit of ${LIMITS.pages}. Save the page alone.`);
    }
    if (uint(start, countBytes) > MAX_FIELDS) throw damaged('TIFF', 'its header has too many fields');
    const entries = new Map<number, number>();
    let at = start + countBytes;
    for (let left = uint(start, countBytes); left > 0; left--, at += 4 + 2 * word) {
      if (wanted.has(uint(at, 2))) entries.set(uint(at, 2), at);
    }
    const all = (tag: Tag): number[] => values(entries.get(TAGS[tag]));
    const one = (tag: Tag, fallback: number): number => values(entries.get(TAGS[tag]), 1)[0] ?? fallback;
    directories.set(start, { littleEndian, all, one });
    start = uint(at, word);
  }
  if (directories.size === 0) throw damaged('TIFF', 'it holds no picture');
  const pages = [...directories.values()].filter((directory) => !(directory.one('subfileType', 0) & NOT_A_PAGE));
  return pages.length > 0 ? pages : [...directories.values()];
}
