import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { MessageChannel, Worker } from 'node:worker_threads';
import { build } from 'vite';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { version } from '../../package.json';
import { stripsFromBelow } from '../core/page/labeller';
import { SAMPLES, TAXA } from '../example/counts';
import { loadAsset } from '../formats/bytes/assets';
import { makePdf } from '../formats/fixtures/makePdf';
import { encodePng } from '../formats/image/encodePng';
import { loadModels } from '../models/load';
import { THREAD_FILE } from './secondCore';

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
  it.each(['--setup lake.json', '--out found.json', '--setup found.json'])(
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
    const line =
      'digitize lake.png --setup lake.json --depths depths.txt --out a.csv --out a.long.csv --out a.zones.csv';
    expect(run(line).status).toBe(0);
    const [wide, long, zones] = ['a.csv', 'a.long.csv', 'a.zones.csv'].map((name) =>
      read(name)
        .trim()
        .split('\n')
        .slice(1)
        .map((row) => row.split(',')),
    );
    expect(wide.map(([depth]) => Number(depth))).toEqual(depths);
    expect(long.map((row) => [row[0], row[2], row[5]])).toEqual(
      wide.flatMap(([depth, ...values]) => values.map((value, i) => [depth, TAXA[i], value])),
    );
    expect(zones[0]).toEqual(['1', expect.stringMatching(/^[\d.]+$/)]);
  });

  it('gives the same table again from a project file and from a straditize project', () => {
    const outs = '--out first.csv --out saved.stratitrace --out saved.nc';
    expect(run(`digitize lake.png --setup lake.json --step 25 ${outs}`).status).toBe(0);
    expect(run('digitize saved.stratitrace saved.nc --out again').status).toBe(0);
    expect(read('again/saved.csv')).toBe(read('first.csv'));
    // straditize keeps more digits than the table shows.
    const numbers = (name: string) =>
      read(name)
        .trim()
        .split(/[,\n]/)
        .slice(1 + TAXA.length)
        .map(Number);
    expect(numbers('again/saved-2.csv')).toEqual(numbers('first.csv').map((value) => expect.closeTo(value, 1)));
  });

  it('gives the detected columns the names in a table', () => {
    const names = TAXA.map((taxon) => `${taxon} group`);
    write('names.txt', names.join('\n'));
    expect(run('digitize lake.png --names names.txt --out named.csv').status).toBe(0);
    expect(read('named.csv').split('\n')[0]).toBe(['Depth (cm)', ...names].join(','));
  });

  it('goes on with a batch after a bad file, and then fails', () => {
    const options = '--format tsv,metadata.csv --decimal-mark comma --precision 1 --metadata Lon=-3.5';
    const { status, stderr } = run(`digitize hollow.jpg tiny.png lake.png --setup lake.json --out batch ${options}`);
    expect(status).toBe(1);
    expect(stderr).toMatch(/^stratitrace: hollow.jpg: .*\nstratitrace: tiny.png: [^]*2 of 3 files failed.\n$/);
    expect(readdirSync(join(folder, 'batch'))).toEqual(['lake.metadata.csv', 'lake.tsv']);
    expect(read('batch/lake.tsv').split('\n')[1]).toMatch(/^[\d,]+(\t\d+(,\d)?)+$/);
    expect(read('batch/lake.metadata.csv')).toBe('key;value\nLon;-3,5\n');
  });

  // The labeller does without a helper that fails, so no table would show it.
  it('has a helper thread that runs, and gives what this thread would', async () => {
    const picture = { width: 64, height: 32, data: Uint8Array.from({ length: 64 * 32 }, (_, i) => (i % 7) * 40) };
    const [kernel, weights] = await Promise.all([loadAsset('kernel'), loadAsset('labeller')]);
    const thread = new Worker(join(folder, 'cli', THREAD_FILE));
    const { port1, port2 } = new MessageChannel();
    thread.postMessage({ kernel, weights, picture, port: port2 }, [port2]);
    const [strip] = await once(port1, 'message').finally(() => thread.terminate());
    expect([strip]).toEqual([...stripsFromBelow((await loadModels()).labeller, picture)]);
  });

  it('prints its version and help', () => {
    expect(run('--version').stdout).toBe(`${version}\n`);
    expect(run('--help').stdout).toMatch(/--port N[^]*digitize FILE/);
    expect(run('digitize --help').stdout).not.toContain('--port');
  });

  it.each([
    ['digitise', 'Unknown command "digitise"'],
    ['--port eighty', '--port must be a whole number'],
    ['digitize lake.png --colour', 'Unknown option --colour'],
    ['digitize lake.png --setup --out old.csv', '--setup needs a value'],
    ['digitize lake.png --setup lake.json', 'needs --out'],
    ['digitize lake.png --setup lake.json --out lake.png', '--out would overwrite lake.png'],
    ['digitize lake.png --setup lake.json --out lake.doc', 'no ending that names a format'],
    ['digitize lake.png blank.png --out old.csv', '--out must name a folder'],
    ['digitize lake.png --out new.xlsx --separator tab', '--separator has no effect on .xlsx files'],
    ['digitize lake.png --out old.csv --separator comma --decimal-mark comma', 'cannot both be comma'],
    ['digitize lake.png --setup lake.json --out old.csv --out new.lpd', 'LiPD needs the site’s latitude'],
    ['digitize saved.stratitrace --setup lake.json --out old.csv', '--setup has no effect on a project'],
    ['digitize page.pdf --setup lake.json --out old.csv --page 2', 'page.pdf: There is no page 2'],
    ['digitize lake.png --setup lake.json --out old.csv --dpi 300', '--dpi is for PDF files'],
    ['digitize lake.png --setup lake.json --out old.csv --every-row --step 2', 'cannot be used together'],
    ['digitize lake.png --setup lake.json --out old.csv --step 0', '--step must be a number above 0'],
    ['digitize lake.png --setup lake.json --out old.csv --method best', 'must be fitted or pixel'],
    ['digitize lake.png --setup lake.json --out old.csv --depths lake.json', 'stratitrace: lake.json: '],
    ['digitize lake.png --setup lake.json --out old.csv --out old.csv', '--out would overwrite'],
    ['digitize lake.png --setup lake.json --out old.csv --out folder.csv', 'Cannot write folder.csv'],
    ['digitize blank.png --out old.csv', 'blank.png: No diagram was found'],
    ['digitize lake.png --out old.csv --diagram 2', '--diagram is 2, but only 1 was found'],
    ['digitize lake.png --setup lake.json --out old.csv --diagram 1', '--diagram has no effect with --setup'],
    ['digitize gone.png --setup lake.json --out old.csv', 'Cannot read gone.png: no such file'],
    ['digitize lake.png --setup lake.png --out old.csv', 'lake.png: The file is not a set-up file'],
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
