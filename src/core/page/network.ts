import type { Size } from '../space';

/** Numbers in a network are 16-bit integers, and this one stands for 1. */
export const ONE = 256;

/** As training/network.py writes it. Pairs are height, then width. */
interface Layer {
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

/** A picture whose rows are made when they are asked for. */
export interface Rows<Row> extends Size {
  row(y: number): Row;
}

/** A pixel's channels lie side by side. A row lies in the network's memory, and lasts until the next is asked for. */
export interface Scores extends Rows<Int16Array> {
  channels: number;
}

export type Direction = 'down' | 'up';

/** src/models/kernel/convolve.ts describes the arguments. */
interface Kernel {
  memory: WebAssembly.Memory;
  convolveRow(...addressesAndSizes: number[]): void;
  addRow(...addressesAndSizes: number[]): void;
}

/** What a layer gives. Only its latest rows are kept, in a ring, each between zeros that serve the next layer as padding. */
interface Plane extends Size {
  channels: number;
  /** Writes a row to an address. */
  make(y: number, to: number): void;
  /** How many of its rows go into one of the next plane. */
  reach: number;
  /** How many rows must be kept so that none is made twice. */
  kept: number;
  /** The row in each place of the ring. */
  held: number[];
  at: number;
}

const PAGE_BYTES = 65536;
/** The kernel reads and writes up to so many pixels beyond the end of a row. */
const SLACK = 8;
/** Room for the address of each tap of a layer. */
const TAP_BYTES = 256;
const NO_FLOOR = -32768;

const aligned = (bytes: number): number => 16 * Math.ceil(bytes / 16);
const extentOf = ({ kernel, dilation }: Layer, way: number): number => dilation * (kernel[way] - 1) + 1;

function newPlane({ width, height }: Size, channels: number, make: Plane['make']): Plane {
  return { width, height, channels, make, reach: 1, kept: 1, held: [], at: 0 };
}

/**
 * A convolutional network that works row by row, so its memory stays small enough for the processor's caches, and two
 * threads can start from opposite ends of a picture. It has one memory: a run ends when the next begins.
 */
export class Network {
  private readonly kernel: Kernel;
  private readonly layers: (Layer & { at: number })[];
  private readonly tapsAt: number;
  /** The widest padding, in pixels. */
  private readonly border: number;
  /** A row of them, which stands in for those above and below a plane. */
  private readonly zerosAt: number;
  private words = new Int16Array();
  private taps = new Int32Array();

  constructor(module: WebAssembly.Module, file: Uint8Array) {
    this.kernel = new WebAssembly.Instance(module).exports as unknown as Kernel;
    const bodyAt = 4 + new DataView(file.buffer, file.byteOffset).getUint32(0, true);
    const layers = JSON.parse(new TextDecoder().decode(file.subarray(4, bodyAt))) as Layer[];
    let at = 0;
    this.layers = layers.map((layer, index) => {
      const placed = { ...layer, at };
      at += layer.channels * (4 + 2 * layer.kernel[0] * layer.kernel[1] * (layers[index - 1]?.channels ?? 1));
      return placed;
    });
    this.border = Math.max(...layers.map(({ padding }) => padding[1]));
    this.tapsAt = aligned(at);
    this.zerosAt = this.tapsAt + TAP_BYTES;
    this.reserve(this.zerosAt);
    new Uint8Array(this.words.buffer).set(file.subarray(bodyAt));
  }

  private reserve(bytes: number): void {
    const { memory } = this.kernel;
    if (bytes <= memory.buffer.byteLength) return;
    memory.grow(Math.ceil((bytes - memory.buffer.byteLength) / PAGE_BYTES));
    this.words = new Int16Array(memory.buffer);
    this.taps = new Int32Array(memory.buffer, this.tapsAt, TAP_BYTES / 4);
  }

  private rowBytes({ width, channels }: Plane): number {
    return aligned(2 * channels * (width + 2 * this.border + SLACK));
  }

  /** The address of the row's first pixel. */
  private rowAt(plane: Plane, y: number): number {
    const side = this.border * plane.channels;
    if (y < 0 || y >= plane.height) return this.zerosAt + 2 * side;
    const place = y % plane.kept;
    const at = plane.at + place * this.rowBytes(plane) + 2 * side;
    if (plane.held[place] === y) return at;
    plane.make(y, at);
    plane.held[place] = y;
    const end = at / 2 + plane.width * plane.channels;
    this.words.fill(0, at / 2 - side, at / 2).fill(0, end, end + side);
    return at;
  }

  private convolved(input: Plane, index: number, direction: Direction): Plane {
    const layer = this.layers[index];
    const { channels, kernel, stride, padding, dilation, shift, at } = layer;
    const [height, width] = [input.height, input.width].map(
      (length, way) => Math.floor((length + 2 * padding[way] - extentOf(layer, way)) / stride[way]) + 1,
    );
    const pixel = 2 * input.channels;
    // Without dilation, a row of the kernel lies in one run of memory.
    const tapsPerRow = dilation === 1 ? 1 : kernel[1];
    const [tapCount, run, step] = [kernel[0] * tapsPerRow, (pixel * kernel[1]) / tapsPerRow, stride[1] * pixel];
    const least = index < this.layers.length - 1 ? 0 : NO_FLOOR;
    const rows = Array.from({ length: kernel[0] }, () => 0);
    input.kept = input.reach = extentOf(layer, 0);
    return newPlane({ width, height }, channels, (y, to) => {
      for (let i = 0; i < rows.length; i++) {
        const row = direction === 'down' ? i : rows.length - 1 - i;
        rows[row] = this.rowAt(input, y * stride[0] + row * dilation - padding[0]);
      }
      for (let tap = 0; tap < tapCount; tap++)
        this.taps[tap] = rows[Math.floor(tap / tapsPerRow)] + ((tap % tapsPerRow) * dilation - padding[1]) * pixel;
      this.kernel.convolveRow(this.tapsAt, tapCount, run, step, at, channels, shift, least, to, width);
    });
  }

  /** `between` are the planes from `base` to `part`. They look ahead, and `base` must keep its rows meanwhile. */
  private added(part: Plane, base: Plane, between: readonly Plane[]): Plane {
    const halving = Number(base.height !== part.height);
    base.kept = between.reduce((rows, { reach, height }) => rows + Math.ceil((reach * base.height) / height), 0);
    return newPlane(base, base.channels, (y, to) => {
      const from = this.rowAt(part, y >> halving);
      this.kernel.addRow(from, halving, this.rowAt(base, y), base.channels, to, base.width);
    });
  }

  private place(planes: readonly Plane[]): void {
    const zerosEnd = this.zerosAt + Math.max(...planes.map((plane) => this.rowBytes(plane)));
    let free = zerosEnd;
    for (const plane of planes) {
      plane.at = free;
      free += Math.min(plane.kept, plane.height) * this.rowBytes(plane);
    }
    this.reserve(free);
    this.words.fill(0, this.zerosAt / 2, zerosEnd / 2);
  }

  /** The picture has one channel. Rows may be asked for in any order, but cost least one after the other in that direction. */
  run(picture: Rows<ArrayLike<number>>, direction: Direction = 'down'): Scores {
    let last = newPlane(picture, 1, (y, to) => this.words.set(picture.row(y), to / 2));
    const [planes, results] = [[last], [] as Plane[]];
    for (const [index, { onto }] of this.layers.entries()) {
      planes.push((last = this.convolved(last, index, direction)));
      if (onto !== null)
        planes.push((last = this.added(last, results[onto], planes.slice(planes.indexOf(results[onto])))));
      results.push(last);
    }
    this.place(planes);
    const { width, height, channels } = last;
    const row = (y: number): Int16Array => {
      const start = this.rowAt(last, y) / 2;
      return this.words.subarray(start, start + width * channels);
    };
    return { width, height, channels, row };
  }
}
