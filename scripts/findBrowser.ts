import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { chromium } from '@playwright/test';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];
/** A Linux Chromium inside an npm package, so the registry is all that is needed. Later versions need Node 22. */
const PACKAGED_CHROMIUM = { name: '@sparticuz/chromium', version: '147.0.0' };
const CACHE = fileURLToPath(new URL('../node_modules/.cache/browser', import.meta.url));

function usualPlaces(env: NodeJS.ProcessEnv): string[] {
  if (process.platform === 'darwin') {
    return ['/Applications', join(homedir(), 'Applications')].flatMap((folder) =>
      ['Google Chrome', 'Chromium'].map((app) => join(folder, `${app}.app/Contents/MacOS/${app}`)),
    );
  }
  if (process.platform === 'win32') {
    return [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA].flatMap((folder) =>
      folder ? ['Google/Chrome', 'Chromium'].map((app) => join(folder, app, 'Application/chrome.exe')) : [],
    );
  }
  return ['/usr/bin/chromium', '/opt/google/chrome/chrome', '/snap/bin/chromium'];
}

/** Ubuntu has a `chromium-browser` that only says to install a snap. Chrome on Windows would open a window. */
function starts(path: string): boolean {
  return existsSync(path) && (process.platform === 'win32' || spawnSync(path, ['--version']).status === 0);
}

function installedBrowser(env: NodeJS.ProcessEnv): string | undefined {
  const onPath = (env.PATH ?? '').split(delimiter).flatMap((folder) => COMMANDS.map((name) => join(folder, name)));
  return [...onPath, ...usualPlaces(env), chromium.executablePath()].find(starts);
}

function run(command: string, cwd?: string): void {
  if (spawnSync(command, { cwd, shell: true, stdio: 'inherit' }).status === 0) return;
  throw new Error(`No Chromium or Chrome was found, and "${command}" failed. Install one, or set CHROME_PATH.`);
}

async function packagedBrowser(): Promise<string> {
  const { name, version } = PACKAGED_CHROMIUM;
  const entry = join(CACHE, 'node_modules', name, 'build/esm/index.js');
  if (!existsSync(entry)) {
    mkdirSync(CACHE, { recursive: true });
    run(`npm install --prefix . --no-save --no-audit --no-fund ${name}@${version}`, CACHE);
  }
  const packaged = (await import(pathToFileURL(entry).href)) as { default: { executablePath(): Promise<string> } };
  const path = await packaged.default.executablePath();
  if (!starts(path)) throw new Error(`${path} does not start. Install libnss3 and libnspr4, or set CHROME_PATH.`);
  return path;
}

/** The path of a Chromium or Chrome: the one that CHROME_PATH names, one on this machine, or one fetched now. */
export async function findBrowser(env = process.env): Promise<string> {
  if (env.CHROME_PATH) {
    if (!existsSync(env.CHROME_PATH)) throw new Error(`CHROME_PATH names ${env.CHROME_PATH}, which does not exist.`);
    return env.CHROME_PATH;
  }
  const installed = installedBrowser(env);
  if (installed) return installed;
  if (process.platform === 'linux' && process.arch === 'x64') return packagedBrowser();
  run('npx playwright install --no-shell chromium');
  return chromium.executablePath();
}
