import { Inflate } from 'fflate';

/** Deflate packs no tighter, so a header that declares more can be refused before its size is allocated. */
export const MAX_DEFLATE_RATIO = 1032;
/** Fed at a time, so that no step can give more than 16 MB. */
const STEP_BYTES = 2 ** 14;

/**
 * At most `size` bytes of a raw deflate stream; null if it is broken. It stops there, whereas the library's own call
 * works through all of a stream that holds far more than was declared.
 */
export function inflateUpTo(packed: Uint8Array, size: number): Uint8Array<ArrayBuffer> | null {
  const out = new Uint8Array(Math.min(size, packed.length * MAX_DEFLATE_RATIO));
  let length = 0;
  const stream = new Inflate((part) => {
    const kept = part.subarray(0, out.length - length);
    out.set(kept, length);
    length += kept.length;
  });
  try {
    for (let at = 0; at < packed.length && length < size; at += STEP_BYTES) {
      stream.push(packed.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= packed.length);
    }
  } catch {
    return null;
  }
  return out.subarray(0, length);
}

const ZLIB_HEADER_BYTES = 2;

/** As `inflateUpTo`, for a stream with a zlib header. Its checksum is left to the caller. */
export function inflateZlib(packed: Uint8Array, size: number): Uint8Array<ArrayBuffer> | null {
  const isDeflate = (packed[0] & 0x0f) === 8 && ((packed[0] << 8) | packed[1]) % 31 === 0;
  return isDeflate ? inflateUpTo(packed.subarray(ZLIB_HEADER_BYTES), size) : null;
}
