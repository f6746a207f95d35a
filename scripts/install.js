// Installs the packages unless node_modules already matches the lock file. Plain JavaScript: nothing is installed yet.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

/** @typedef {{ version: string, optional?: boolean }} LockEntry */

/** @type {(path: string) => any} */
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

/** @returns {boolean} */
function isInstalled() {
  // npm writes this record last, so an interrupted install has none.
  const record = 'node_modules/.package-lock.json';
  if (!existsSync(record)) return false;
  /** @type {Record<string, LockEntry>} */
  const wanted = readJson('package-lock.json').packages;
  /** @type {Record<string, LockEntry | undefined>} */
  const installed = readJson(record).packages;
  return Object.entries(wanted).every(([path, { version, optional }]) => {
    if (path === '') return true;
    // Optional packages are the binaries of each platform, most of which are rightly absent.
    return existsSync(path) ? installed[path]?.version === version : optional === true;
  });
}

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Stratitrace needs Node 20.19 or later, and this is ${process.versions.node}.`);
  process.exitCode = 1;
} else if (!isInstalled()) {
  // The shell finds npm.cmd on Windows. The packages are all for development, which NODE_ENV could switch off,
  // and they belong here even if this runs as part of a global install.
  const command = 'npm install --no-save --include=dev --global=false --no-audit --no-fund';
  process.exitCode = spawnSync(command, { shell: true, stdio: 'inherit' }).status ?? 1;
}
