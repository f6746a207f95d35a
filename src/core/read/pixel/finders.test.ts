import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyMask, maskOf, Sketch } from '../../../testing/testPictures';
import { findCrossColumnParts } from '../../raster/crossColumnParts';
import { subtractRuns } from '../../raster/runAlgebra';
import { runsOfMask } from '../../raster/runs';
import { toBinary, toGrey } from './binarize';
import { findPartsAtColumnEnds } from './columnEndParts';
import { estimateColumnStarts } from './columnStarts';
import { findDisconnectedParts } from './disconnectedParts';
import { centreStarts, findHorizontalLines, findVerticalLines } from './lines';
import { columnsFromStarts } from './series';
import { findSmallParts } from './smallParts';
import { findXAxes } from './xAxes';
import { findYAxes } from './yAxes';

const greyOf = (sketch: Sketch) => toGrey(sketch, { left: 0, top: 0, right: sketch.width, bottom: sketch.height });
const columns = columnsFromStarts([0, 6], 12);

test('ink is what adds up to at most 690', () => {
  const sketch = new Sketch(3, 1).fill(0, 0, 1, 1).fill(1, 0, 2, 1, [230, 230, 230]).fill(2, 0, 3, 1, [231, 230, 230]);
  expect([...greyOf(sketch).data]).toEqual([1, 231, 0]);
});

test('a column starts where the ink doubles', () => {
  expect(estimateColumnStarts(maskOf('##...#...', '#....###.', '#....#...'))).toEqual([0, 5]);
});

test('thin lines are spared, thick ones are cut to width, and starts move to their middle', () => {
  const options = { fraction: 0.8, minWidth: 2, maxWidth: 2 };
  expect(findHorizontalLines(maskOf('###', '#..', '###', '###', '###'), options).remembered).toEqual([2, 3]);
  const { remembered } = findVerticalLines(maskOf('##..#', '###.#'), options);
  expect(centreStarts([0, 4], remembered)).toEqual([1, 4]);
});

test('an axis goes with its ticks, and the data stay', () => {
  const level = new Sketch(100, 100).fill(0, 96, 100, 98).fill(20, 98, 21, 100).fill(0, 10, 50, 20);
  expect(findXAxes(toBinary(greyOf(level))).selection).toEqual([96, 0, 100, 97, 0, 100, 98, 20, 21, 99, 20, 21]);
  const upright = new Sketch(100, 100).fill(10, 0, 12, 100).fill(8, 50, 10, 51).fill(12, 10, 40, 20);
  const grey = greyOf(upright);
  const left = subtractRuns(runsOfMask(toBinary(grey)), findYAxes(grey, [[10, 100]]).selection);
  expect(left).toEqual(runsOfMask(toBinary(greyOf(new Sketch(100, 100).fill(12, 10, 40, 20)))));
});

test('a diagram without y-axes loses nothing', () => {
  expect(findYAxes(greyOf(new Sketch(12, 20).fill(0, 0, 4, 2)), columns).selection).toEqual([]);
});

test('each part finder takes its own kind of part', () => {
  const mask = maskOf('##..#.##....', '............', '....####....');
  expect(findDisconnectedParts(mask, columns, { fromLast: 2, fromStart: 3 })).toEqual([0, 4, 5]);
  expect(findPartsAtColumnEnds(mask, columns)).toEqual([2, 4, 6]);
  expect(findCrossColumnParts(mask, columns, 2)).toEqual([2, 4, 8]);
  expect(findSmallParts(mask, 2)).toEqual([0, 4, 5]);
});

test('finders select nothing but ink', () => {
  const property = fc.property(anyMask(12, 9), (mask) => {
    const selections = [
      findXAxes(mask).selection,
      findYAxes({ ...mask, data: mask.bits }, columns).selection,
      findHorizontalLines(mask).selection,
      findVerticalLines(mask).selection,
      findDisconnectedParts(mask, columns, { fromLast: 1, fromStart: 2, crossColumn: true }),
      findPartsAtColumnEnds(mask, columns),
    ];
    for (const selection of selections) expect(subtractRuns(selection, runsOfMask(mask))).toEqual([]);
  });
  fc.assert(property, { seed: 1 });
});
