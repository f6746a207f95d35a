import fc from 'fast-check';
import { zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { InputError } from '../../core/inputError';
import { checkColumnCount, checkFileSize, checkSampleCount, LIMITS } from './limits';
import { unzipBounded } from './unzip';

const parts = {
  'Isoëtes.txt': Uint8Array.from({ length: 90_000 }, (_, i) => (i * i * i) % 65_521),
  'a/empty': new Uint8Array(),
};
const small = { a: Uint8Array.from({ length: 300 }, (_, i) => i % 7) };

function declaring(size: number) {
  const file = Buffer.from(zipSync(small));
  file.writeUInt32LE(size, file.indexOf('PK\x01\x02') + 24);
  return file;
}

it.each([0, 6] as const)('unpacks what was packed at level %i', (level) => {
  expect(unzipBounded(zipSync(parts, { level }), 'ZIP')).toEqual(parts);
});

it('counts only the parts that are wanted', () => {
  const file = zipSync({ ...small, zeros: new Uint8Array(99_999) });
  expect(() => unzipBounded(file, 'ZIP', { maxBytes: 999 })).toThrow('above the limit');
  expect(unzipBounded(file, 'ZIP', { maxBytes: 999, wanted: (name) => name === 'a' })).toEqual(small);
});

it.each([
  [4e9, 'above the limit of 256 MB'],
  [2e8, 'damaged'],
  [299, 'damaged'],
])('refuses a part of 300 bytes that declares %i', (size, message) => {
  expect(() => unzipBounded(declaring(size), 'ZIP')).toThrow(message);
});

it('refuses an archive that is cut at any byte', () => {
  const file = zipSync(small);
  for (let end = 1; end < file.length; end++)
    expect(() => unzipBounded(file.slice(0, end), 'ZIP')).toThrow('cut short');
});

it('never gives other content when a byte is changed', () => {
  const property = fc.property(fc.nat(), fc.nat(255), (at, byte) => {
    const file = zipSync(small, { mtime: '2020-02-02' });
    file[at % file.length] = byte;
    try {
      for (const content of Object.values(unzipBounded(file, 'ZIP'))) expect(content).toEqual(small.a);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  });
  fc.assert(property, { seed: 7, numRuns: 500 });
});

it.each([
  [checkColumnCount, LIMITS.columns],
  [checkSampleCount, LIMITS.samples],
  [checkFileSize, LIMITS.fileBytes],
])('%o allows its limit and no more', (check, limit) => {
  check(limit);
  expect(() => check(limit + 1)).toThrow('above the limit');
});
