import { tooFewPixels } from '../common/limits';

/** Reads from the highest bit of each byte down. */
export class BitReader {
  private at = 0;

  constructor(private readonly bytes: Uint8Array) {}

  /** Up to 16 bits, with zeros beyond the end. */
  peek(count: number): number {
    const { bytes, at } = this;
    const i = Math.floor(at / 8);
    const window = (bytes[i] << 16) | (bytes[i + 1] << 8) | bytes[i + 2];
    return (window >> (24 - (at & 7) - count)) & ((1 << count) - 1);
  }

  read(count: number): number {
    const value = this.peek(count);
    this.at += count;
    if (this.at > 8 * this.bytes.length) throw tooFewPixels('TIFF');
    return value;
  }

  skipToByte(): void {
    this.at += -this.at & 7;
  }
}
