import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import type { TreeOptions } from '../src/core/morphology/trees/buildTree';
import type { Plane } from '../src/core/morphology/trees/plane';

const TYPES = { uint8: Uint8Array, uint16: Uint16Array, int32: Int32Array, float64: Float64Array };

/** A bare number stands for that value everywhere, and null for NaN. */
export type Stored = number | null | (number | null)[];

export interface StoredOptions {
  adjacency?: TreeOptions['adjacency'];
  weight_function?: TreeOptions['weightFunction'];
  watershed_attribute?: TreeOptions['watershedAttribute'];
  markers?: string;
}

interface ReferenceFile<Case> {
  tolerance: number;
  images: Record<string, { width: number; height: number; dtype: keyof typeof TYPES; data: number[] }>;
  cases: Case[];
  ramps?: { width: number; height: number; num_nodes: number; area_sum: number }[];
}

interface Reference<Case> extends ReferenceFile<Case> {
  plane(name: string): Plane;
  treeOptions(options: StoredOptions): TreeOptions;
  expectClose(got: ArrayLike<number>, want: Stored, what: string): void;
}

export function readReference<Case>(name: string): Reference<Case> {
  const url = new URL(`../../shared/reference/morphology/${name}.json`, import.meta.url);
  const file = JSON.parse(readFileSync(url, 'utf8')) as ReferenceFile<Case>;
  function plane(image: string): Plane {
    const { width, height, dtype, data } = file.images[image];
    return { width, height, data: new TYPES[dtype](data) };
  }
  return {
    ...file,
    plane,
    treeOptions: ({ adjacency, weight_function, watershed_attribute, markers }) => ({
      adjacency,
      weightFunction: weight_function,
      watershedAttribute: watershed_attribute,
      markers: markers ? plane(markers) : undefined,
    }),
    expectClose(got, want, what) {
      const wanted = (Array.isArray(want) ? want : Array.from(got, () => want)).map((value) => value ?? NaN);
      const snapped = Array.from(got, (value, i) =>
        Math.abs(value - wanted[i]) <= file.tolerance * Math.max(1, Math.abs(wanted[i])) ? wanted[i] : value,
      );
      expect(snapped, what).toEqual(wanted);
    },
  };
}
