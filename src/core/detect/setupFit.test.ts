import { expect, test } from 'vitest';
import { trueDocument } from '../../generator/caseFiles';
import { smallPage } from '../../testing/generatedPages';
import { carryLayout } from '../document/edits/transform';
import { runToEnd } from '../job';
import { Pipeline } from '../pipeline/pipeline';
import { IDENTITY } from '../raster/planeMap';
import { findSetupShift, followShift } from './setupFit';

async function fit(seed, misplace) {
  const page = await smallPage(
    seed,
    (style) =>
      Object.assign(style, { isHorizontal: false, isCounts: true, panel: 'baseline', series: 'silhouette', gap: 10 }),
    { room: 70 },
  );
  const document = trueDocument(page);
  carryLayout(document, { ...IDENTITY, ...misplace });
  const shift = findSetupShift(runToEnd(new Pipeline(page.picture).ink(document)), document);
  return { notice: followShift(document, shift), frame: document.frame, truth: trueDocument(page).frame };
}

test.each([1, 2, 3, 4])('a set-up that fits is left alone (seed %i)', async (seed) => {
  const { notice, frame, truth } = await fit(seed, {});
  expect([notice, frame.left]).toEqual([null, expect.closeTo(truth.left)]);
});

test('a set-up that lies a little to the side is moved back', async () => {
  const { notice, frame, truth } = await fit(1, { dx: -11 });
  expect(notice).toContain('moved');
  expect(Math.abs(frame.left - truth.left)).toBeLessThan(0.6);
  expect(frame.top).toBeCloseTo(truth.top);
});

test.each([1, 2, 3, 4])('a set-up for another size is refused (seed %i)', async (seed) => {
  for (const size of [0.87, 1.15])
    await expect(fit(seed, { xx: size, yy: size })).rejects.toThrow('does not fit this picture');
});
