import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../core/inputError';
import { maskOf } from '../../testing/testPictures';
import { makeMat } from '../fixtures/makeMat';
import { readMatVariable } from './readMat';
import { readRegionMasks } from './readRegionMasks';

const VARIABLES = [
  { name: 'a', dimensions: [1, 2], values: Int16Array.of(-300, 7) },
  { name: 'long_one', dimensions: [1, 900], values: Float64Array.from({ length: 900 }, (_, i) => Math.sin(i)) },
  { name: 'none', dimensions: [0, 0], values: new Uint8Array(0) },
];
const planes = Uint8Array.from('100000' + '010000' + '001000' + '000001', Number);
const MASKS = { name: 'saliency_masks', dimensions: [2, 3, 4], values: planes };

describe.each([false, true])('a MAT file (compressed: %s)', (compressed) => {
  it.each([false, true])('gives each variable back (big-endian: %s)', (bigEndian) => {
    const file = makeMat(VARIABLES, { compressed, bigEndian });
    for (const { name, dimensions, values } of VARIABLES)
      expect(readMatVariable(file, name)).toEqual({ dimensions, values });
  });

  const file = makeMat([VARIABLES[0], MASKS], { compressed });

  it('holds its masks column by column', () => {
    expect(readRegionMasks(file)).toEqual({
      holes: maskOf('#..', '...'),
      islands: maskOf('...', '#..'),
      indentations: maskOf('.#.', '...'),
      protrusions: maskOf('...', '..#'),
    });
  });

  it('is refused wherever it is cut short', () => {
    for (let end = 0; end < file.length; end++)
      expect(() => readRegionMasks(file.subarray(0, end))).toThrow(InputError);
  });

  it('is read or refused by name when damaged, and never misread if it has a checksum', () => {
    const whole = readRegionMasks(file);
    const change = fc.tuple(fc.noBias(fc.integer({ min: 124, max: file.length - 1 })), fc.nat(255));
    const property = fc.property(fc.array(change, { minLength: 1, maxLength: 3 }), (changes) => {
      const bytes = file.slice();
      for (const [at, value] of changes) bytes[at] = value;
      let masks = whole;
      try {
        masks = readRegionMasks(bytes);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
      if (compressed) expect(masks).toEqual(whole);
    });
    fc.assert(property, { seed: 7, numRuns: 600 });
  });
});

describe('readRegionMasks', () => {
  it.each([
    ['no variable named saliency_masks', makeMat(VARIABLES)],
    ['rows × columns × 4, not 6 × 4', makeMat([{ ...MASKS, dimensions: [6, 4] }])],
    ['do not fit its dimensions', makeMat([{ ...MASKS, dimensions: [2e9, 2e9, 4] }])],
    ['not a full array of real numbers', makeMat([{ ...MASKS, flags: 0x806 }])],
    ['not a full array of real numbers', makeMat([{ ...MASKS, flags: 2 }])],
    ['-v7', makeMat([]).with(125, 2)],
    ['not a MAT file', new Uint8Array(200)],
  ])('names the fault: %s', (message, bytes) => {
    expect(() => readRegionMasks(bytes)).toThrow(message);
  });
});
