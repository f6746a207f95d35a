import { expect, test } from 'vitest';
import { CONVENTIONS, plain } from '../../testing/conventions';
import { digitizePicture, faultsOf, smallPage } from '../../testing/generatedPages';
import { openDoubts } from '../document/subjects';
import { runToEnd } from '../job';
import { NO_TRANSFORM } from '../document/document';
import { workingPicture } from '../document/transform';

const SEED = 800_000_001;
const PAGES = 4;

// A seed also chooses the data, the lettering and what stands behind and beside the panels, any of which may spoil a
// page. `npm run check:generated` tells how many fresh ones are read.
test.each(Object.keys(CONVENTIONS))(
  'at least half of a run of pages are read from their pictures alone: %s',
  async (name) => {
    const spoilt = [];
    for (let seed = SEED; seed < SEED + PAGES; seed++) {
      const page = await smallPage(seed, plain(CONVENTIONS[name]));
      const faults = faultsOf((await digitizePicture(page.picture)).table, page);
      if (faults.length > 0) spoilt.push(`${seed}: ${faults.join(', ')}`);
    }
    console.log('CV', name, spoilt.join('; ')); //DBG
    expect(spoilt.length, spoilt.join('; ')).toBeLessThanOrEqual(PAGES / 2);
  },
);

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
