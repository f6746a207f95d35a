import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { keepReading, restoreReading } from '../core/document/keptReading';
import { TAXA } from '../example/counts';
import { fineScanDiagram } from '../formats/fixtures/fineScan';
import { makeTiff } from '../formats/fixtures/makeTiff';
import { readProject, writeProject } from '../formats/project';
import { version1 } from '../formats/project/fixtures/version1';
import { writeSetup } from '../formats/setup/setup';
import { COLUMN_STYLES } from '../testing/columnStyles';
import { cellsOfCsv } from '../testing/csvCells';
import { drawDiagram } from '../testing/drawDiagram';
import { ARTICLE, exampleArticle, faultsOfArticleTable } from '../testing/exampleArticle';
import { main } from './main';

const folder = mkdtempSync(join(tmpdir(), 'stratitrace-'));
const at = (name: string) => join(folder, name);
const rowsOf = (name: string) => cellsOfCsv(readFileSync(at(name)));
const DETECTING = 120_000;

/** Words that begin with @ are files in the folder. */
async function run(line: string) {
  const [said, printed] = [
    vi.spyOn(console, 'error').mockReturnValue(),
    vi.spyOn(process.stdout, 'write').mockReturnValue(true),
  ];
  const status = await main(line.split(' ').map((word) => (word.startsWith('@') ? at(word.slice(1)) : word)));
  const result = { status, stderr: said.mock.calls.join('\n'), stdout: printed.mock.calls.join('') };
  vi.restoreAllMocks();
  return result;
}

const drawn = drawDiagram([COLUMN_STYLES.silhouette], { spacing: [40, 60] });
const grey = { ...drawn.picture, data: drawn.picture.data.filter((_, index) => index % 4 === 0) };
writeFileSync(at('two.tif'), makeTiff([grey, grey]));
writeFileSync(at('setup.json'), writeSetup(drawn.document));
writeFileSync(at('article.pdf'), exampleArticle());

afterEach(() => void vi.restoreAllMocks());
afterAll(() => rmSync(folder, { recursive: true }));

test(
  'an article’s diagrams are listed, joined into one table, and read each on its own',
  async () => {
    const listed = await run('list @article.pdf');
    expect(listed.stdout).toBe(
      `page\tdiagram\tcaption\n2\t1\t"${ARTICLE.captions[0]}"\n3\t1\t${ARTICLE.captions[1]}\n`,
    );
    expect(listed.stderr).toContain(ARTICLE.doi);

    expect((await run('digitize @article.pdf --page 2,3 --out @lake.csv')).stderr).toContain(
      'Read page 2, and page 3 beside it.',
    );
    expect(faultsOfArticleTable(rowsOf('lake.csv'))).toEqual([]);

    expect((await run('digitize @article.pdf --all --jobs 1 --out @all')).status).toBe(0);
    expect(readdirSync(at('all'))).toEqual(['article-p2.csv', 'article-p3.csv']);
    expect(rowsOf('all/article-p3.csv')[0].slice(1)).toEqual(TAXA.slice(ARTICLE.firstColumns));
  },
  DETECTING,
);

test('--join decides how pages go together, names run through them, and their project gives the same table', async () => {
  writeFileSync(at('names.txt'), 'ABCDEFGHIJ'.split('').join('\n'));
  await run(
    'digitize @two.tif --setup @setup.json --page 1,2 --names @names.txt --out @wide.csv --out @wide.stratitrace',
  );
  expect(rowsOf('wide.csv')[0].join('')).toBe('DepthABCDEFGHIJ');
  await run('digitize @wide.stratitrace --out @again.csv');
  expect(rowsOf('again.csv')).toEqual(rowsOf('wide.csv'));
  const { stderr } = await run('digitize @two.tif --setup @setup.json --page 1,2 --join below --out @long.csv');
  expect(stderr).toContain('Warning: The depths of part 2 overlap');
  expect(rowsOf('long.csv')).toHaveLength(1 + 2 * drawn.depths.length);
});

test('a project gives its kept table until it is read anew, and one of format 1 says that it was', async () => {
  await run('digitize @two.tif --setup @setup.json --out @fresh.csv --out @kept.stratitrace');
  const project = readProject(readFileSync(at('kept.stratitrace')));
  const reading = restoreReading(project.document.kept);
  reading.samples[0].cells[0].x += 7;
  project.document.kept = keepReading(reading);
  writeFileSync(at('kept.stratitrace'), writeProject(project));
  await run('digitize @kept.stratitrace --occurrence-value 0.5 --out @kept.csv');
  expect(Number(rowsOf('kept.csv')[1][1]) - Number(rowsOf('fresh.csv')[1][1])).toBeCloseTo(7);
  expect((await run('digitize @kept.stratitrace --read-anew --out @anew.csv')).stderr).toContain(
    'The new reading changes 1 value.',
  );
  expect(rowsOf('anew.csv')).toEqual(rowsOf('fresh.csv'));
  await run('digitize @kept.stratitrace --step 100 --out @steps.csv');
  expect(rowsOf('steps.csv')[1][0]).toBe('100');

  writeFileSync(at('old.stratitrace'), version1('project.stratitrace'));
  expect((await run('digitize @old.stratitrace --out @new.stratitrace')).stderr).toContain('read anew');
  expect((await run('digitize @new.stratitrace --out @new.csv')).stderr).not.toContain('read anew');
});

test.each([
  ['--page 1,3', 'There is no page 3'],
  ['--page 1,', '--page must be a whole number'],
  ['--page 2,2', 'name one diagram twice'],
  ['--page 1 --join below', '--join has no effect'],
  ['--page 1,2 --join above', '--join takes beside or below'],
  ['--read-anew', '--read-anew has no effect on a picture'],
])('%s is refused', async (options, cause) => {
  const result = await run(`digitize @two.tif --setup @setup.json ${options} --out @never.csv`);
  expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining(cause) });
  expect(readdirSync(folder)).not.toContain('never.csv');
});

test(
  'a set-up that names no resolution holds at that of a very fine scan, as in the first release',
  async () => {
    const { pdf, setup, values } = fineScanDiagram();
    writeFileSync(at('fine.pdf'), pdf);
    writeFileSync(at('fine.json'), setup);
    expect((await run('digitize @fine.pdf --setup @fine.json --out @fine.csv')).stderr).toContain('hold at 800');
    const [, ...rows] = rowsOf('fine.csv');
    expect(rows.map(([, value]) => Number(value))).toEqual(values.map((value) => expect.closeTo(value, 0)));
  },
  DETECTING,
);
