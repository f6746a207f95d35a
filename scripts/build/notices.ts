import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Plugin, Rolldown } from 'vite';
import { EMBEDDED_PARTS } from './embeddedParts.js';

const NOTICES_FILE = 'third-party-notices.txt';

const PERMISSIVE = new Set(['0BSD', 'Apache-2.0', 'BSD-2-Clause', 'BSD-3-Clause', 'ISC', 'MIT', 'OFL-1.1']);
/** Packages that name no SPDX licence, and whose terms we have read and found permissive. */
const OWN_TERMS: Partial<Record<string, string>> = { h5wasm: 'NIST-Software' };
/** The bundler adds a few helpers of its own, which come from no file. */
const BUNDLER = ['node_modules/vite', 'node_modules/rolldown'];
/** Vite's licence file goes on to list what only its own command contains. */
const END_OF_VITE_LICENCE = '# Licenses of bundled dependencies';
const RULE = '='.repeat(100);

interface Package {
  name: string;
  version: string;
  license?: string;
}

function readPackage(folder: string): Package {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Package;
}

function packageFolder(path: string): string[] {
  const folder = /^[^\0]*node_modules\/(@[^/]+\/)?[^/]+/.exec(path.replaceAll('\\', '/'))?.[0];
  return folder ? [resolve(folder)] : [];
}

/** The folders of the packages that gave code or a file to the bundle. */
function bundledPackages(bundle: Rolldown.OutputBundle): string[] {
  return Object.values(bundle).flatMap((file) => {
    if (file.type === 'chunk') {
      return Object.entries(file.modules).flatMap(([id, { renderedLength }]) =>
        renderedLength > 0 ? packageFolder(id) : [],
      );
    }
    const folders = file.originalFileNames.flatMap(packageFolder);
    if (file.fileName.endsWith('.wasm') && folders.some((folder) => !EMBEDDED_PARTS[readPackage(folder).name])) {
      throw new Error(`Say in embeddedParts.ts what ${file.fileName} contains.`);
    }
    return folders;
  });
}

function licenceTexts(folder: string): string[] {
  return [folder, join(folder, 'codec')].filter(existsSync).flatMap((place) =>
    readdirSync(place)
      .filter((name) => /^(licen[cs]e|notice|copying)/i.test(name))
      .map((name) => readFileSync(join(place, name), 'utf8').split(END_OF_VITE_LICENCE)[0]),
  );
}

function storedText(name: string): string {
  return readFileSync(join(import.meta.dirname, 'licences', `${name}.txt`), 'utf8');
}

/** A text that several works share stands once, under all of their names. */
export function writeNotices(folders: Iterable<string>): string {
  const summary: string[] = [];
  const worksByText = new Map<string, Set<string>>();
  const credit = (work: string, texts: string[]): void => {
    for (const text of texts.map((one) => one.replaceAll('\r', '').trim())) {
      worksByText.set(text, (worksByText.get(text) ?? new Set<string>()).add(work));
    }
  };
  for (const folder of [...folders].sort()) {
    const { name, version, license = 'no licence' } = readPackage(folder);
    if (!OWN_TERMS[name] && !PERMISSIVE.has(license))
      throw new Error(`${name} is not known to be permissive: ${license}.`);
    summary.push(`${name} ${version} (${OWN_TERMS[name] ?? license})`);
    const texts = licenceTexts(folder);
    if (texts.length === 0) {
      summary.push(`    Copyright the authors of ${name}. The package names its licence but holds no text of it.`);
      texts.push(storedText(license.toLowerCase()));
    }
    credit(name, texts);
    for (const part of EMBEDDED_PARTS[name] ?? []) {
      summary.push(`    Contains ${part.name} (${part.licence}). ${part.note ?? ''}`.trimEnd());
      credit(part.name, part.texts.map(storedText));
    }
  }
  const sections = [...worksByText].map(([text, works]) => `${RULE}\n${[...works].join('\n')}\n${RULE}\n\n${text}`);
  const opening = 'Stratitrace is under the MIT licence. It contains the works below, whose licences follow the list.';
  // The byte order mark tells a browser the encoding on a host that does not.
  return `\uFEFF${['Third-party notices', opening, summary.join('\n'), ...sections].join('\n\n')}\n`;
}

/** Workers are bundled apart, before the page is finished. So `collect` goes to them and `emit` to the page. */
export function thirdPartyNotices(): { collect: () => Plugin; emit: Plugin } {
  const folders = new Set(BUNDLER.map((folder) => resolve(folder)));
  const collect = (bundle: Rolldown.OutputBundle): void => {
    for (const folder of bundledPackages(bundle)) folders.add(folder);
  };
  return {
    collect: () => ({ name: 'collect-notices', generateBundle: (_, bundle) => collect(bundle) }),
    emit: {
      name: 'third-party-notices',
      generateBundle(_, bundle): void {
        collect(bundle);
        this.emitFile({ type: 'asset', fileName: NOTICES_FILE, source: writeNotices(folders) });
      },
    },
  };
}

/** The package has one file of notices, the app's. This fails a build beside it that bundles anything more. */
export function coveredByNotices(appFolder: string): Plugin {
  return {
    name: 'covered-by-notices',
    generateBundle(_, bundle): void {
      const path = resolve(this.environment.config.build.outDir, appFolder, NOTICES_FILE);
      if (!existsSync(path)) return;
      const notices = readFileSync(path, 'utf8');
      for (const { name, version } of [...new Set(bundledPackages(bundle))].map(readPackage)) {
        if (!notices.includes(`\n${name} ${version} (`)) this.error(`${NOTICES_FILE} does not name ${name}.`);
      }
    },
  };
}
