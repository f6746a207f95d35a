import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { runsOfMask } from '../src/core/raster/runs';
import { type Case, OPERATIONS, REFERENCE, readMask } from './straditizeOperations';

const { cases } = JSON.parse(readFileSync(new URL('cases.json', REFERENCE), 'utf8')) as { cases: Case[] };

/** As the cases are stored: nine decimals, and null for NaN. */
function asStored(value: unknown): unknown {
  return JSON.parse(JSON.stringify(value, (_, item) => (typeof item === 'number' ? Number(item.toFixed(9)) : item)));
}

test('all reference cases are here', () => {
  expect(cases.filter(({ defects }) => !defects)).toHaveLength(125);
  expect(cases.filter(({ defects }) => defects)).toHaveLength(28);
});

test.each(cases)('$id gives what straditize gives', (one) => {
  const answer = OPERATIONS[one.op](one);
  for (const [field, stored] of Object.entries(one.expected)) {
    const expected = typeof stored === 'string' ? runsOfMask(readMask(stored)) : stored;
    expect(answer, field).toHaveProperty(field);
    expect(asStored(answer[field]), field).toEqual(expected);
  }
});
