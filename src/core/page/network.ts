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

/** A tensor in the kernel's memory, inside a border of zeros that serves the next layer as its padding. */
interface Stored extends Size {
  channels: number;
  border: [number, number];
  /** Of the first pixel inside the border. */
  at: number;
}

const PAGE_BYTES = 65536;
/** The kernel reads and writes a few pixels beyond the end of a row. */
const SLACK_BYTES = 8192;
const ROWS_PER_STEP = 32;
const NO_FLOOR = -32768;

const rowBytes = ({ width, channels, border }: Stored): number => 2 * (width + 2 * border[1]) * channels;

function clearBorder(bytes: Uint8Array, stored: Stored): void {
  const { at, width, height, channels, border } = stored;
  const [row, side] = [rowBytes(stored), 2 * border[1] * channels];
  bytes.fill(0, at - border[0] * row - side, at);
  for (let y = 0, end = at + 2 * width * channels; y < height; y++, end += row)
    bytes.fill(0, end, end + (y < height - 1 ? 2 * side : side + border[0] * row));
}

/** A convolutional network with a memory of its own, so one run must end before the next begins. */
export class Network {
  private readonly kernel: Kernel;
  private readonly layers: (Layer & { at: number })[];
  private readonly weightsEnd: number;
  private readonly tapsAt: number;
  private free = 0;

  constructor(module: WebAssembly.Module, file: Uint8Array) {
    this.kernel = new WebAssembly.Instance(module).exports as unknown as Kernel;
    const bodyAt = 4 + new DataView(file.buffer, file.byteOffset).getUint32(0, true);
    const layers = JSON.parse(new TextDecoder().decode(file.subarray(4, bodyAt))) as Layer[];
    let at = this.allocate(file.length - bodyAt);
    this.tapsAt = this.allocate(0);
    this.grown().set(file.subarray(bodyAt), at);
    this.weightsEnd = this.free;
    this.layers = layers.map((layer, index) => {
      const placed = { ...layer, at };
      at += layer.channels * (4 + 2 * layer.kernel[0] * layer.kernel[1] * (layers[index - 1]?.channels ?? 1));
      return placed;
    });
  }

  private allocate(bytes: number): number {
    const at = this.free;
    this.free += 16 * Math.ceil(bytes / 16) + SLACK_BYTES;
    return at;
  }

  /** The memory, with room for all that is allocated. Each growth sets off the garbage collector, so a run has only one. */
  private grown(): Uint8Array {
    const { memory } = this.kernel;
    if (this.free > memory.buffer.byteLength)
      memory.grow(Math.ceil((this.free - memory.buffer.byteLength) / PAGE_BYTES));
    return new Uint8Array(memory.buffer);
  }

  /** A result may be added to and passed on, so each but the last has room for the widest padding. */
  private store(width: number, height: number, channels: number, isLast: boolean): Stored {
    const widest = (way: 0 | 1): number => (isLast ? 0 : Math.max(...this.layers.map(({ padding }) => padding[way])));
    const stored: Stored = { width, height, channels, border: [widest(0), widest(1)], at: 0 };
    const start = this.allocate(rowBytes(stored) * (height + 2 * stored.border[0]));
    return { ...stored, at: start + stored.border[0] * rowBytes(stored) + 2 * stored.border[1] * channels };
  }

  /** For each layer, where its own result goes, and what it passes on. */
  private plan(input: Stored): { own: Stored; passed: Stored }[] {
    const places: { own: Stored; passed: Stored }[] = [];
    for (const [index, { channels, kernel, stride, padding, dilation, onto }] of this.layers.entries()) {
      const from = places.at(-1)?.passed ?? input;
      const [height, width] = [from.height, from.width].map(
        (length, way) => Math.floor((length + 2 * padding[way] - dilation * (kernel[way] - 1) - 1) / stride[way]) + 1,
      );
      const own = this.store(width, height, channels, index === this.layers.length - 1);
      places.push({ own, passed: onto === null ? own : places[onto].passed });
    }
    return places;
  }

  private *convolve(input: Stored, output: Stored, index: number, stage: string): Job<void> {
    const { channels, kernel, stride, padding, dilation, shift, at } = this.layers[index];
    const { width, height } = output;
    const pixel = 2 * input.channels;
    // Without dilation, a row of the kernel lies in one run of memory.
    const tapsPerRow = dilation === 1 ? 1 : kernel[1];
    const taps = Array.from(
      { length: kernel[0] * tapsPerRow },
      (_, tap) => dilation * (Math.floor(tap / tapsPerRow) * rowBytes(input) + (tap % tapsPerRow) * pixel),
    );
    new Int32Array(this.kernel.memory.buffer, this.tapsAt).set(taps);
    const [run, least] = [(pixel * kernel[1]) / tapsPerRow, index < this.layers.length - 1 ? 0 : NO_FLOOR];
    const corner = input.at - padding[0] * rowBytes(input) - padding[1] * pixel;
    const step = stride[1] * pixel;
    for (let y = 0; y < height; y++) {
      if (y % ROWS_PER_STEP === 0) yield { stage, done: (index + y / height) / this.layers.length };
      const [from, to] = [corner + y * stride[0] * rowBytes(input), output.at + y * rowBytes(output)];
      this.kernel.convolveRow(from, step, this.tapsAt, taps.length, run, at, channels, shift, least, to, width);
    }
  }

  private add(part: Stored, sum: Stored): void {
    const halving = Number(sum.width !== part.width);
    for (let y = 0; y < sum.height; y++) {
      const [from, to] = [part.at + (y >> halving) * rowBytes(part), sum.at + y * rowBytes(sum)];
      this.kernel.addRow(from, halving, sum.channels, to, sum.width);
    }
  }

  /** The input has one channel. The result lies in the network's memory, and lasts until the next run. */
  *run(picture: Omit<Tensor, 'channels'>, stage: string): Job<Tensor> {
    this.free = this.weightsEnd;
    let last = this.store(picture.width, picture.height, 1, false);
    const places = this.plan(last);
    const bytes = this.grown();
    const words = new Int16Array(bytes.buffer);
    for (let y = 0; y < picture.height; y++)
      words.set(picture.data.subarray(y * picture.width, (y + 1) * picture.width), (last.at + y * rowBytes(last)) / 2);
    for (const [index, { own, passed }] of places.entries()) {
      clearBorder(bytes, last);
      yield* this.convolve(last, own, index, stage);
      if (passed !== own) this.add(own, passed);
      last = passed;
    }
    const { width, height, channels, at } = last;
    return { width, height, channels, data: words.subarray(at / 2, at / 2 + width * height * channels) };
  }
}
