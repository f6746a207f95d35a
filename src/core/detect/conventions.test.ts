import { createCanvas, ImageData } from '@napi-rs/canvas';
import { expect, test } from 'vitest';
import { CONVENTIONS, plain } from '../../testing/conventions';
import { digitizePicture, faultsOf, smallPage } from '../../testing/generatedPages';
import { calibrate } from '../document/axis';
import { openDoubts } from '../document/subjects';
import { runToEnd } from '../job';
import { NO_TRANSFORM } from '../document/document';
import { workingPicture } from '../document/transform';

const SEED = 800_000_001;
const READ = 3;
/**
 * A seed also chooses the data, the lettering and what stands behind and beside the panels, any of which may spoil a
 * page. So many are spoilt before three have been read, and none of a convention that is not listed.
 */
const SPOILT = {
  bars: 3,
  'boxes with an inset zero': 8,
  'hollow curves': 1,
  'depths printed at the samples': 1,
  'measurements with names in strips': 1,
  'time along the bottom': 2,
  'names inside the panels': 7,
  'markers on stems': 1,
  'a hiatus': 3,
  'ticks inside every wall': 1,
};

test.each(Object.keys(CONVENTIONS))('diagrams are read from their pictures alone: %s', async (name) => {
  const [spoilt, most] = [[], SPOILT[name] ?? 0];
  for (let step = 0; step < READ + spoilt.length && spoilt.length <= most; step++) {
    const page = await smallPage(SEED + step, plain(CONVENTIONS[name]));
    const faults = faultsOf((await digitizePicture(page.picture)).table, page);
    if (faults.length > 0) spoilt.push(`page ${step}: ${faults.join(', ')}`);
  }
  expect(spoilt.length, spoilt.join('; ')).toBeLessThanOrEqual(most);
});

test.each([1, 2])('a broken depth axis is read in two parts, and asked about: page %i', async (step) => {
  const page = await smallPage(
    SEED + step,
    plain((style) => Object.assign(style, { depthLabels: 'broken' })),
  );
  const { document, table } = await digitizePicture(page.picture);
  // With the wrong number of columns, the depths would not be looked at.
  expect(faultsOf(table, page).join()).not.toMatch(/depths|columns/);
  expect(
    openDoubts(document)
      .map(({ message }) => message)
      .join(),
  ).toContain('seems to be broken');
});

const CHANGES = {
  'on its side': { quarterTurns: 1 },
  'upside down': { quarterTurns: 2 },
  crooked: { rotation: 1.5 },
  'white on black': { inverted: true },
};

test.each(Object.keys(CHANGES))('a page is set right: %s', async (name) => {
  const page = await smallPage(SEED, plain());
  const changed = runToEnd(workingPicture(page.picture, { ...NO_TRANSFORM, ...CHANGES[name] }));
  expect(faultsOf((await digitizePicture(changed)).table, page)).toEqual([]);
});

test('a column that the user has lost is asked about, until a column has its name', async () => {
  const page = await smallPage(SEED, plain());
  const { document, detectAgain } = await digitizePicture(page.picture);
  const [lost] = document.columns.splice(1, 1);
  await detectAgain(['names']);
  const question = `“${lost.name}” has no column. Is one missing?`;
  const asked = () => openDoubts(document).map(({ message }) => message);
  expect(asked()).toContain(question);
  document.columns.splice(1, 0, lost);
  expect(asked()).not.toContain(question);
});

test('dates that are written beside their levels are not offered as a second axis', async () => {
  const page = await smallPage(SEED, plain());
  const { document } = await digitizePicture(page.picture);
  const [axis, { top, bottom }] = [calibrate(document.depthAxis), document.frame];
  const { width, height, data } = page.picture;
  const canvas = createCanvas(width + 60, height).getContext('2d');
  Object.assign(canvas, { fillStyle: 'white', font: '17px "Packaged Serif"', textBaseline: 'middle' });
  canvas.fillRect(0, 0, width + 60, height);
  canvas.putImageData(new ImageData(new Uint8ClampedArray(data), width, height), 0, 0);
  canvas.fillStyle = 'black';
  for (const share of [0.1, 0.27, 0.41, 0.68, 0.9]) {
    const y = top + share * (bottom - top);
    canvas.fillText(axis.toValue(y).toFixed(0), width, y);
  }
  const dated = await digitizePicture(canvas.getImageData(0, 0, width + 60, height));
  expect(dated.document.detection.depthAxes).toHaveLength(1);
});
