import { expect, test } from 'vitest';
import { fitScales } from './fitScales';

const HEIGHT = 20;
const column = (start, end) => ({ start, end, foot: start, footing: 1.3 });
const ruler = (numerals, ticks) => ({ numerals, ticks, lines: [], side: 1, away: 1, precision: 3 });

/** The ways to read one printed line, each as value, centre, width, weight and cuts. */
function readings(...all) {
  const line = { box: { height: HEIGHT, length: all[0][2] } };
  return all.map(([value, at, width, weight, cuts]) => ({
    value,
    at,
    weight,
    cuts,
    line,
    slack: 0.7 * HEIGHT + 0.3 * width,
    covers: { start: at - width / 2, end: at + width / 2 },
  }));
}
const whole = (value, at) => readings([value, at, 12, 1, 0]);

test('two digits are two labels if each has a tick, and one if they share it', () => {
  const columns = [0, 120, 240].map((start) => column(start, start + 120));
  const sixty = (at) => readings([60, at + 9, 30, 1.3, 0], [6, at, 8, 0.4, 2], [0, at + 18, 8, 0.4, 2]);
  const numerals = [...whole(0, 0), ...sixty(102), ...sixty(222), ...whole(4, 340)];
  const values = (ticks) => fitScales(columns, [ruler(numerals, ticks)]).map((fit) => fit.labels.at(-1).numeral.value);
  expect(values([0, 102, 120, 222, 240, 340])).toEqual([6, 6, 4]);
  expect(values([0, 111, 231, 340])).toEqual([60, 60, 4]);
});

test('a label whose tick was missed keeps the common scale, though another tick is near', () => {
  const columns = [0, 70, 140, 210].map((start) => column(start, start + 70));
  const numerals = columns.flatMap(({ start }) => whole(2, start + 45));
  const fits = fitScales(columns, [ruler(numerals, [45, 115, 185, 244])]);
  expect(fits[3].unit).toBeCloseTo(22.5, 1);
});

test('a scale leads by little where its label could as well be another', () => {
  const leadOf = (...ways) =>
    fitScales([column(0, 120)], [ruler([...whole(0, 0), ...readings(...ways)], [0, 100])])[0].lead;
  expect(leadOf([30, 100, 24, 1.3, 0])).toBeGreaterThan(2);
  expect(leadOf([30, 100, 24, 1.3, 0], [80, 100, 24, 1.1, 0])).toBeCloseTo(0.2);
});

test('a scale runs backwards more readily where the others do', () => {
  const columns = [0, 200].map((start) => column(start, start + 180));
  const doubtful = [...readings([8, 260, 12, 1, 0], [0, 260, 12, 0.3, 0]), ...whole(6, 340)];
  const unitOf = (values) => {
    const others = values.flatMap((value, index) => whole(value, 30 + 60 * index));
    return fitScales(columns, [ruler([...others, ...doubtful], [30, 90, 150, 260, 340])])[1].unit;
  };
  expect(unitOf([3, 2, 1])).toBeLessThan(0);
  expect(unitOf([1, 2, 3])).toBeGreaterThan(0);
});

test('a last label and the zero that touches it make no scale that runs backwards', () => {
  const touching = readings([15, 100, 24, 1, 1], [0, 122, 8, 0.9, 1]);
  const columns = [0, 122, 244, 366].map((start) => ({ ...column(start, start + 122), footing: 0.1 }));
  const [fit] = fitScales(columns, [ruler([...touching, ...whole(0, 244), ...whole(0, 366)], [100, 122, 244, 366])]);
  expect(fit.unit).toBeGreaterThan(0);
});
