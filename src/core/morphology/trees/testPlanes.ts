import fc from 'fast-check';
import type { Plane } from './plane';
import type { Adjacency, Tree } from './tree';

const SAMPLE_TYPES = [
  { Type: Uint8Array, scale: 1, offset: 0 },
  { Type: Uint16Array, scale: 257, offset: 0 },
  { Type: Int32Array, scale: 1e6, offset: -3e6 },
  { Type: Float32Array, scale: 0.25, offset: -0.5 },
  { Type: Float64Array, scale: 0.125, offset: -1 },
];

/** Small pictures of every sample type, from two levels, which makes plateaus and ties, to many. */
export const planes: fc.Arbitrary<Plane> = fc
  .tuple(
    fc.integer({ min: 1, max: 8 }),
    fc.integer({ min: 1, max: 7 }),
    fc.constantFrom(1, 3, 255),
    fc.constantFrom(...SAMPLE_TYPES),
  )
  .chain(([width, height, top, { Type, scale, offset }]) =>
    fc
      .array(fc.nat(top), { minLength: width * height, maxLength: width * height })
      .map((levels) => ({ width, height, data: new Type(levels.map((level) => level * scale + offset)) })),
  );

export const adjacencies = fc.constantFrom<Adjacency>(4, 8);

export function neighboursOf({ width, data }: Plane, adjacency: Adjacency, pixel: number): number[] {
  return [...data.keys()].filter((other) => {
    const across = Math.abs((other % width) - (pixel % width));
    const down = Math.abs(Math.floor(other / width) - Math.floor(pixel / width));
    return (adjacency === 4 ? across + down : Math.max(across, down)) === 1;
  });
}

/** The pixels of each inner node, in rising order, found by climbing from every pixel. */
export function pixelsOfNodes({ parent, nodeOf }: Tree): number[][] {
  const lists = Array.from(parent, (): number[] => []);
  nodeOf.forEach((node, pixel) => {
    for (; node !== parent[node]; node = parent[node]) lists[node].push(pixel);
    lists[node].push(pixel);
  });
  return lists;
}
