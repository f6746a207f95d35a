// Fails if the built page loads too much script before it shows anything: firstLoad.ts [FOLDER]
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';

const BUDGET_KB = 350;

const [folder = 'dist/app'] = process.argv.slice(2);
// Vite names the entry in the page, and preloads everything that the entry imports statically.
const page = readFileSync(join(folder, 'index.html'), 'utf8');
const scripts = [...page.matchAll(/(?:src|href)="([^"]+\.js)"/g)].map(([, path]) => path);
if (scripts.length === 0) throw new Error(`The page in ${folder} names no script.`);

const kilobytes = scripts.reduce((sum, path) => sum + gzipSync(readFileSync(join(folder, path))).length, 0) / 1000;
console.log(`First load: ${kilobytes.toFixed(1)} kB of gzipped script in ${scripts.length} files, of ${BUDGET_KB} kB.`);
if (kilobytes > BUDGET_KB) {
  console.error('That is over the budget. Load what the start screen does not need with import().');
  process.exitCode = 1;
}
