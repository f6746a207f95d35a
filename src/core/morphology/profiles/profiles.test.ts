import fc from 'fast-check';
import { expect, it } from 'vitest';
import { runToEnd } from '../../job';
import { mean, median } from '../../statistics';
import { attributeOf } from '../attributes/attributes';
import { buildTree } from '../trees/buildTree';
import { TooLargeError } from '../trees/memory';
import type { Plane } from '../trees/plane';
import { planes } from '../trees/testPlanes';
import { localFeatures } from './localFeatures';
import { computeProfiles } from './profiles';
import { patternSpectrum } from './spectrum';
import { differential, isCopy, strip, vectorize } from './stacks';

const ROW = { width: 7, height: 1, data: Uint8Array.of(5, 9, 5, 5, 0, 5, 5) };

const areaProfiles = (image: Plane, thresholds: number[]) =>
  runToEnd(computeProfiles(image, 'attribute', [{ attribute: 'area', thresholds }]));

it('stacks the closings, the picture and the openings in the picture’s own type', () => {
  expect(vectorize(areaProfiles(ROW, [2]))).toEqual({
    shape: [3, 1, 7],
    data: Uint8Array.of(9, 9, 5, 5, 5, 5, 5, ...ROW.data, 5, 5, 5, 5, 0, 5, 5),
  });
});

it('keeps the sign of a differential of unsigned images', () => {
  const [{ images }] = differential(strip(areaProfiles(ROW, [3, 2]), ({ operation }) => operation === 'thinning'));
  expect([...images[1].data]).toEqual([0, 0, 0, 0, 0, -5, -5]);
});

it('strips the unfiltered image, and refuses to join nothing', () => {
  const stacks = strip(areaProfiles(ROW, []), isCopy);
  expect(stacks).toMatchObject([{ images: [], description: { profiles: [] } }]);
  expect(() => vectorize(stacks)).toThrow('no image left');
});

it('counts the images in the memory that it asks for', () => {
  const job = (count: number) =>
    computeProfiles(ROW, 'attribute', [{ attribute: 'area', thresholds: Array(count).fill(2) }], { memoryLimit: 5000 });
  expect(job(1).next().done).toBe(false);
  expect(() => job(500).next()).toThrow(TooLargeError);
});

it('takes local features as a window gathered pixel by pixel does', () => {
  function mirror(at: number, length: number): number {
    if (length === 1) return 0;
    return at < 0 ? mirror(-at, length) : at >= length ? mirror(2 * (length - 1) - at, length) : at;
  }
  const holds = fc.property(planes, fc.constantFrom(1, 3, 9), (image, patchSize) => {
    const { width, height, data } = image;
    const stacks = runToEnd(
      localFeatures(areaProfiles(image, []), { functions: ['mean', 'median', 'min', 'max'], patchSize }),
    );
    const offsets = Array.from({ length: patchSize }, (_, i) => i - (patchSize >> 1));
    const windows = Array.from(data, (_, p) =>
      offsets.flatMap((dy) =>
        offsets.map((dx) => data[mirror(Math.floor(p / width) + dy, height) * width + mirror((p % width) + dx, width)]),
      ),
    );
    expect(stacks.map(({ images }) => [...images[0].data])).toEqual([
      windows.map(mean),
      windows.map(median),
      windows.map((window) => Math.min(...window)),
      windows.map((window) => Math.max(...window)),
    ]);
  });
  fc.assert(holds, { seed: 2018, numRuns: 60 });
  expect(() => runToEnd(localFeatures([], { patchSize: 4 }))).toThrow('odd');
});

it('shares the picture’s volume out among the bins of a spectrum', () => {
  const tree = runToEnd(buildTree(ROW, 'max'));
  const [x, y] = [
    { values: attributeOf(tree, 'area'), count: 3 },
    { values: attributeOf(tree, 'depth'), count: 1 },
  ];
  expect(patternSpectrum(tree, x, y, { normalized: false })).toMatchObject({
    xEdges: Float64Array.of(1, 3, 5, 7),
    bins: Float64Array.of(4 + 2 * 5, 4 * 5, 0),
  });
  const negative = { values: { inner: x.values.inner, leaf: -1 }, log: true };
  expect(() => patternSpectrum(tree, negative, y)).toThrow('logarithmic axis cannot run from -1');
});
