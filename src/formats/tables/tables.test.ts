import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../core/inputError';
import { readAges } from './ages';
import { readDepths } from './depths';
import { readNames } from './names';
import type { TableChoices } from './numbers';
import { readSheets } from './readSheets';

type Saved = string | Uint8Array;
const file = (saved: Saved) => (typeof saved === 'string' ? strToU8(saved) : saved);
const depths = (saved: Saved, choices?: TableChoices) =>
  readDepths(readSheets(file(saved), 'depths')[0], 'Depth (cm)', choices).depths;
const ages = (saved: Saved, choices?: TableChoices) =>
  readAges(readSheets(file(saved), 'ages')[0], 'Depth (cm)', choices).ages;
const names = (saved: Saved, choices?: TableChoices) =>
  readNames(readSheets(file(saved), 'names')[0], 3, choices).names;

function workbook(rows: string, strings = '') {
  const parts = {
    'xl/workbook.xml':
      '<workbook><sheets><sheet name="Old" state="hidden" r:id="a"/><sheet name="A &amp; B" sheetId="2" r:id="b"/></sheets></workbook>',
    'xl/_rels/workbook.xml.rels':
      '<Relationships><Relationship Id="a" Target="worksheets/1.xml"/><Relationship Id="b" Target="/xl/worksheets/2.xml"/></Relationships>',
    'xl/styles.xml': '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="16"/></cellXfs></styleSheet>',
    'xl/sharedStrings.xml': `<sst>${strings}</sst>`,
    'xl/worksheets/1.xml': '<sheetData><row><c><v>99</v></c></row></sheetData>',
    'xl/worksheets/2.xml': `<sheetData>${rows}</sheetData>`,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));
}

const WORKBOOK = workbook(
  '<row r="2"><c r="B2" t="s"><v>0</v></c></row><row r="3"><c r="A3"/><c r="B3"><v>2.5</v></c></row>' +
    '<row r="5"><c r="B5"><f>B3*4</f><v>10.000000000000002</v></c></row><row><c r="B6" t="inlineStr"><is><t>1250</t></is></c></row>',
  '<si><r><t>Dep</t></r><r><t>th</t></r></si>',
);

describe('depths', () => {
  test.each<[string, Saved]>([
    ['a bare list', '2.5\n10\n1250'],
    ['a mark and CRLF', '\uFEFFDepth\r\n2.5\r\n10\r\n1250\r\n'],
    ['UTF-16', Buffer.from('\uFEFFSample\tDepth\r\n1\t2.5\r\n2\t10\r\n3\t1250\r\n', 'utf16le')],
    ['big-endian UTF-16 without a mark', Buffer.from('2.5\n10\n1250\n', 'utf16le').swap16()],
    ['one column with decimal commas', 'Tiefe (cm)\n2,5\n10,0\n1.250,0\n'],
    ['semicolons', 'Nr;Tiefe;Notiz\n1;2,5;a, b\n2;10;\n3;1 250;\n'],
    [
      'titles, comments and blank rows',
      '# site: A, B; C\nLake, core 2\nYear,2019\n,\nid,Depth\n1,2.5\n\n2,10\n3,1250\n,\n',
    ],
    ['a row of units', 'Depth,Age\ncm,yr BP\n2.5,1\n10,2\n"1,250",3\n'],
    ['a declared separator', 'sep=;\nDepth;x\n2.5;1\n10;1\n1250;1'],
    ['aligned columns', 'Depth (cm)  Age\n   2.5   10\n  10.0   20\n1250.0   30\n'],
    ['R’s row numbers', '"depth" "age"\n"1" 2.5 7\n"2" 10 8\n"3" 1250 9\n'],
    ['a table with a total', 'Sample,Depth\na,2.5\nZone B,\nb,10\nc,1250\nTotal,1262.5\n'],
    ['one row', '2.5,10,1250\n'],
    ['a workbook', WORKBOOK],
  ])('are read from %s', (_, saved) => {
    expect(depths(saved)).toEqual([2.5, 10, 1250]);
  });

  test('that are pasted have decimal commas, not two columns', () => {
    expect(readDepths(readSheets('1,5\n2,5', 'depths')[0], '').depths).toEqual([1.5, 2.5]);
  });

  test.each<[Saved, string]>([
    ['Depth\n500\n1.250\n', '“1.250” in line 3 may mean 1.25 or 1250'],
    ['Depth\n2.5\n3,5\n', 'mix decimal points and commas'],
    ['1,5\n2,5\n', 'may be in column 1, 2. If its commas are decimal commas'],
    ['Top depth,Bottom depth\n1,2\n3,4\n', '1 “Top depth”, 2 “Bottom depth”'],
    ['Depth,Age\n1,5,200\n2,5,300\n', 'Line 2 has more cells'],
    ['10-12\n14\n16\n', 'Line 1 is not a depth: “10-12”'],
    ['Depth\nsurface\n14\n16\n', 'Line 2 is not a depth: “surface”'],
    ['5\n#N/A\n16\n', 'Line 2 is not a depth'],
    ['Sample,Depth,Note\na,,clay\nb,2,sand\n', 'Line 2 is not a depth: the cell is empty'],
    ['Depth\n"1\n2\n', 'Line 2 opens a quotation mark'],
    [Buffer.from('Depth,Note\n1,\xeb\n2,\xc3\xa9\n', 'latin1'), 'mixes encodings: line 3'],
    ['# only: this\n', 'holds no depths'],
    [workbook('<row><c><v>1</v></c></row><row><c s="1"><v>45413</v></c></row>'), 'turned it into a date'],
    [workbook('<row><c r="XFD1"><v>1</v></c></row>'.repeat(200)), 'more than 2,000,000 cells'],
    [WORKBOOK.subarray(0, 300), 'cut short'],
    [Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0), 'old .xls workbook'],
    [Uint8Array.of(0x89, 0x50, 1, 2, 3), 'not a table'],
  ])('are refused with the cause (%#)', (saved, cause) => {
    expect(() => depths(saved)).toThrow(cause);
  });

  test('follow the choices of the user', () => {
    expect(depths('a;b\n1;500\n2;1.250\n', { depthColumn: 1, decimalMark: 'comma' })).toEqual([500, 1250]);
  });
});

describe('ages', () => {
  const points = [
    { depth: 0, age: -50 },
    { depth: 10.5, age: 1250 },
  ];

  test.each([
    ['0,-50\n10.5,1250\n', 'Age'],
    ['Alter (BP);Tiefe\n1.250;10,5\n−50;0\n', 'Alter (BP)'],
    ['depth\tmin age\tmax age\tage\n0\t-60\t-40\t-50\n10.5\t1200\t1300\t1250\n', 'age'],
  ])('are read from %j', (saved, name) => {
    expect(ages(saved)).toEqual({ name, points });
  });

  test('wait for a choice among estimates', () => {
    const model = 'depth\tmean\tmedian\n0\t-60\t-50\n10.5\t1200\t1250\n';
    expect(() => ages(model)).toThrow('The ages may be in column 2 “mean”, 3 “median”');
    expect(ages(model, { ageColumn: 2 })).toEqual({ name: 'Age (median)', points });
  });

  test.each([
    ['Depth,Age\n0,0\n', 'at least two depths'],
    ['Depth,Age\n0,0\n5,old\n9,20\n', 'Line 3 is not an age: “old”'],
    ['Depth,Age\n0,0\n5,10\n5,30\n', 'two ages at depth 5'],
    ['Depth,Age\n0,0\n5,30\n9,20\n', 'turns back between depths 5 and 9'],
  ])('are refused from %j', (saved, cause) => {
    expect(() => ages(saved)).toThrow(cause);
  });
});

describe('names', () => {
  test.each<Saved>([
    'Isoëtes\nCyclotella, small\n=1+1 ‰\n',
    Buffer.from('Taxon;Group\r\nIso\xebtes;a\r\nCyclotella, small;b\r\n\r\n=1+1 \x89;c\r\n', 'latin1'),
    'Depth,Isoëtes,"Cyclotella, small",\'=1+1 ‰\n1,2,3,4\n',
    'Taxa of the lake\n\nIsoëtes\nCyclotella, small\n=1+1 ‰\n',
  ])('are read from a column or a row (%#)', (saved) => {
    expect(names(saved)).toEqual(['Isoëtes', 'Cyclotella, small', '=1+1 ‰']);
  });

  test('must be as many as the columns, and in one place', () => {
    expect(() => names('Pollen\nPinus\nAlnus\nBetula')).toThrow('4 names for 3 columns. If “Pollen” is a heading');
    expect(() => names('P,Pinus\nA,Alnus\nB,Betula')).toThrow('may be in column 1');
    expect(names('P,Pinus\nA,Alnus\nB,Betula', { nameColumn: 1 })).toEqual(['Pinus', 'Alnus', 'Betula']);
  });
});

test('any way of saving a table gives its numbers', () => {
  const style = fc.record({
    separator: fc.constantFrom(',', ';', '\t'),
    comma: fc.boolean(),
    above: fc.constantFrom('', '# a: b\n', 'Core 7, 2019\n\n'),
    ending: fc.constantFrom('\n', '\r\n', '\r', '\n\n'),
    encoding: fc.constantFrom('utf8' as const, 'utf16le' as const),
  });
  const numbers = fc.uniqueArray(fc.integer({ min: -999, max: 99_999 }), { minLength: 1 });
  const property = fc.property(numbers, style, (whole, { separator, comma, above, ending, encoding }) => {
    const values = whole.map((one) => one / 100).sort((a, b) => a - b);
    const cell = (value: number) => (comma ? `"${String(value).replace('.', ',')}"` : value);
    const lines = [`No${separator}Depth`, ...values.map((value, i) => `${i}${separator}${cell(value)}`)];
    expect(depths(Buffer.from(`\uFEFF${above}${lines.join(ending)}`, encoding))).toEqual(values);
  });
  fc.assert(property, { seed: 7, numRuns: 200 });
});

test('damaged tables give a result or an InputError', () => {
  const pieces = ['1', '2,5', '.', ',', ';', '\t', '\n', '"', '#', ' ', 'Depth', 'Age', 'Name', 'cm', '-', '\0'];
  const xml = [
    '<row>',
    '</row>',
    '<c>',
    '<c t="s">',
    '<c r="B1" s="9">',
    '</c>',
    '<v>',
    '</v>',
    '7',
    '&#x110000;',
    '<c',
  ];
  const joined = (parts: string[]) =>
    fc.array(fc.constantFrom(...parts), { maxLength: 30, size: 'max' }).map((all) => all.join(''));
  const property = fc.property(fc.oneof(joined(pieces), joined(xml).map(workbook)), (saved) => {
    for (const read of [depths, ages, names]) {
      try {
        expect(JSON.stringify(read(saved))).not.toContain('null');
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    }
  });
  fc.assert(property, { seed: 7, numRuns: 600 });
});
