import { expect, test } from 'vitest';
import { CONVENTIONS, plain } from '../../testing/conventions';
import { digitizePicture, faultsOf, smallPage } from '../../testing/generatedPages';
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
  expect(faultsOf(table, page)).not.toContain('depths');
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
  const page = await smallPage(
    SEED,
    plain(() => {}),
  );
  const changed = runToEnd(workingPicture(page.picture, { ...NO_TRANSFORM, ...CHANGES[name] }));
  expect(faultsOf((await digitizePicture(changed)).table, page)).toEqual([]);
});

test('a column that the user has lost is asked about', async () => {
  const page = await smallPage(
    SEED,
    plain(() => {}),
  );
  const { document, detectAgain } = await digitizePicture(page.picture);
  const { name } = document.columns.splice(1, 1)[0];
  await detectAgain(['names']);
  expect(openDoubts(document).map(({ message }) => message)).toContain(`“${name}” has no column. Is one missing?`);
});
