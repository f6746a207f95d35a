import { expect, test } from 'vitest';
import { runToEnd } from '../job';
import { columnGeometry } from '../project/columns';
import { findInk } from '../raster/ink';
import { intersectRuns } from '../raster/runAlgebra';
import { areaOfRuns } from '../raster/runs';
import { BLACK } from '../testing/canvas';
import { COLUMN_STYLES } from '../testing/columnStyles';
import { drawDiagram } from '../testing/drawDiagram';
import { FINDERS, type FinderId, initialValues } from './finders';
import { runsOfBox } from './shapes';

const box = (left: number, top: number, right: number, bottom: number) => ({ left, top, right, bottom });
const EXTRAS = {
  speck: box(100, 23, 102, 25),
  atEnd: box(150, 24, 159, 30),
  grid: box(340, 20, 342, 420),
};

function drawn(extras: (keyof typeof EXTRAS)[], mirrored = false) {
  const { picture, document, zones } = drawDiagram([COLUMN_STYLES.silhouette], {
    mirrored,
    decorate(canvas) {
      for (const { left, top, right, bottom } of extras.map((name) => EXTRAS[name]))
        canvas.rectangle(left, top, right, bottom, BLACK);
    },
  });
  const ink = runToEnd(findInk(picture, document.ink));
  const columns = document.columns.map((_, index) => columnGeometry(document, index));
  const plot = { ink, mask: ink.mask, strokeWidth: ink.strokeWidth, frame: document.frame!, columns };
  const find = (id: FinderId, values = {}) =>
    runToEnd(FINDERS[id].find(plot, { ...initialValues(FINDERS[id], ink.strokeWidth), ...values }));
  return { find, zones };
}

test('the finders of parts take what was added, and none of the curves', () => {
  const { find } = drawn(['speck', 'atEnd']);
  expect(find('small')).toEqual(runsOfBox(EXTRAS.speck));
  expect(find('small', { size: 4 })).toEqual([]);
  expect(find('columnEnds')).toEqual(runsOfBox(box(150, 24, 157, 30)));
  expect(areaOfRuns(find('disconnected'))).toBe(4 + 7 * 6);
  expect(areaOfRuns(find('disconnected', { minGap: 60 }))).toBeLessThan(7 * 6);
});

test('curves that grow from the right are not parts at the end', () => {
  const { find } = drawn(['speck'], true);
  expect(find('columnEnds')).toEqual([]);
  expect(find('disconnected')).toEqual(runsOfBox(EXTRAS.speck));
});

test('lines are found where they are bare, and neither baselines nor wide curves pass for them', () => {
  const { find, zones } = drawn(['grid']);
  const upright = find('verticalLines');
  expect(intersectRuns(upright, runsOfBox(EXTRAS.grid))).toEqual(upright);
  expect(areaOfRuns(upright)).toBeGreaterThan(700);
  const rows = find('horizontalLines').filter((_, i) => i % 3 === 0);
  expect(new Set(rows.map((y) => zones.findIndex((zone) => Math.abs(zone - y - 0.5) < 2)))).toEqual(new Set([0, 1]));
  expect(find('horizontalLines', { minWidth: 5 })).toEqual([]);
});
