import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { cellsOfCsv } from '../src/testing/csvCells';
import { NEW_USER } from './helpers/byHand';
import { exportCells } from './helpers/workspace';

test.use({ storageState: NEW_USER });

/** About four pixels of the picture, in years and in per cent. */
const TOLERANCE = { age: 30, value: 1 };
/** A scan is never read without fault, and these leave room for newly trained models. */
const LEAST_RIGHT = { names: 0.8, values: 0.85 };

function tableOf([header, ...rows]: string[][]) {
  return { names: header.slice(1), rows: rows.map((row) => row.map(Number)) };
}

const shareOf = (verdicts: boolean[]) => verdicts.filter(Boolean).length / verdicts.length;

test('the old scan opens from the start screen, and gives the values that it was drawn from', async ({ page }) => {
  await page.goto('./');
  await page.getByRole('button', { name: 'Open an old scan' }).click();
  await expect(page.getByLabel('Project name')).toHaveValue('Simulated scan');
  const read = tableOf(await exportCells(page));
  const drawn = tableOf(cellsOfCsv(readFileSync('src/example/simulated-scan-values.csv')));

  expect(read.names).toHaveLength(drawn.names.length);
  expect(shareOf(drawn.names.map((name, index) => name === read.names[index]))).toBeGreaterThan(LEAST_RIGHT.names);
  const isRight = drawn.rows.flatMap(([age, ...values]) => {
    const row = read.rows.find(([found]) => Math.abs(found - age) <= TOLERANCE.age) ?? [];
    return values.map((value, index) => Math.abs(row[index + 1] - value) <= TOLERANCE.value);
  });
  expect(shareOf(isRight)).toBeGreaterThan(LEAST_RIGHT.values);
});
