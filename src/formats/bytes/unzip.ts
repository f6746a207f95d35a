import { InputError } from '../../core/inputError';
import { sum } from '../../core/statistics';
import { crc32 } from './checksums';
import { cutShort, damaged } from './damage';
import { inflateUpTo } from './inflate';
import { checkUnpackedSize, LIMITS } from './limits';

const MARK = { entry: 0x02014b50, end: 0x06054b50, zip64Locator: 0x07064b50 };
const END_BYTES = 22;
const LOCATOR_BYTES = 20;
const ENTRY_BYTES = 46;
const LOCAL_HEADER_BYTES = 30;
const MAX_COMMENT_BYTES = 0xffff;
/** In place of a number that is kept in the ZIP64 field. */
const SEE_ZIP64 = 0xffffffff;
const ZIP64_FIELD = 1;
const METHOD = { stored: 0, deflate: 8 };
const ENCRYPTED = 1;

interface Entry {
  name: string;
  method: number;
  encrypted: boolean;
  checksum: number;
  size: number;
  packed: Uint8Array;
}

function readEntries(bytes: Uint8Array, format: string): Entry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  function uint(at: number, size: 2 | 4 | 8): number {
    if (at + size > bytes.length) throw damaged(format, 'its list of contents is wrong');
    if (size === 8) return Number(view.getBigUint64(at, true));
    return size === 2 ? view.getUint16(at, true) : view.getUint32(at, true);
  }

  let end = bytes.length - END_BYTES;
  const earliest = Math.max(0, end - MAX_COMMENT_BYTES);
  while (end >= earliest && uint(end, 4) !== MARK.end) end--;
  if (end < earliest) throw cutShort(format);
  const end64 = end >= LOCATOR_BYTES && uint(end - LOCATOR_BYTES, 4) === MARK.zip64Locator ? uint(end - 12, 8) : null;
  const count = end64 === null ? uint(end + 10, 2) : uint(end64 + 32, 8);
  if (count > LIMITS.archiveEntries) {
    throw new InputError(`The ${format} file has ${count} parts, above the limit of ${LIMITS.archiveEntries}.`);
  }

  let at = end64 === null ? uint(end + 16, 4) : uint(end64 + 48, 8);
  return Array.from({ length: count }, () => {
    const entry = at;
    if (uint(entry, 4) !== MARK.entry) throw damaged(format, 'its list of contents is wrong');
    const nameEnd = entry + ENTRY_BYTES + uint(entry + 28, 2);
    const fieldsEnd = nameEnd + uint(entry + 30, 2);
    at = fieldsEnd + uint(entry + 32, 2);
    let field = nameEnd;
    while (field < fieldsEnd && uint(field, 2) !== ZIP64_FIELD) field += 4 + uint(field + 2, 2);
    let wide = 0;
    const [size, packedSize, header] = [24, 20, 42].map((offset) =>
      uint(entry + offset, 4) === SEE_ZIP64 && field < fieldsEnd
        ? uint(field + 4 + 8 * wide++, 8)
        : uint(entry + offset, 4),
    );
    const start = header + LOCAL_HEADER_BYTES + uint(header + 26, 2) + uint(header + 28, 2);
    return {
      name: new TextDecoder().decode(bytes.subarray(entry + ENTRY_BYTES, nameEnd)),
      method: uint(entry + 10, 2),
      encrypted: Boolean(uint(entry + 8, 2) & ENCRYPTED),
      checksum: uint(entry + 16, 4),
      size,
      packed: bytes.subarray(start, start + packedSize),
    };
  });
}

function unpack({ method, encrypted, checksum, size, packed }: Entry, format: string): Uint8Array<ArrayBuffer> {
  if (encrypted) throw new InputError(`The ${format} file is protected by a password. Save a copy without one.`);
  if (method !== METHOD.stored && method !== METHOD.deflate) throw damaged(format, 'a part has an unknown compression');
  // One byte more than is declared shows a part that holds more.
  const content =
    method === METHOD.stored ? new Uint8Array(packed.subarray(0, size + 1)) : inflateUpTo(packed, size + 1);
  if (content?.length !== size || crc32(content) !== checksum) throw damaged(format, 'a part cannot be unpacked');
  return content.buffer.byteLength === size ? content : content.slice();
}

export interface UnzipOptions {
  /** The parts to unpack. The others cost nothing. */
  wanted?: (name: string) => boolean;
  /** How much larger than the archive itself the wanted parts may be. */
  maxBytes?: number;
}

/**
 * The parts of a ZIP archive, by name, with their checksums verified. Sizes are checked before anything is unpacked,
 * and no part gets more room or time than it declares. `format` names the kind of file in messages, such as "XLSX".
 */
export function unzipBounded(
  bytes: Uint8Array,
  format: string,
  { wanted = () => true, maxBytes = LIMITS.unpackedBytes }: UnzipOptions = {},
): Record<string, Uint8Array<ArrayBuffer>> {
  if (bytes.length === 0) throw new InputError('The file is empty.');
  const entries = readEntries(bytes, format).filter(({ name }) => wanted(name));
  const total = sum(entries.map(({ size }) => size));
  if (total - bytes.length > maxBytes) checkUnpackedSize(total, maxBytes);
  return Object.fromEntries(entries.map((entry) => [entry.name, unpack(entry, format)]));
}
