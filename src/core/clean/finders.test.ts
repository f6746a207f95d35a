import { expect, test } from 'vitest';
import { BLACK } from '../../testing/canvas';
import { COLUMN_STYLES } from '../../testing/columnStyles';
import { drawDiagram } from '../../testing/drawDiagram';
import { columnGeometry } from '../document/columns';
import { runToEnd } from '../job';
import { findInk } from '../morphology/ink/findInk';
import { without } from '../raster/masks';
import { intersectRuns } from '../raster/runAlgebra';
import { areaOfRuns } from '../raster/runs';
import { FINDERS, type FinderId, initialValues } from './finders';
import { findCrossingParts, findSpecks } from './findParts';
import { runsOfBox } from './shapes';

const box = (left: number, top: number, right: number, bottom: number) => ({ left, top, right, bottom });
const EXTRAS = {
  speck: box(100, 23, 102, 25),
  atEnd: box(150, 24, 159, 30),
  nextLetter: box(104, 23, 106, 25),
  across: box(370, 24, 432, 28),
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
  return { find, plot, zones };
}

test('the finders of parts take what was added, and none of the curves', () => {
  const { find } = drawn(['speck', 'atEnd']);
  expect(find('small', { size: 5 })).toEqual(runsOfBox(EXTRAS.speck));
  expect(find('small', { size: 4 })).toEqual([]);
  expect(find('columnEnds')).toEqual(runsOfBox(box(150, 24, 157, 30)));
  expect(areaOfRuns(find('disconnected'))).toBe(4 + 7 * 6);
  expect(areaOfRuns(find('disconnected', { minGap: 80 }))).toBe(7 * 6);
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

test('a word is disconnected as a whole', () => {
  expect(areaOfRuns(drawn(['speck', 'nextLetter']).find('disconnected'))).toBe(8);
});

test('a feature across two columns is found once the axes are gone, and curves joined by lines never are', () => {
  expect(drawn([]).find('crossColumn')).toEqual([]);
  const { plot } = drawn(['across']);
  const mask = without(plot.mask, runsOfBox(box(400, 28, 412, 420)));
  expect(intersectRuns(runToEnd(findCrossingParts({ ...plot, mask }, { size: 50 })), runsOfBox(EXTRAS.across))).toEqual(
    runsOfBox(EXTRAS.across),
  );
});

test('a small value left alone on its baseline is no speck', () => {
  const { plot } = drawn(['speck']);
  const mask = without(plot.mask, runsOfBox(box(25, 24, 40, 27)));
  expect(runToEnd(findSpecks({ ...plot, mask }, { size: 30 }))).toEqual(runsOfBox(EXTRAS.speck));
});
