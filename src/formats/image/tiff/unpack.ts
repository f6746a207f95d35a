import { adler32 } from '../../bytes/checksums';
import { damaged } from '../../bytes/damage';
import { inflateZlib } from '../../bytes/inflate';
import { tooFewPixels, unreadablePixels } from '../common/limits';
import { BitReader } from './bits';

const LZW = { clear: 256, end: 257, firstString: 258, narrowest: 9, widest: 12 };

/** Before TIFF 5.0 was settled, codes began at the low end of a byte. Such a strip opens with the clear code, turned round. */
function oldStyleReader(packed: Uint8Array): Pick<BitReader, 'read'> | null {
  if (packed[0] !== 0 || !(packed[1] & 1)) return null;
  let at = 0;
  return {
    read(count) {
      const i = Math.floor(at / 8);
      const code = ((packed[i] | (packed[i + 1] << 8) | (packed[i + 2] << 16)) >> (at & 7)) & ((1 << count) - 1);
      at += count;
      if (at > 8 * packed.length) throw tooFewPixels('TIFF');
      return code;
    },
  };
}

/** Each string of the table is a stretch of what has been written already, so it is kept as a place and a length. */
export function unpackLzw(packed: Uint8Array, size: number): Uint8Array {
  const oldStyle = oldStyleReader(packed);
  const bits = oldStyle ?? new BitReader(packed);
  // The old style also widens its codes one code later.
  const lag = oldStyle ? 1 : 0;
  const out = new Uint8Array(size);
  const starts = new Uint32Array(1 << LZW.widest);
  const lengths = new Uint16Array(1 << LZW.widest);
  for (let at = 0, next = LZW.firstString; at < size; ) {
    const code = bits.read(Math.min(LZW.widest, Math.max(LZW.narrowest, 32 - Math.clz32(next - lag))));
    if (code === LZW.end) throw tooFewPixels('TIFF');
    if (code === LZW.clear) {
      next = LZW.firstString;
      continue;
    }
    if (code >= next) throw unreadablePixels('TIFF');
    const start = at;
    if (code < LZW.clear) out[at++] = code;
    else for (let from = starts[code], end = from + lengths[code]; from < end; ) out[at++] = out[from++];
    if (next === starts.length) continue;
    starts[next] = start;
    lengths[next++] = at - start + 1;
  }
  return out;
}

export function unpackBits(packed: Uint8Array, size: number): Uint8Array {
  const out = new Uint8Array(size);
  for (let from = 0, at = 0; at < size; ) {
    const header = packed[from++];
    if (header === 128) continue;
    const literal = header < 128;
    const count = Math.min(size - at, literal ? header + 1 : 257 - header);
    const end = from + (literal ? count : 1);
    if (end > packed.length) throw tooFewPixels('TIFF');
    if (literal) out.set(packed.subarray(from, end), at);
    else out.fill(packed[from], at, at + count);
    from = end;
    at += count;
  }
  return out;
}

/** `room` is the size of a full strip: some programs fill up the last one, and the checksum covers all of it. */
export function unpackDeflate(packed: Uint8Array, room: number): Uint8Array {
  const rows = inflateZlib(packed, room);
  if (!rows) throw unreadablePixels('TIFF');
  const checksum = adler32(rows);
  const view = new DataView(packed.buffer, packed.byteOffset, packed.length);
  // It is not always the last thing in the strip, whose size may be padded or left out.
  for (let at = packed.length - 4; at > 0; at--) if (view.getUint32(at) === checksum) return rows;
  throw damaged('TIFF', 'a checksum is wrong');
}
