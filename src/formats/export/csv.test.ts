import { describe, expect, it } from 'vitest';
import { type Correction, newColumn, newDocument } from '../../core/document/document';
import { InputError } from '../../core/inputError';
import { deriveTable } from '../../core/table/table';
import { writeCsv } from './csv';

const axis = (from: number, to: number, log = false) => ({
  marks: [
    { px: 0, value: from },
    { px: 100, value: to },
  ],
  log,
});

/** One column, 100 px wide and 100 px deep, with a sample every 10.142857… px, a depth that nobody typed. */
function csvOf(xs: number[], { name = 'Pinus', scale = axis(0, 100), correction = null as Correction | null } = {}) {
  const document = newDocument('a.png');
  document.frame = { left: 0, top: 0, right: 100, bottom: 100 };
  document.depthAxis = { name: 'Depth', ...axis(0, 100) };
  document.columns = [{ ...newColumn(0), id: 'c', name, scale: { type: 'own', ...scale } }];
  if (correction) document.samples.pinned = [{ id: '0', y: 0, accepted: [], corrections: { c: correction } }];
  const samples = xs.map((x, i) => ({
    id: String(i),
    y: (i * 71) / 7,
    cells: [{ x, uncertainty: 0.1, occurrence: false, flags: [] }],
  }));
  const series = [{ id: 'c', columnId: 'c', trace: new Float32Array() }];
  return writeCsv(deriveTable(document, { top: 0, series, samples, zones: [] }));
}

describe('writeCsv', () => {
  it('writes a header, then depth and values to a tenth of a pixel', () => {
    expect(csvOf([12.3456, 0])).toBe('Depth,Pinus\n0,12.3\n10.1,0\n');
  });

  it.each([
    [axis(0, 0.01), '0.00123'],
    [axis(0, 100_000), '12346'],
    [axis(-50, 50), '-37.7'],
    [axis(0.001, 1000, true), '0.0055'],
  ])('follows the scale in its precision: %#', (scale, text) => {
    expect(csvOf([12.3456], { scale })).toBe(`Depth,Pinus\n0,${text}\n`);
  });

  it('keeps typed numbers and presence marks whole, and rounds dragged values', () => {
    const scale = axis(0, 10_000);
    expect(csvOf([5], { scale, correction: { type: 'value', value: 1.2345 } })).toContain('0,1.2345\n');
    expect(csvOf([5], { scale, correction: { type: 'occurrence' } })).toContain('0,0.1\n');
    expect(csvOf([5], { scale, correction: { type: 'position', x: 10 / 3 } })).toContain('0,333\n');
  });

  it.each([
    ['=1+1', "'=1+1"],
    ['@SUM(A1)', "'@SUM(A1)"],
    ['-type', "'-type"],
    ['a,"b"', '"a,""b"""'],
    ['Isoëtes <b>', 'Isoëtes <b>'],
  ])('keeps the name %s as text', (name, field) => {
    expect(csvOf([], { name })).toBe(`Depth,${field}\n`);
  });

  it('refuses a column without a scale', () => {
    expect(() => csvOf([5], { scale: { marks: [], log: false } })).toThrow(
      new InputError('The scale of Pinus needs two marks with values.'),
    );
  });
});
