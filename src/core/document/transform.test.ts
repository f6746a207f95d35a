import fc from 'fast-check';
import { produce } from 'immer';
import { expect, test } from 'vitest';
import { Sketch } from '../../testing/testPictures';
import { runToEnd } from '../job';
import { Pipeline } from '../pipeline/pipeline';
import { areaOfRuns, runsOfMask } from '../raster/runs';
import { NO_TRANSFORM, newDocument, type Transform } from './document';
import { addCleanup } from './edits/cleanups';
import { addColumn } from './edits/columns';
import { addScaleMark } from './edits/scales';
import { setResolution } from './edits/source';
import { setTransform } from './edits/transform';
import { carryRuns, cropped, flipped, sourcePoint, straightened, turned, workingPoint, workingSize } from './transform';

const size = { width: 120, height: 80 };
const transforms: fc.Arbitrary<Transform> = fc.record({
  crop: fc.constantFrom(null, { left: 7, top: 4, right: 110, bottom: 75 }),
  mirrored: fc.boolean(),
  quarterTurns: fc.integer({ min: 0, max: 3 }),
  scale: fc.constantFrom(0.5, 1, 1.7),
  rotation: fc.constantFrom(0, -4, 1.3),
});
const near = ({ x, y }: { x: number; y: number }) => ({ x: expect.closeTo(x, 6), y: expect.closeTo(y, 6) });
const options = { seed: 4, numRuns: 40 };

test('points go there and back, and flips and turns act on the picture as it is seen', () => {
  const holds = fc.property(transforms, (transform) => {
    const point = { x: 31, y: 22 };
    const { x, y } = workingPoint(point, transform, size);
    expect(sourcePoint({ x, y }, transform, size)).toEqual(near(point));
    if (transform.scale !== 1) return;
    const { width, height } = workingSize(transform, size);
    expect(workingPoint(point, flipped(transform, 'left-right'), size)).toEqual(near({ x: width - x, y }));
    expect(workingPoint(point, flipped(transform, 'top-bottom'), size)).toEqual(near({ x, y: height - y }));
    expect(workingPoint(point, turned(transform, 1), size)).toEqual(near({ x: y, y: width - x }));
  });
  fc.assert(holds, options);
});

test.each([
  [{ x: 90, y: 14 }, 'y'],
  [{ x: 6, y: 70 }, 'x'],
] as const)('two points are made level or plumb: %o', (end, same) => {
  const start = { x: 10, y: 10 };
  const transform = straightened(NO_TRANSFORM, end, start);
  expect(Math.abs(transform.rotation)).toBeLessThan(5);
  expect(workingPoint(end, transform, size)[same]).toBeCloseTo(workingPoint(start, transform, size)[same], 6);
});

test('erased ink stays erased under any transform, and other ink stays', () => {
  const source = new Sketch(120, 80).fill(30, 20, 33, 60).fill(70, 30, 90, 50);
  const stroke = Array.from({ length: 40 }, (_, i) => [20 + i, 30, 33]).flat();
  const document = produce(newDocument('a.png'), (draft) =>
    addCleanup(draft, { label: '', role: 'erase', runs: stroke }),
  );
  const pipeline = new Pipeline(source);
  const holds = fc.property(transforms, (transform) => {
    const left = runsOfMask(runToEnd(pipeline.cleaned({ ...document, transform })).mask);
    expect(areaOfRuns(left)).toBeGreaterThanOrEqual(390 * transform.scale ** 2);
    for (let i = 0; i < left.length; i += 3) {
      expect(sourcePoint({ x: left[i + 1], y: left[i] }, transform, size).x).toBeGreaterThan(60);
    }
  });
  fc.assert(holds, options);
});

test('a quarter turn carries pixels exactly', () => {
  expect(carryRuns([2, 10, 12], NO_TRANSFORM, turned(NO_TRANSFORM, 1), size)).toEqual([108, 2, 3, 109, 2, 3]);
});

const laidOut = produce(newDocument('a.pdf'), (draft) => {
  draft.source.dpi = 100;
  draft.frame = { left: 20, top: 10, right: 100, bottom: 70 };
  draft.depthAxis.marks = [{ px: 10, value: 0 }];
  const id = addColumn(draft, 20)!;
  addScaleMark(draft, id, { px: 60, value: 50 }, []);
  draft.samples.pinned = [{ id: 's', y: 30, accepted: [], corrections: { [id]: { type: 'position', x: 40 } } }];
  addCleanup(draft, { label: '', role: 'erase', runs: [30, 40, 41] });
});
const under = (transform: Transform) => produce(laidOut, (draft) => setTransform(draft, transform, size));

test('the layout follows a crop and a change of size', () => {
  const document = under({ ...cropped(NO_TRANSFORM, { left: 10, top: 5, right: 110, bottom: 75 }, size), scale: 2 });
  expect(document.frame).toEqual({ left: 20, top: 10, right: 180, bottom: 130 });
  expect(document.columns[0]).toMatchObject({ start: 20, scale: { marks: [{ px: 100 }] } });
  expect(document.samples.pinned[0]).toMatchObject({ y: 50, corrections: { [document.columns[0].id]: { x: 60 } } });
});

test('only what a flip or a turn makes meaningless is cleared, and no crop cuts a column off', () => {
  expect(under(flipped(NO_TRANSFORM, 'top-bottom'))).toMatchObject({
    columns: [{ start: 20 }],
    depthAxis: { marks: [{ px: 70 }] },
  });
  expect(under(flipped(NO_TRANSFORM, 'left-right'))).toMatchObject({ columns: [], depthAxis: { marks: [{ px: 10 }] } });
  expect(under(turned(NO_TRANSFORM, 1))).toMatchObject({
    frame: { left: 10, bottom: 100 },
    columns: [],
    depthAxis: { marks: [] },
  });
  expect(() => under({ ...NO_TRANSFORM, crop: { left: 50, top: 0, right: 120, bottom: 80 } })).toThrow('Column 1');
});

test('another resolution keeps marks and clean-up on their ink, however the page is rounded', () => {
  const before = under(flipped(NO_TRANSFORM, 'top-bottom'));
  const { transform, cleanups, depthAxis } = produce(before, (draft) => setResolution(draft, 300, size));
  const rendered = { width: 358, height: 238 };
  expect(sourcePoint({ x: 0, y: depthAxis.marks[0].px }, transform, rendered).y).toBeCloseTo(30, 6);
  const runs = carryRuns(cleanups[0].runs, cleanups[0].transform, transform, rendered);
  const middle = 3 * Math.floor(runs.length / 6);
  const centre = { x: (runs[middle + 1] + runs[middle + 2]) / 2, y: runs[middle] + 0.5 };
  expect(sourcePoint(centre, transform, rendered)).toEqual(near({ x: 121.5, y: 91.5 }));
});
