import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { decodeNpy, encodeNpy, openNpz } from '../formats/arrays/npy';
import { main } from './main';

const folder = mkdtempSync(join(tmpdir(), 'stratitrace-'));
const read = (name: string) => readFileSync(join(folder, name));
const said = vi.spyOn(console, 'error').mockImplementation(() => {});

/** `@` stands for the folder. */
const run = (line: string) => main(['profiles', ...line.split(' ').map((word) => word.replace('@', `${folder}/`))]);

async function rows(line: string) {
  expect(await run(`${line} --out @out.npy`)).toBe(0);
  const { shape, data } = decodeNpy(read('out.npy'));
  return Array.from({ length: shape[0] }, (_, i) => data.subarray(i * shape[2], (i + 1) * shape[2]).join(' '));
}

const member = (file: string, name: string) => [...decodeNpy(openNpz(read(file))[`${name}.npy`]!).data];

writeFileSync(join(folder, 'row.npy'), encodeNpy({ shape: [1, 7], data: Uint16Array.of(5, 5, 900, 5, 0, 5, 5) }));
writeFileSync(join(folder, 'steps.npy'), encodeNpy({ shape: [1, 6], data: Uint8Array.of(0, 0, 2, 2, 8, 8) }));
writeFileSync(join(folder, 'marks.npy'), encodeNpy({ shape: [1, 6], data: Uint8Array.of(1, 1, 1, 0, 0, 0) }));

afterAll(() => rmSync(folder, { recursive: true }));

describe('stratitrace profiles', () => {
  it('writes attribute profiles with the picture’s own levels, and describes them', async () => {
    expect(await rows('@row.npy --attribute area=2 --describe @out.json')).toEqual([
      '5 5 900 5 5 5 5',
      '5 5 900 5 0 5 5',
      '5 5 5 5 0 5 5',
    ]);
    expect(JSON.parse(String(read('out.json')))).toMatchObject([
      {
        name: 'attribute profiles',
        tree: { image_name: 'row.npy' },
        profiles: [{ operation: 'thinning', threshold: 2 }, {}, {}],
      },
    ]);
  });

  it.each([
    ['--attribute area=2 --differential', ['0 0 0 0 5 0 0', '0 0 895 0 0 0 0']],
    ['--attribute area=2 --tree max --feature same --strip copy', ['4 4 4 4 7 2 2']],
    ['--attribute area=3 --kind self-dual --region 1,0,4,1', ['5 900 5', '303 303 303']],
    ['--attribute area=2 --tree max --strip thickening --local max --patch-size 3', ['5 900 900 900 5 5 5']],
    ['--attribute area=2 --attribute area=3 --tree max --strip copy', ['5 5 5 5 0 5 5', '5 5 5 5 0 0 0']],
    ['--attribute moment_of_inertia=0.01 --tree max --strip copy --rule min', ['5 5 5 5 0 5 5']],
  ])('follows %s', async (options, expected) => {
    expect(await rows(`@row.npy ${options}`)).toEqual(expected);
  });

  it('joins basins that no marker parts', async () => {
    const line = '@steps.npy --attribute area=2 --kind watershed --strip copy';
    expect(await rows(line)).toEqual(['0 0 2 2 8 8']);
    expect(await rows(`${line} --markers @marks.npy`)).toEqual(['0 0 5 5 5 5']);
  });

  it('gives the same profiles from saved trees', async () => {
    const direct = await rows('@row.npy --attribute area=2,3 --kind attribute,omega --save-tree @trees.npz');
    expect(direct).toHaveLength(8);
    expect(await rows('@trees.npz --attribute area=2,3')).toEqual(direct);
    expect(await run('@trees.npz --attribute area=2 --kind alpha --out @no.npy')).toBe(1);
    expect(said).toHaveBeenLastCalledWith(expect.stringContaining('has no alpha tree'));
  });

  it('writes a spectrum and the nodes', async () => {
    const spectrum = '--spectrum @s.npz --axes area,depth --bins 2,1 --weighting volume';
    expect(await run(`@steps.npy --tree max ${spectrum} --nodes @n.npz --measure area,lca_map,vertex_list`)).toBe(0);
    expect(member('s.npz', 'max_spectrum')).toEqual([12, 8]);
    expect(member('n.npz', 'max_parent')).toEqual([8, 8, 7, 7, 6, 6, 7, 8, 8]);
    expect(member('n.npz', 'max_area')).toEqual([1, 1, 1, 1, 1, 1, 2, 4, 6]);
    expect(member('n.npz', 'max_lca_map')).toEqual([8, 8, 7, 7, 6]);
    expect(member('n.npz', 'max_vertex_list_pixels')).toEqual([4, 5, 2, 3, 0, 1]);
  });

  it.each([
    ['--attribute size=2', 'takes altitude, area'],
    ['--attribute area', 'as in area=10,100'],
    ['--attribute area=2,', 'as in area=10,100'],
    ['--attribute area=2 --local mean --patch-size 4', 'odd number'],
    ['--attribute area=2 --markers @marks.npy --kind watershed', 'markers are 6 × 1'],
    ['--attribute area=2 --watershed-by volume', 'no effect without a watershed tree'],
    ['--attribute area=2 --region 0,0,8,1', 'within 0,0,7,1'],
    ['--attribute area=2 --memory 0.0001', 'Run it on a region'],
    ['--attribute area=2 --strip copy,thinning,thickening', 'no image left'],
    ['--attribute area=2 --spectrum @s.npy --axes area,area', 'must name a .npz file'],
  ])('refuses %s and writes nothing', async (options, message) => {
    expect(await run(`@row.npy ${options} --out @no.npy`)).toBe(1);
    expect(said).toHaveBeenLastCalledWith(expect.stringContaining(message));
    expect(existsSync(join(folder, 'no.npy'))).toBe(false);
  });
});
