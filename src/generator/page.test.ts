import { expect, test } from 'vitest';
import { calibrate } from '../core/document/axis';
import { runToEnd } from '../core/job';
import { LABELS } from '../core/page/labels';
import { Pipeline } from '../core/pipeline/pipeline';
import { mapPoint } from '../core/raster/planeMap';
import { deriveTable } from '../core/table/table';
import { cellScores, tallyCells } from '../testing/cellScores';
import { smallPage } from '../testing/generatedPages';
import { factsOf, trueDepths, trueDocument } from './caseFiles';
import { paintLabels } from './paint/paintLabels';

test('a seed gives the same page every time, and another seed another', async () => {
  const [first, again, other] = await Promise.all(
    [5, 5, 6].map(async (seed) =>
      Buffer.from((await smallPage(seed, undefined, { medium: 'grey scan' })).picture.data),
    ),
  );
  expect(first.equals(again)).toBe(true);
  expect(first.equals(other)).toBe(false);
});

test.each([1, 2, 3])('the true table is what the picture shows (seed %i)', async (seed) => {
  const page = await smallPage(seed, (style) => Object.assign(style, { series: 'bars', isCounts: true }));
  const document = trueDocument(page);
  const { rows, series } = deriveTable(document, runToEnd(new Pipeline(page.picture).reading(document)));
  const { peaks, columns } = factsOf(page);
  expect(peaks.length).toBeGreaterThan(1);
  for (const { column, value, within } of peaks) {
    const index = series.findIndex(({ name }) => name === columns[column]);
    expect(Math.abs(Math.max(...rows.map(({ cells }) => cells[index].value ?? 0)) - value)).toBeLessThan(within);
  }
});

test('every line of text is labelled where it stands', async () => {
  const { sketch, toPicture, picture } = await smallPage(4);
  const size = { width: picture.width + (picture.width % 2), height: picture.height + (picture.height % 2) };
  const cells = paintLabels(sketch, toPicture, size);
  const centres = sketch.marks.flatMap((mark) => (mark.box ? mapPoint(toPicture, mark.box.centre) : []));
  expect(centres.length).toBeGreaterThan(5);
  for (const { x, y } of centres)
    expect((cells[(y >> 1) * (size.width / 2) + (x >> 1)] >> LABELS.indexOf('text')) & 1).toBe(1);
});

test.each(['broken', 'at samples', 'sample names'])('the set-up gives the true depths: %s', async (depthLabels) => {
  const page = await smallPage(1, (style) => Object.assign(style, { depthLabels }));
  const axis = calibrate(trueDocument(page).depthAxis);
  const depths = trueDepths(page);
  page.ys.forEach((y, k) => expect(axis.toValue(mapPoint(page.toUpright, { x: 0, y }).y)).toBeCloseTo(depths[k], 4));
});

test.each(['photographed', 'negative', 'warped'])('the set-up undoes how a page was captured: %s', async (capture) => {
  const page = await smallPage(1, (style) => Object.assign(style, { series: 'bars', isCounts: true }), { capture });
  const reading = runToEnd(new Pipeline(page.picture).reading(trueDocument(page)));
  expect(cellScores(tallyCells(reading, page)).cells).toBeGreaterThan(0.8);
});
