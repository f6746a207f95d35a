import { expect, test } from 'vitest';
import { runToEnd } from '../job';
import { sketchColumns } from '../raster/testPictures';
import { applyCleanups, ROLE_CODES } from './applyCleanups';

test('edits clear a copy of the mask, and the later one decides a shared pixel', () => {
  const ink = sketchColumns().ink();
  const { mask, roles } = runToEnd(
    applyCleanups(ink, [
      { id: 'a', label: 'Line', role: 'line', runs: [50, 39, 41] },
      { id: 'b', label: 'Speck', role: 'erase', runs: [50, 40, 41] },
    ]),
  );
  const at = 50 * mask.width + 39;
  expect([mask.bits[at], mask.bits[at + 1], mask.bits[at + mask.width]]).toEqual([0, 0, 1]);
  expect([roles?.data[at], roles?.data[at + 1], roles?.data[at + 2]]).toEqual([ROLE_CODES.line, ROLE_CODES.erase, 0]);
  expect(ink.mask.bits[at]).toBe(1);
});
