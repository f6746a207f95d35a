import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { featureRow, type RegionEllipse, regionEllipses } from '../src/core/morphology/salient/ellipses';
import { REGION_TYPES } from '../src/core/morphology/salient/regions';
import { type Case, type Fields, OPERATIONS, REFERENCE, readGrey, readMask } from './salientOperations';

const { cases } = JSON.parse(readFileSync(new URL('cases.json', REFERENCE), 'utf8')) as { cases: Case[] };
const casesOf = (op: string) => cases.filter((one) => one.op === op);

function expectNear(actual: number[], expected: (number | null)[], tolerance: number, label: string) {
  expect(actual, label).toHaveLength(expected.length);
  for (const [i, value] of expected.entries()) {
    if (value === null) expect(actual[i], label).toBeNaN();
    else expect(Math.abs(actual[i] - value), `${label}[${i}]`).toBeLessThanOrEqual(tolerance);
  }
}

function expectPixels(actual: ArrayLike<number>, expected: Uint8Array, label: string) {
  expect(actual.length, label).toBe(expected.length);
  expect(
    expected.findIndex((value, i) => value !== actual[i]),
    `first wrong pixel of ${label}`,
  ).toBe(-1);
}

function expectField(actual: Fields[string], stored: Fields[string], label: string) {
  if (typeof stored === 'number') expectNear([actual], [stored], 1e-12, label);
  else if (Array.isArray(stored)) expect(actual, label).toEqual(stored);
  else if ('pixels' in stored) expectPixels(actual.bits, readMask(stored.file).bits, label);
  else if ('sum' in stored) expectPixels(actual, readGrey(stored.file).data, label);
  else for (const field of Object.keys(stored)) expectField(actual[field], stored[field], `${label}.${field}`);
}

function ellipsesOf({ input, params, expected }: Case): RegionEllipse[] {
  const options = { fit: params.method?.replace('_', '-'), connectivity: params.connectivity };
  const ellipses = regionEllipses({ [REGION_TYPES[params.saliency_type - 1]]: readMask(input) }, options);
  expect(ellipses).toHaveLength(expected.num_regions);
  return ellipses;
}

test('all reference cases are here, and each has a check', () => {
  const checked = [...Object.keys(OPERATIONS), 'ellipse_features', 'ellipse_moments'];
  expect(checked.flatMap(casesOf)).toHaveLength(132);
  expect(cases).toHaveLength(132);
});

test.each(Object.keys(OPERATIONS).flatMap(casesOf))('$id gives what salientregions gives', (one) => {
  expectField(OPERATIONS[one.op](one), one.expected, one.op);
});

test.each(casesOf('ellipse_moments'))('$id gives the rows that MATLAB gives', (one) => {
  const rows = ellipsesOf(one)
    .sort((a, b) => a.x - b.x)
    .map(featureRow);
  expectNear(rows.flat(), one.expected.rows.flat(), 1e-6, 'rows');
});

test.each(casesOf('ellipse_features'))('$id fits as salientregions does', (one) => {
  for (const [i, ellipse] of ellipsesOf(one).entries()) {
    const { first, fit, library_row, tie, degenerate } = one.expected.regions[i];
    const { x, y, major, minor, angle } = ellipse;
    const label = `region at ${first}`;
    expect(ellipse.first).toEqual(first);
    if (tie) expectNear([major * minor], [fit[2] * fit[3]], 0.01, label);
    if (tie || degenerate) continue;
    expectNear([x, y, major, minor], fit.slice(0, 4), 0.01, label);
    if (fit[2] - fit[3] >= 0.01) expectNear([Math.sin(angle - fit[4])], [0], 1e-3, `angle of ${label}`);
    if ([fit[2], fit[3]].some((axis) => Math.abs(axis - Math.round(axis)) < 0.01)) continue;
    // The library exchanges A and C, which mirrors each ellipse about the diagonal.
    const [, , C, B, A, type] = library_row ?? [null, null, null, null, null, one.params.saliency_type];
    expectNear(featureRow(ellipse).slice(2), [A, B, C, type], 1e-5, `row of ${label}`);
  }
});
