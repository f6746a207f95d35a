import { InputError } from '../../../core/inputError';
import type { Size } from '../../../core/space';
import { cutShort, damaged } from '../../bytes/damage';
import { checkImageSize, tooFewPixels } from '../common/limits';

const MARKER = { end: 0xd9, scan: 0xda, jfif: 0xe0, exif: 0xe1, adobe: 0xee, comment: 0xfe };
const START_BYTES = 2;
const HIERARCHY = 0xde;
const JPEG_LS_FRAME = 0xf7;
const LOSSLESS_FRAMES = [0xc3, 0xcb];
const HUFFMAN_FRAMES = [0xc0, 0xc1, 0xc2, 0xc3, 0xc5, 0xc6, 0xc7];
const ARITHMETIC_FRAMES = [0xc9, 0xca, 0xcb, 0xcd, 0xce, 0xcf];
/** With Huffman codes each block of 8 × 8 takes a bit at least. */
const MAX_PIXELS_PER_BYTE = 512;
const EXIF_PREFIX = 'Exif\0\0';

export interface JpegStructure extends Size {
  channels: number;
  /** What is left for the pixels, without tables, profiles and notes. */
  scanBytes: number;
  /** Laid out as a TIFF file. */
  exif: Uint8Array | null;
  hasAdobeMarker: boolean;
  /** Its first channel is kept more finely than its second. */
  isSubsampled: boolean;
}

function unsupported(what: string): InputError {
  return new InputError(
    `The JPEG file uses ${what}, which Stratitrace does not read. Save it as PNG or as plain JPEG.`,
  );
}

/** These are valid, though the libraries would fail on them as they do on damage. */
function refuseRareKind(marker: number, frame: Uint8Array): void {
  if (LOSSLESS_FRAMES.includes(marker)) throw unsupported('lossless coding');
  if (ARITHMETIC_FRAMES.includes(marker)) throw unsupported('arithmetic coding');
  if (frame[0] === 12) throw unsupported('12-bit samples');
  if (frame[5] === 2) throw unsupported('two channels');
  if (frame[1] === 0 && frame[2] === 0) throw unsupported('a height that is given only after the pixels');
}

/** With one marker, Adobe's, in place of all that tell of its colours or its orientation. */
export function withColourMarker(bytes: Uint8Array, isYCbCr: boolean): Uint8Array {
  const adobe = [0xff, MARKER.adobe, 0, 14, 0x41, 0x64, 0x6f, 0x62, 0x65, 0, 100, 0, 0, 0, 0, Number(isYCbCr)];
  const marked = new Uint8Array(bytes.length + adobe.length);
  marked.set([...bytes.subarray(0, START_BYTES), ...adobe]);
  marked.set(bytes.subarray(START_BYTES), START_BYTES + adobe.length);
  for (let at = START_BYTES + adobe.length; marked[at] === 0xff && marked[at + 1] !== MARKER.scan; ) {
    if ([MARKER.jfif, MARKER.exif, MARKER.adobe].includes(marked[at + 1])) marked[at + 1] = MARKER.comment;
    at += hasSegment(marked[at + 1]) ? 2 + ((marked[at + 2] << 8) | marked[at + 3]) : 1;
  }
  return marked;
}

/** False for a stuffed zero, padding, and the markers that stand alone. */
function hasSegment(marker: number): boolean {
  return marker > 0x01 && marker !== 0xff && (marker < 0xd0 || marker > 0xd8);
}

/** Walks to the end marker, because the libraries fill what is missing with grey. */
export function readJpegStructure(bytes: Uint8Array): JpegStructure {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const found: JpegStructure = {
    width: 0,
    height: 0,
    channels: 0,
    scanBytes: 0,
    exif: null,
    hasAdobeMarker: false,
    isSubsampled: false,
  };
  let leastBytes = 0;
  for (let at = bytes.indexOf(0xff); at >= 0; at = bytes.indexOf(0xff, at + 1)) {
    const marker = bytes[at + 1];
    if (marker === MARKER.end) {
      if (found.channels === 0) throw damaged('JPEG', 'it holds no picture');
      found.scanBytes += at;
      if (found.scanBytes < leastBytes) throw tooFewPixels('JPEG');
      return found;
    }
    if (!hasSegment(marker)) continue;
    if (at + 4 > bytes.length) break;
    const last = at + 1 + view.getUint16(at + 2);
    if (last >= bytes.length) break;
    const body = bytes.subarray(at + 4, last + 1);
    const startsWith = (text: string): boolean => String.fromCharCode(...body.subarray(0, text.length)) === text;
    if (marker === HIERARCHY && found.channels === 0) throw unsupported('hierarchical coding');
    if (marker === JPEG_LS_FRAME && found.channels === 0) throw unsupported('JPEG-LS coding');
    if ((HUFFMAN_FRAMES.includes(marker) || ARITHMETIC_FRAMES.includes(marker)) && at + 9 <= last) {
      if (found.channels > 0) throw damaged('JPEG', 'it has two headers');
      [found.height, found.width, found.channels] = [view.getUint16(at + 5), view.getUint16(at + 7), bytes[at + 9]];
      refuseRareKind(marker, body);
      checkImageSize(found);
      found.isSubsampled = found.channels > 1 && body[7] !== body[10];
      leastBytes = (found.width * found.height) / MAX_PIXELS_PER_BYTE;
    }
    if (marker === MARKER.exif && startsWith(EXIF_PREFIX)) found.exif ??= body.subarray(EXIF_PREFIX.length);
    if (marker === MARKER.adobe && startsWith('Adobe')) found.hasAdobeMarker = true;
    found.scanBytes -= last + 1 - at;
    at = last;
  }
  throw cutShort('JPEG');
}
