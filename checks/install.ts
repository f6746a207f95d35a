// Installs the package outside the checkout and uses it as a user would: install.ts [tarball|git]
// The tarball is packed from the existing build. The git route builds the last commit, which takes minutes.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { SAMPLES, TAXA } from '../src/example/counts';

/** Percentage points, as in the other tests of the example. */
const TOLERANCE = 0.5;
/** Smaller files can repeat: each worker has its own copy of the little modules that it imports. */
const LARGE_BYTES = 100_000;

const [route = 'tarball'] = process.argv.slice(2);
assert(route === 'tarball' || route === 'git', `The route is "tarball" or "git", not "${route}".`);
const project = mkdtempSync(join(tmpdir(), 'stratitrace-'));
const installed = join(project, 'node_modules/stratitrace');
const bin = join(project, 'node_modules/.bin/stratitrace');

function run(command: string, args: string[], cwd = project): string {
  return execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
}

function install(): void {
  const pack = ['pack', '--ignore-scripts', '--silent', '--pack-destination', project];
  const source = route === 'git' ? `git+${pathToFileURL('.').href}` : `./${run('npm', pack, '.').trim()}`;
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  run('npm', ['install', '--no-audit', '--no-fund', source]);
}

/** Returns the size in megabytes. */
function checkContents(): number {
  const packages = readdirSync(join(project, 'node_modules')).filter((name) => !name.startsWith('.'));
  assert.deepEqual(packages, ['stratitrace'], 'The package brings others with it.');
  assert.throws(() => createRequire(join(project, 'index.js')).resolve('stratitrace/dist/cli/stratitrace.js'), {
    code: 'ERR_PACKAGE_PATH_NOT_EXPORTED',
  });
  const files = readdirSync(installed, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => ({ name, bytes: readFileSync(join(parentPath, name)) }));
  const seen = new Set<string>();
  for (const { name, bytes } of files.filter((file) => file.bytes.length > LARGE_BYTES)) {
    const hash = createHash('sha256').update(bytes).digest('hex');
    assert(!seen.has(hash), `${name} is shipped twice.`);
    seen.add(hash);
  }
  const withHdf5 = files.filter(({ bytes }) => bytes.includes('H5Zdeflate')).map(({ name }) => name);
  assert.equal(withHdf5.length, 1, `HDF5 should be in one file, and is in: ${withHdf5.join(', ')}.`);
  return files.reduce((sum, { bytes }) => sum + bytes.length, 0) / 1e6;
}

async function checkServing(): Promise<void> {
  const server = spawn(bin, ['--port', '0'], { cwd: project, stdio: ['ignore', 'pipe', 'inherit'] });
  try {
    const [said] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
    const url = /http\S+/.exec(String(said))?.[0];
    assert(url, 'The server gave no address.');
    const get = async (path: string): Promise<string> => {
      const response = await fetch(new URL(path, url));
      assert(response.ok, `${path} is not served.`);
      return response.text();
    };
    const linked = [...(await get('./')).matchAll(/(?:src|href)="([^"]+)"/g)].map(([, path]) => path);
    assert(
      linked.some((path) => path.endsWith('.js')),
      'The page has no script.',
    );
    for (const path of [...linked, 'service-worker.js']) await get(path);
    const notices = await get('third-party-notices.txt');
    for (const work of ['react-dom', 'PDFium', 'HDF5', 'MozJPEG', 'libwebp', 'Inter Project']) {
      assert(notices.includes(work), `The notices leave out ${work}.`);
    }
  } finally {
    server.kill();
  }
}

/** With no set-up file, the names and scales can only come from reading the text. NetCDF needs the shared HDF5. */
function checkDigitizing(): void {
  run(bin, ['digitize', join(installed, 'dist/app/example/simulated-lake.png'), '--out', 'a.csv', '--out', 'a.nc']);
  const [header, ...rows] = readFileSync(join(project, 'a.csv'), 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split(',').slice(1));
  assert.deepEqual(header, [...TAXA]);
  assert.equal(rows.length, SAMPLES.length);
  const errors = SAMPLES.flatMap(({ percentages }, row) =>
    percentages.map((truth, taxon) => Math.abs(Number(rows[row][taxon]) - truth)),
  );
  assert(Math.max(...errors) < TOLERANCE, `A value is ${Math.max(...errors)} off.`);
  assert.equal(readFileSync(join(project, 'a.nc')).toString('latin1', 1, 4), 'HDF');
}

try {
  install();
  const megabytes = checkContents();
  await checkServing();
  checkDigitizing();
  console.log(`Installed by the ${route} route: ${megabytes.toFixed(1)} MB. It serves the app and detects a diagram.`);
} finally {
  rmSync(project, { recursive: true });
}
