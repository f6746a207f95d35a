import { expect, test } from 'vitest';
import { readSheets } from './readSheets';
import { readTaxa } from './taxa';

const taxaIn = (text) => readTaxa(readSheets(text, 'names')[0]).taxa;

test.each([
  'Pinus\nIsoëtes lacustris\nPinus\n',
  'Code\tTaxon\tNotes\nPI\tPinus\tA long remark on pines\nIS\tIsoëtes lacustris\tAnd one on quillworts',
  'PI\tPinus\t1\nIS\tIsoëtes lacustris\t2',
  'Pinus\tIsoëtes lacustris\n4\t5\n6\t7',
])('the taxa of %j are found, each once', (text) => {
  expect(taxaIn(text)).toEqual(['Pinus', 'Isoëtes lacustris']);
});

test('a table of numbers is refused', () => {
  expect(() => taxaIn('1\n2')).toThrow('holds no names');
});
