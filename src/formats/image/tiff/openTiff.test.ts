import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../../core/inputError';
import { makeTiff } from '../../fixtures/makeTiff';
import { decodeImage } from '../decodeImage';

const FOLDER = 'src/formats/fixtures/tiff';
const names = readdirSync(FOLDER).filter((name) => name.endsWith('.tif'));
const read = (name: string) => readFileSync(`${FOLDER}/${name}`);
const page = (tags = {}, data = [1, 2, 3, 4, 5, 6]) => ({ width: 3, height: 2, data: Uint8Array.from(data), tags });

async function greys(file: Uint8Array, number = 1) {
  const { width, height, data } = await decodeImage(file, { page: number });
  return Array.from({ length: height }, (_, y) =>
    Array.from({ length: width }, (_, x) => data[4 * (y * width + x)]).join(' '),
  );
}

describe('TIFF', () => {
  it.each(names)('reads %s as libtiff wrote it', async (name) => {
    const [image, truth] = await Promise.all([name, name.replace(/-.*/, '.png')].map((one) => decodeImage(read(one))));
    const rounding = { cmyk: 1, ycbcr: 2, lab: 8 }[/-(\w+)/.exec(name)[1]] ?? 0;
    expect([image.width, image.height]).toEqual([truth.width, truth.height]);
    expect(image.data.findIndex((level, i) => Math.abs(level - truth.data[i]) > rounding)).toBe(-1);
  });

  it.each([
    [2, ['3 2 1', '6 5 4']],
    [3, ['6 5 4', '3 2 1']],
    [5, ['1 4', '2 5', '3 6']],
    [8, ['3 6', '2 5', '1 4']],
  ])('follows orientation %i', async (orientation, rows) => {
    expect(await greys(makeTiff([page({ 274: orientation })]))).toEqual(rows);
  });

  it('repeats the rows of a coarse fax', async () => {
    expect(await greys(makeTiff([page({ 282: 204, 283: 98 })]))).toEqual(['1 2 3', '1 2 3', '4 5 6', '4 5 6']);
  });

  it('reads Group 3 rows that refer to the row above', async () => {
    // White 1, black 1, white 1; then its first change one to the left, and the other two straight below.
    const bits = ['000000000001 1 000111 010 000111', '000000000001 0 010 1 1 00'].join('').replaceAll(' ', '');
    const data = bits.match(/.{8}/g).map((byte) => Number.parseInt(byte, 2));
    expect(await greys(makeTiff([page({ 258: 1, 259: 3, 262: 0, 292: 1 }, data)]))).toEqual(['255 0 255', '0 0 255']);
  });

  it('puts transparent pixels on white', async () => {
    const data = [0, 0, 0, 255, 100, 100];
    expect(await greys(makeTiff([{ ...page({ 277: 2, 338: 2 }, data), height: 1 }]))).toEqual(['255 0 194']);
    expect(await greys(makeTiff([{ ...page({ 277: 2, 338: 1 }, data), height: 1 }]))).toEqual(['255 0 255']);
  });

  it('counts pages but not thumbnails', async () => {
    const file = makeTiff([page(), page({ 254: 1 }), page({ 262: 0 })]);
    expect(await greys(file, 2)).toEqual(['254 253 252', '251 250 249']);
    await expect(greys(file, 3)).rejects.toThrow('no page 3: the file has 2 pages');
  });

  it('refuses a file that is cut at any byte', async () => {
    const file = makeTiff([page()]);
    for (let end = 4; end < file.length; end++) await expect(greys(file.subarray(0, end))).rejects.toThrow('cut short');
  });

  it.each([
    [{ 256: 1e6, 257: 1e6 }, 'above the limit'],
    [{ 256: 15000, 257: 15000, 259: 5 }, 'fewer pixels'],
    [{ 258: 1, 259: 4 }, 'damaged'],
    [{ 259: 6 }, 'old-style JPEG compression'],
    [{ 339: 3 }, 'floating-point'],
  ])('refuses %j', async (tags, message) => {
    await expect(greys(makeTiff([page(tags)]))).rejects.toThrow(message);
  });

  it('fails only with a message for the user when a byte is wrong', async () => {
    const damage = fc.asyncProperty(fc.constantFrom(...names), fc.nat(), fc.nat(255), async (name, at, byte) => {
      const file = read(name);
      file[at % file.length] = byte;
      return decodeImage(file).then(
        ({ data, width, height }) => data.length === 4 * width * height,
        (error) => error instanceof InputError,
      );
    });
    await fc.assert(damage, { seed: 1, numRuns: 300 });
  });
});
