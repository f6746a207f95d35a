import { crc32 } from '../../bytes/checksums';
import { cutShort, damaged } from '../../bytes/damage';

export interface Chunk {
  type: string;
  data: Uint8Array;
}

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
/** Length, type and checksum. */
const FRAMING_BYTES = 12;
/** Damage to any other chunk cannot change a pixel, so it is no reason to refuse the file. */
const PIXEL_CHUNKS = ['IHDR', 'PLTE', 'tRNS', 'IDAT'];

/** The chunks that decide the pixels, in file order, with their checksums verified. */
export function readChunks(bytes: Uint8Array): Chunk[] {
  if (bytes.length < SIGNATURE.length) throw cutShort('PNG');
  if (SIGNATURE.some((byte, i) => bytes[i] !== byte)) throw damaged('PNG', 'its signature is wrong');
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const chunks: Chunk[] = [];
  for (let at = SIGNATURE.length; at + FRAMING_BYTES <= bytes.length; ) {
    const end = at + 8 + view.getUint32(at);
    if (end + 4 > bytes.length) break;
    const type = String.fromCharCode(...bytes.subarray(at + 4, at + 8));
    if (type === 'IEND') return chunks;
    if (PIXEL_CHUNKS.includes(type)) {
      if (crc32(bytes.subarray(at + 4, end)) !== view.getUint32(end)) throw damaged('PNG', 'a checksum is wrong');
      chunks.push({ type, data: bytes.subarray(at + 8, end) });
    }
    at = end + 4;
  }
  throw cutShort('PNG');
}

/** A whole file: the signature, these chunks and the end mark. */
export function writeChunks(chunks: readonly Chunk[]): Uint8Array<ArrayBuffer> {
  const all = [...chunks, { type: 'IEND', data: new Uint8Array() }];
  const bytes = new Uint8Array(all.reduce((size, { data }) => size + FRAMING_BYTES + data.length, SIGNATURE.length));
  const view = new DataView(bytes.buffer);
  bytes.set(SIGNATURE);
  let at = SIGNATURE.length;
  for (const { type, data } of all) {
    const end = at + 8 + data.length;
    view.setUint32(at, data.length);
    bytes.set(new TextEncoder().encode(type), at + 4);
    bytes.set(data, at + 8);
    view.setUint32(end, crc32(bytes.subarray(at + 4, end)));
    at = end + 4;
  }
  return bytes;
}
