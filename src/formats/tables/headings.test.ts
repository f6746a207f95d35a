import { strToU8 } from 'fflate';
import { describe, expect, test } from 'vitest';
import { readAges } from './ages';
import { readDepths } from './depths';
import { readNames } from './names';
import type { TableChoices } from './numbers';
import { readSheets } from './readSheets';
import { ageUnitOf } from './units';

const depths = (text: string, axis = 'Depth (cm)') => readDepths(readSheets(strToU8(text), 'depths')[0], axis);
const ages = (text: string, choices?: TableChoices) =>
  readAges(readSheets(strToU8(text), 'ages')[0], 'Depth (cm)', choices);
const POINTS = [
  { depth: 0, age: -50 },
  { depth: 70, age: 1250 },
];
const OXCAL = `Name,Unmodelled (BP),,,,Modelled (BP),,,,Indices,,z
,from,to,%,median,from,to,%,median,A,C,
P_Sequence,,,,,,,,,,,
Boundary Base,,,,,1400,1200,95.4,1300,,98,
R_Date A,1350,1150,95.4,1240,1340,1160,95.4,1250,101,99,70
C_Date top,-48,-52,95.4,-49,-48,-52,95.4,-50,100,99,0
`;

describe('the column of ages', () => {
  test.each([
    ['clam', 'depth\tmin95%\tmax95%\tbest\tacc.rate\n0\t-60\t-40\t-50\t18\n70\t1200\t1300\t1250\tNA\n', 4],
    ['Bchron, as CSV', '"","Depth","2.5%","50%","97.5%"\n"1",0,-60,-50,-40\n"2",70,1200,1250,1300\n', 4],
    ['Bchron, as a table', '"Depth" "2.5%" "50%" "97.5%"\n"1" 0 -60 -50 -40\n"2" 70 1200 1250 1300\n', 4],
    ['Bchron, with R’s names', 'position,X2.5.,X50.,X97.5.\n0,-60,-50,-40\n70,1200,1250,1300\n', 3],
    ['bare quantiles', 'depth,0.025,0.5,0.975\n0,-60,-50,-40\n70,1200,1250,1300\n', 3],
    ['OxCal’s depth model', 'z,from_95_4,to_95_4,sigma,median\n70,1300,1200,25,1250\n0,-40,-60,5,-50\n', 5],
    ['a rate', 'Depth (cm),Sed. rate (cm/yr),best\n0,0.1,-50\n70,0.2,1250\n', 3],
    ['a rate with an exponent', 'Depth,SAR cm yr⁻¹,yrs/cm,Years per sample,calBP\n0,1,1,1,-50\n70,2,2,2,1250\n', 5],
    ['the year of coring', 'Year,Depth,median\n2019,0,-50\n2019,70,1250\n', 3],
    ['a depth of water', 'Water depth (m),Depth,ageError,AgeBP\n4,0,5,-50\n3,70,9,1250\n', 4],
    ['units among spaces', 'Age cal BP  Depth cm\n-50  0\n1250  70\n', 1],
    ['depths in metres', 'Depth (metres),Age\n0,-50\n0.7,1250\n', 2],
  ])('is found in a table with or from %s', (_, text, column) => {
    const read = ages(text);
    expect(read.ages.points).toEqual(POINTS);
    expect(read.taken).toContain(`the ages from column ${column} “`);
  });

  test.each([
    ['depth\tmin\tmax\tmedian\tmean\n0\t1\t4\t2\t3\n9\t5\t8\t6\t7\n', 'may be in column 4 “median”, 5 “mean”.'],
    ['Depth,14C age (BP),Error,Median\n1,300,30,380\n9,900,40,990\n', 'column 2 “14C age (BP)”, 4 “Median”.'],
    ['Depth,C14 age,IntCal20\n1,300,380\n9,900,990\n', 'column 2 “C14 age”, 3 “IntCal20”.'],
    ['Depth,Sed. rate (cm/yr)\n1,3\n9,4\n', 'No column is headed as an age, only 2'],
    ['Sample no,Age\n1,300\n2,400\n', 'The depths may be'],
    ['Age of sample  Sample depth\n300 1\n400 9\n', 'The depths may be'],
    [OXCAL, 'column 5 “Unmodelled (BP) median”, 9 “Modelled (BP) median”.'],
  ])('is asked for where two could be meant, or none (%#)', (text, question) => {
    expect(() => ages(text)).toThrow(question);
  });

  test('of OxCal is read from the bottom up, without the rows that have no depth', () => {
    expect(ages(OXCAL, { ageColumn: 8 })).toMatchObject({
      ages: { name: 'Modelled (BP) median', points: POINTS },
      warnings: ['Left out for lack of a depth or an age: line 4.'],
    });
  });
});

describe('a missing value', () => {
  test('is left out where NOAA’s template declares it, and the template’s units hold', () => {
    const text = `# Lake\n## depth\tdepth,,,meter,,paleolimnology,,,N,\n## age\tage,,,calendar year before present,,,,,N,
# Missing_Values: -999\ndepth\tage\tLOI\n-0.1\t-999.00\t3\n0\t-50\t-999\n0.3\tNaN\t4\n0.5\t\t4\n0.7\t1250\t5\n`;
    const read = ages(text);
    expect(read.ages).toEqual({ name: 'age (calendar year before present)', points: POINTS });
    expect(read.warnings).toEqual([expect.stringContaining('multiplied by 100'), expect.stringContaining('6, 8, 9.')]);
  });

  test('is not guessed, nor taken for a number', () => {
    const text = 'Depth,Age\n0,-999\n10,300\n70,1250\n';
    expect(() => ages(text)).toThrow('-999 in line 2 looks like a code for a missing value');
    expect(ages(`# Missing value: none\n${text}`).ages.points[0].age).toBe(-999);
    expect(ages('Depth,Year AD\n0,1950\n50,-700\n70,-999\n').ages.points[2].age).toBe(-999);
    expect(() => depths('Depth\n1\n2\n-9999\n')).toThrow('looks like a code');
    expect(() => depths('# Missing Value: -1\nDepth\n1\n-1\n')).toThrow('Line 4 is not a depth: “-1” marks a missing');
  });
});

describe('the unit of the depths', () => {
  test.each([
    ['Depth (metres)\n0.07', 'Depth (cm)', 7],
    ['Tiefe in Metern\n0.07', 'Depth [cm]', 7],
    ['depth_mm\n70', 'Depth (centimeters)', 7],
    ['Sample,mbsf\nA,0.07', 'cm', 7],
    ['Depth,Note\nmeters,\n0.07,a', 'Depth (cm)', 7],
    ['Depth of core M (cm)\n7', 'Depth (m)', 0.07],
    ['Depth (ft)\n10', 'Depth (m)', 3.048],
    ['Depth (cm),Age (ka BP)\n5,1.2', 'Age (cal yr BP)', 1200],
  ])('is converted from %j to %s', (text, axis, depth) => {
    expect(depths(text, axis)).toMatchObject({ depths: [depth], warnings: [expect.stringContaining('multiplied')] });
  });

  test.each([
    ['Depth (cm)\n5', 'Age (cal yr BP)'],
    ['Age (yr BP)\n5', 'Depth (cm)'],
    ['Year AD\n5', 'Age (yr BP)'],
    ['14C yr BP\n5', 'cal yr BP'],
  ])('is refused from %j on %s', (text, axis) => {
    expect(() => depths(text, axis)).toThrow('cannot be placed on the diagram’s axis');
  });

  test('is not that of a depth to the water table, and sample numbers are no depths', () => {
    expect(depths('Depth to water table (cm),Level\n12,5\n').depths).toEqual([5]);
    expect(() => depths('Sample no\n1\n2\n')).toThrow('No column is headed as a depth');
  });
});

test.each([
  ['Age (cal. yr B.P.)', 1, 'BP', 'calibrated'],
  ['age_calkaBP', 1000, 'BP', 'calibrated'],
  ['¹⁴C years BP', 1, 'BP', 'radiocarbon'],
  ['Calibrated 14C age (10³ yr BP)', 1000, 'BP', 'calibrated'],
  ['Year (AD/BC)', 1, 'AD', null],
  ['Age (ka b2k)', 1000, 'b2k', null],
  ['Age (median)', null, null, null],
])('%s gives its unit', (heading, years, era, dating) => {
  expect(ageUnitOf(heading)).toEqual({ years, era, dating });
});

test('a guessed code page is owned up to where it matters', () => {
  const warnings = (text: string) => readNames(readSheets(Buffer.from(text, 'latin1'), 'names')[0], 2).warnings;
  expect(warnings('Pinus\nIsoëtes\n')).toEqual([expect.stringContaining('If “Isoëtes” is misspelt')]);
  expect(warnings('# Größe\nPinus\nAlnus\n')).toEqual([]);
});
