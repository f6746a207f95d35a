import { gunzipSync, Inflate, inflateSync } from 'fflate';

/** Deflate packs no tighter, so a header that declares more can be refused before its size is allocated. */
export const MAX_DEFLATE_RATIO = 1032;
/** Fed at a time, so that no step can give more than 16 MB. */
const STEP_BYTES = 2 ** 14;
/** Working through this much takes about a second, whatever the stream turns out to hold. */
const ONE_GO_BYTES = 2 ** 28;

/** Node's own is three times as fast as the library. An import of it would end up in the browser's bundle. */
const zlib = globalThis.process?.getBuiltinModule('node:zlib') as typeof import('node:zlib') | undefined;
/** Node puts less than this in a buffer that it shares, and there is no time to gain. */
const LEAST_FOR_ZLIB = 2 ** 16;

/** Null unless the stream is sound and holds no more than `size` bytes. */
function inflateByZlib(packed: Uint8Array, size: number): Uint8Array<ArrayBuffer> | null {
  if (!zlib || size < LEAST_FOR_ZLIB) return null;
  try {
    // With a byte to spare, all of it goes into one buffer.
    const { buffer, byteOffset, length } = zlib.inflateRawSync(packed, { chunkSize: size + 1, maxOutputLength: size });
    return new Uint8Array(buffer as ArrayBuffer, byteOffset, length);
  } catch {
    return null;
  }
}

/** For our own files, whose size needs no limit. */
export const gunzip: (packed: Uint8Array) => Uint8Array = zlib?.gunzipSync ?? gunzipSync;

/**
 * At most `size` bytes of a raw deflate stream; null if it is broken. It stops there, whereas the library's own call
 * works through all of a stream that holds far more than was declared.
 */
export function inflateUpTo(packed: Uint8Array, size: number): Uint8Array<ArrayBuffer> | null {
  const room = Math.min(size, packed.length * MAX_DEFLATE_RATIO);
  const whole = inflateByZlib(packed, room);
  if (whole) return whole;
  const out = new Uint8Array(room);
  // In one go, the library writes straight into `out`. In steps, it copies everything several times.
  if (packed.length * MAX_DEFLATE_RATIO <= ONE_GO_BYTES) {
    try {
      return inflateSync(packed, { out }) as Uint8Array<ArrayBuffer>;
    } catch {
      // The steps tell a broken stream from one that only goes on for too long.
    }
  }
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
