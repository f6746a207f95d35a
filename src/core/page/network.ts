import type { Job } from '../job';
import type { Size } from '../space';

/** Numbers in a network are 16-bit integers, and this one stands for 1. */
export const ONE = 256;

/** As training/network.py writes it. Pairs are height, then width. */
export interface Layer {
  channels: number;
  kernel: [number, number];
  stride: [number, number];
  padding: [number, number];
  dilation: number;
  /** The index of an earlier layer to which this one's result is added, enlarged if it is half as big. */
  onto: number | null;
  /** The weights have this many bits after the point. */
  shift: number;
}

/** Row by row, with a pixel's channels side by side. */
export interface Tensor extends Size {
  channels: number;
  data: Int16Array;
}

/** src/models/kernel/convolve.ts describes the arguments. */
interface Kernel {
  memory: WebAssembly.Memory;
  convolveRow(...addressesAndSizes: number[]): void;
  addRow(...addressesAndSizes: number[]): void;
}

/** A tensor in the kernel's memory. */
interface Stored extends Size {
  channels: number;
  at: number;
}

const PAGE_BYTES = 65536;
/** The kernel reads and writes a few pixels beyond the end of a row. */
const SLACK_BYTES = 8192;
const ROWS_PER_STEP = 32;
const NO_FLOOR = -32768;

const rowBytes = ({ width, channels }: Stored): number => 2 * width * channels;

/** A convolutional network with a memory of its own, so one run must end before the next begins. */
export class Network {
  private readonly kernel: Kernel;
  private readonly layers: (Layer & { at: number })[];
  private readonly weightsEnd: number;
  private free = 0;

  constructor(module: WebAssembly.Module, file: Uint8Array) {
    this.kernel = new WebAssembly.Instance(module).exports as unknown as Kernel;
    const bodyAt = 4 + new DataView(file.buffer, file.byteOffset).getUint32(0, true);
    const layers = JSON.parse(new TextDecoder().decode(file.subarray(4, bodyAt))) as Layer[];
    let at = this.allocate(file.length - bodyAt);
    this.bytes().set(file.subarray(bodyAt), at);
    this.weightsEnd = this.free;
    this.layers = layers.map((layer, index) => {
      const placed = { ...layer, at };
      at += layer.channels * (4 + 2 * layer.kernel[0] * layer.kernel[1] * (layers[index - 1]?.channels ?? 1));
      return placed;
    });
  }

  private bytes(): Uint8Array {
    return new Uint8Array(this.kernel.memory.buffer);
  }

  private allocate(bytes: number): number {
    const at = this.free;
    this.free += 16 * Math.ceil(bytes / 16) + SLACK_BYTES;
    const { memory } = this.kernel;
    if (this.free > memory.buffer.byteLength)
      memory.grow(Math.ceil((this.free - memory.buffer.byteLength) / PAGE_BYTES));
    return at;
  }

  private store(width: number, height: number, channels: number): Stored {
    return { width, height, channels, at: this.allocate(2 * width * height * channels) };
  }

  private padded(input: Stored, [rows, columns]: Layer['padding']): Stored {
    if (rows + columns === 0) return input;
    const wider = this.store(input.width + 2 * columns, input.height + 2 * rows, input.channels);
    const bytes = this.bytes().fill(0, wider.at, wider.at + wider.height * rowBytes(wider));
    for (let y = 0, from = input.at; y < input.height; y++, from += rowBytes(input)) {
      bytes.copyWithin(
        wider.at + (y + rows) * rowBytes(wider) + 2 * columns * input.channels,
        from,
        from + rowBytes(input),
      );
    }
    return wider;
  }

  private *convolve(input: Stored, index: number, stage: string): Job<Stored> {
    const { channels, kernel, stride, padding, dilation, shift, at } = this.layers[index];
    const [height, width] = [input.height, input.width].map(
      (length, way) => Math.floor((length + 2 * padding[way] - dilation * (kernel[way] - 1) - 1) / stride[way]) + 1,
    );
    const output = this.store(width, height, channels);
    const kept = this.free;
    const source = this.padded(input, padding);
    const pixel = 2 * input.channels;
    // Without dilation, a row of the kernel lies in one run of memory.
    const tapsPerRow = dilation === 1 ? 1 : kernel[1];
    const taps = Array.from(
      { length: kernel[0] * tapsPerRow },
      (_, tap) => dilation * (Math.floor(tap / tapsPerRow) * rowBytes(source) + (tap % tapsPerRow) * pixel),
    );
    const tapsAt = this.allocate(4 * taps.length);
    new Int32Array(this.kernel.memory.buffer, tapsAt).set(taps);
    const [run, least] = [(pixel * kernel[1]) / tapsPerRow, index < this.layers.length - 1 ? 0 : NO_FLOOR];
    for (let y = 0; y < height; y++) {
      if (y % ROWS_PER_STEP === 0) yield { stage, done: (index + y / height) / this.layers.length };
      const [from, to] = [source.at + y * stride[0] * rowBytes(source), output.at + y * rowBytes(output)];
      this.kernel.convolveRow(from, stride[1] * pixel, tapsAt, taps.length, run, at, channels, shift, least, to, width);
    }
    this.free = kept;
    return output;
  }

  /** The input has one channel. The result lies in the network's memory, and lasts until the next run. */
  *run(input: Omit<Tensor, 'channels'>, stage: string): Job<Tensor> {
    this.free = this.weightsEnd;
    let last = this.store(input.width, input.height, 1);
    new Int16Array(this.kernel.memory.buffer, last.at).set(input.data);
    const results: Stored[] = [];
    for (const [index, { onto }] of this.layers.entries()) {
      last = yield* this.convolve(last, index, stage);
      if (onto !== null) {
        const sum = results[onto];
        const halving = Number(sum.width !== last.width);
        for (let y = 0; y < sum.height; y++) {
          this.kernel.addRow(
            last.at + (y >> halving) * rowBytes(last),
            halving,
            sum.channels,
            sum.at + y * rowBytes(sum),
            sum.width,
          );
        }
        last = sum;
      }
      results.push(last);
    }
    const { width, height, channels, at } = last;
    return { width, height, channels, data: new Int16Array(this.kernel.memory.buffer, at, width * height * channels) };
  }
}
