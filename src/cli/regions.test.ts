import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { maskPicture } from '../core/morphology/salient/overlay';
import { makeMat } from '../formats/fixtures/makeMat';
import { decodePng } from '../formats/image/png/decodePng';
import { encodeMaskPng } from '../formats/regions/encodeMaskPng';
import { maskOf } from '../testing/testPictures';
import { parseArguments } from './command';
import { regions } from './regions';

const folder = mkdtempSync(join(tmpdir(), 'stratitrace-'));
const read = (name: string) => readFileSync(join(folder, name));
const printed = vi.spyOn(console, 'log').mockImplementation(() => {});
vi.spyOn(console, 'error').mockImplementation(() => {});

/** `@` stands for the folder. */
async function run(line: string) {
  await regions.run(
    parseArguments(
      line.split(' ').map((word) => word.replace('@', `${folder}/`)),
      regions,
    ),
  );
}

const RING = maskOf('......', '.###..', '.#.#..', '.###..', '......');
const HOLE = maskOf('......', '......', '..#...', '......', '......');
writeFileSync(join(folder, 'holes.png'), encodeMaskPng(RING));
for (const width of [6, 7]) {
  const values = new Uint8Array(5 * width * 4).with(2 * 5 + 2, 1);
  writeFileSync(join(folder, `${width}.mat`), makeMat([{ name: 'saliency_masks', dimensions: [5, width, 4], values }]));
}

afterAll(() => rmSync(folder, { recursive: true }));

describe('stratitrace regions', () => {
  it('writes four masks and the ellipses into a new folder', async () => {
    await run('@holes.png --out @a/b --min-area 1');
    const names = ['ellipses.csv', 'holes.png', 'indentations.png', 'islands.png', 'protrusions.png'];
    expect(readdirSync(join(folder, 'a/b'))).toEqual(names);
    expect(decodePng(read('a/b/islands.png'))).toEqual(maskPicture(RING));
    expect(decodePng(read('a/b/holes.png'))).toEqual(maskPicture(HOLE));
    expect(String(read('a/b/ellipses.csv'))).toMatch(/^x0,y0,A,B,C,type,area,.*\n2,2,,,,1,1,.*\n2,2,1,0,1,2,8,.*\n$/);
  });

  it('inverts, keeps to the types asked for, and paints an overlay', async () => {
    await run('@holes.png --out @c --min-area 1 --invert --types islands --overlay --detector mssr');
    expect(readdirSync(join(folder, 'c'))).toEqual(['ellipses.csv', 'islands.png', 'overlay.png']);
    expect(decodePng(read('c/islands.png'))).toEqual(maskPicture(HOLE));
    expect([...decodePng(read('c/overlay.png')).data.subarray(4 * 14, 4 * 15)]).toEqual([255, 255, 0, 255]);
  });

  it('compares with the masks of a MAT file', async () => {
    await run('@holes.png --out @d --min-area 1 --threshold otsu --types holes,islands --compare @6.mat');
    expect(printed.mock.calls.flat()).toEqual([
      'holes: equal (1 pixels)',
      'islands: different (0 pixels in both, 8 only found, 0 only in the MAT file)',
    ]);
  });

  it.each([
    ['--out @no --compare @7.mat', 'masks are 7 × 5 pixels, but the picture is 6 × 5'],
    ['--out @no --radius 1.5', '--radius must be a whole number'],
    ['--out @no --types holes,bays', 'not "bays"'],
    ['--out @no --quantile 0.5', '--quantile has no effect with --detector dmsr'],
    ['--out @no --threshold 9 --offset 3', '--offset has no effect with --threshold 9'],
    ['--out @no --weights 1,2', 'three numbers'],
    ['--out @no --max-area 2', 'below the least area'],
    ['--out @6.mat', 'a file is in the way'],
    ['--out @.', 'would overwrite'],
    ['--invert', 'needs --out'],
  ])('refuses %s and writes nothing', async (options, message) => {
    await expect(run(`@holes.png ${options}`)).rejects.toThrow(message);
    expect(existsSync(join(folder, 'no'))).toBe(false);
  });
});
