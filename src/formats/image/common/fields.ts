import { cutShort } from '../../bytes/damage';

/** Reads unsigned little-endian numbers of up to four bytes. One beyond the end means that the file is cut short. */
export function fieldReader(bytes: Uint8Array, format: string): (at: number, size: number) => number {
  return (at, size) => {
    if (at + size > bytes.length) throw cutShort(format);
    let value = 0;
    for (let i = size - 1; i >= 0; i--) value = value * 256 + bytes[at + i];
    return value;
  };
}
