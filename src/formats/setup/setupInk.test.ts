import { expect, test } from 'vitest';
import { newDocument } from '../../core/document/document';
import { COLUMN_STYLES } from '../../testing/columnStyles';
import { drawDiagram } from '../../testing/drawDiagram';
import { applySetup, writeSetup } from './setup';

const { document } = drawDiagram([COLUMN_STYLES.silhouette]);
const withInk = (ink: unknown) => JSON.stringify({ ...JSON.parse(writeSetup(document)), ink });

test('ink settings survive a set-up file, which leaves out the default', () => {
  const ink = { method: 'fixed', level: 90, stains: { attribute: 'area', min: 1, max: 30 } } as const;
  expect(applySetup(writeSetup({ ...document, ink }), newDocument('')).ink).toEqual(ink);
  expect(JSON.parse(writeSetup(document))).not.toHaveProperty('ink');
  expect(applySetup(writeSetup(document), { ...document, ink }).ink).toEqual({ method: 'automatic' });
});

test.each([
  [{ method: 'best' }, /ink.method must give the method/],
  [{ method: 'fixed' }, /ink.level is missing/],
  [{ method: 'fixed', level: 0 }, /ink.level must be a whole number from 1 to 255/],
  [{ method: 'otsu', stains: { attribute: 'area', min: 9, max: 1 } }, /ink.stains must have a min/],
])('%j is refused by name', (ink, message) => {
  expect(() => applySetup(withInk(ink), newDocument(''))).toThrow(message);
});
