import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { version } from '../../package.json';
import { SAMPLES, TAXA } from '../example/counts';
import { makePdf } from '../formats/fixtures/makePdf';
import { encodePng } from '../formats/image/encodePng';

const folder = mkdtempSync(join(tmpdir(), 'stratitrace-'));
const read = (name: string) => readFileSync(join(folder, name), 'utf8');
const write = (name: string, content: string | Uint8Array) => writeFileSync(join(folder, name), content);
const run = (line: string) =>
  spawnSync(process.execPath, ['cli/stratitrace.js', ...line.split(' ')], { cwd: folder, encoding: 'utf8' });

// The bundle is run away from node_modules, as it is once installed.
beforeAll(async () => {
  await build({ configFile: 'vite.cli.config.ts', logLevel: 'error', build: { outDir: join(folder, 'cli') } });
  cpSync('public/example/simulated-lake.png', join(folder, 'lake.png'));
  cpSync('public/example/simulated-lake-setup.json', join(folder, 'lake.json'));
  mkdirSync(join(folder, 'folder.csv'));
  write('package.json', '{"type": "module"}');
  write('page.pdf', makePdf([{ size: [9, 9], content: '' }]));
  write('old.csv', 'kept');
  write('tiny.png', encodePng({ width: 1, height: 1, data: new Uint8Array(4) }));
  write('blank.png', encodePng({ width: 99, height: 99, data: new Uint8Array(4 * 99 * 99).fill(255) }));
  write('hollow.jpg', Buffer.from('ffd8ffd9', 'hex'));
}, 60_000);

afterAll(() => rmSync(folder, { recursive: true }));

describe('stratitrace', () => {
  it.each(['--setup lake.json', '--save-setup found.json', '--setup found.json'])(
    'digitizes the example with %s to the percentages it was drawn from',
    (option) => {
      expect(run(`digitize lake.png ${option} --out lake.csv`)).toMatchObject({ status: 0, stdout: '' });
      const [header, ...rows] = read('lake.csv')
        .trim()
        .split('\n')
        .map((line) => line.split(','));
      expect(header).toEqual(['Depth (cm)', ...TAXA]);
      expect(rows).toHaveLength(SAMPLES.length);
      SAMPLES.forEach(({ depth, percentages }, i) => {
        const [foundDepth, ...values] = rows[i].map(Number);
        expect(Math.abs(foundDepth - depth)).toBeLessThan(1);
        values.forEach((value, taxon) => expect(Math.abs(value - percentages[taxon])).toBeLessThan(0.5));
      });
    },
  );

  it('reads at given depths, and lists every cell and zone boundary', () => {
    const depths = [SAMPLES[2].depth, SAMPLES[5].depth];
    write('depths.txt', `\uFEFFDepth\r\n${depths.join('\r\n')}\r\n`);
    const line = 'digitize lake.png --setup lake.json --depths depths.txt --out a.csv --flags b.csv --zones c.csv';
    expect(run(line).status).toBe(0);
    const [wide, long, zones] = ['a.csv', 'b.csv', 'c.csv'].map((name) =>
      read(name)
        .trim()
        .split('\n')
        .slice(1)
        .map((row) => row.split(',')),
    );
    expect(wide.map(([depth]) => Number(depth))).toEqual(depths);
    expect(long.map((row) => row.slice(0, 3))).toEqual(
      wide.flatMap(([depth, ...values]) => values.map((value, i) => [depth, TAXA[i], value])),
    );
    expect(zones[0]).toEqual(['1', expect.stringMatching(/^[\d.]+$/)]);
  });

  it('prints its version and help', () => {
    expect(run('--version').stdout).toBe(`${version}\n`);
    expect(run('--help').stdout).toMatch(/--port N[^]*digitize IMAGE/);
    expect(run('digitize --help').stdout).not.toContain('--port');
  });

  it.each([
    ['digitise', 'Unknown command "digitise"'],
    ['--port eighty', '--port must be a whole number'],
    ['digitize lake.png --colour', 'Unknown option --colour'],
    ['digitize lake.png --setup --out old.csv', '--setup needs a value'],
    ['digitize lake.png --setup lake.json', 'needs --out'],
    ['digitize lake.png --setup lake.json --out lake.png', 'must name a .csv file'],
    ['digitize page.pdf --setup lake.json --out old.csv --page 2', 'page.pdf: There is no page 2'],
    ['digitize lake.png --setup lake.json --out old.csv --dpi 300', '--dpi is for PDF files'],
    ['digitize lake.png --setup lake.json --out old.csv --every-row --step 2', 'cannot be used together'],
    ['digitize lake.png --setup lake.json --out old.csv --step 0', '--step must be a number above 0'],
    ['digitize lake.png --setup lake.json --out old.csv --method best', 'must be fitted or pixel'],
    ['digitize lake.png --setup lake.json --out old.csv --depths lake.json', 'lake.json: Line 2 is not a depth'],
    ['digitize lake.png --setup lake.json --out old.csv --flags old.csv', '--flags would overwrite'],
    ['digitize lake.png --setup lake.json --out old.csv --zones folder.csv', 'Cannot write folder.csv'],
    ['digitize blank.png --out old.csv', 'blank.png: No diagram was found'],
    ['digitize lake.png --out old.csv --diagram 2', '--diagram is 2, but only 1 was found'],
    ['digitize lake.png --setup lake.json --out old.csv --diagram 1', '--diagram has no effect with --setup'],
    ['digitize gone.png --setup lake.json --out old.csv', 'Cannot read gone.png: no such file'],
    ['digitize lake.png --setup lake.png --out old.csv', 'lake.png: The set-up file is not valid JSON'],
    ['digitize hollow.jpg --setup lake.json --out old.csv', 'hollow.jpg: The JPEG file is damaged'],
    ['digitize tiny.png --setup lake.json --out old.csv', 'frame reaches outside the picture'],
    ['digitize lake.png --setup lake.json --out folder.csv', 'Cannot write folder.csv'],
  ])('fails on "%s" with one line and writes nothing', (line, message) => {
    const before = readdirSync(folder);
    const { status, stderr } = run(line);
    expect(status).toBe(1);
    expect(stderr.trimEnd().split('\n')).toEqual([expect.stringContaining(message)]);
    expect(readdirSync(folder)).toEqual(before);
    expect(read('old.csv')).toBe('kept');
  });
});
