import { statSync } from 'node:fs';
import { extname, join, parse, resolve, sep } from 'node:path';
import type { MetadataEntry } from '../core/document/document';
import { InputError } from '../core/inputError';
import type { ExportFormat } from '../formats/export/format';
import {
  DECIMAL_MARKS,
  type ExportOptions,
  MAX_PRECISION,
  SEPARATORS,
  type Separator,
} from '../formats/export/options';
import { EXPORTS, type ExportChoice, exportForName } from '../formats/export/registry';
import type { Arguments, Option } from './command';
import { type Options, optionalChoice, optionalChoices, optionalNumber, refuseIdle, wholeNumber } from './optionValues';

const ENDINGS = EXPORTS.flatMap(({ endings }) => endings);

export const OUTPUT_OPTIONS: Record<string, Option> = {
  out: {
    value: 'PATH',
    help: 'a file, whose ending picks the format (repeat for more), or a folder',
    repeatable: true,
  },
  format: { value: 'ENDING,…', help: `for a folder, or a file with another ending: ${ENDINGS.join(', ')}` },
  separator: { value: 'NAME', help: 'of .csv files: comma (default), semicolon or tab' },
  'decimal-mark': { value: 'NAME', help: 'point (default) or comma, which makes the separator a semicolon' },
  precision: { value: 'N', help: 'decimal places of the values; by default they follow each column’s scale' },
  'metadata-lines': { help: 'begin the wide or long table with "# key: value" lines' },
  bom: { help: 'mark text tables as UTF-8, so that Excel shows their accents' },
  metadata: {
    value: 'KEY=VALUE',
    help: 'set a metadata field (repeat for more); LiPD needs Lat and Lon, and archives take Unit and Element',
    repeatable: true,
  },
};

const FLAGS: Record<keyof ExportOptions, string> = {
  separator: 'separator',
  decimalMark: 'decimal-mark',
  precision: 'precision',
  metadataLines: 'metadata-lines',
  bom: 'bom',
};

export interface Destination {
  path: string;
  format: ExportFormat;
  options: ExportOptions;
}

export interface Plan {
  /** To be made if it is missing. Null when the files are named one by one. */
  folder: string | null;
  /** For each input. */
  destinations: Destination[][];
}

type NamedChoice = ExportChoice & { path: string };

function exportOptions(options: Options, { ending }: ExportChoice): ExportOptions {
  const decimalMark = optionalChoice(options, 'decimal-mark', DECIMAL_MARKS) ?? 'point';
  const separator = optionalChoice(options, 'separator', Object.keys(SEPARATORS) as Separator[]);
  if (separator === 'comma' && decimalMark === 'comma')
    throw new InputError('--separator and --decimal-mark cannot both be comma.');
  return {
    separator: ending.endsWith('tsv') ? 'tab' : (separator ?? (decimalMark === 'comma' ? 'semicolon' : 'comma')),
    decimalMark,
    precision: optionalNumber(options, 'precision', wholeNumber(0, MAX_PRECISION)) ?? null,
    metadataLines: 'metadata-lines' in options,
    bom: 'bom' in options,
  };
}

function refuseIdleOptions(options: Options, choices: readonly ExportChoice[]): void {
  const used = choices.flatMap(({ format, ending }) =>
    format.options
      .filter((name) => name !== 'separator' || options.separator === 'tab' || !ending.endsWith('tsv'))
      .map((name) => FLAGS[name]),
  );
  const idle = Object.values(FLAGS).filter((flag) => !used.includes(flag));
  refuseIdle(options, idle, `on ${choices.map(({ ending }) => `.${ending}`).join(' or ')} files`);
}

function isFolder(path: string): boolean {
  if (path.endsWith('/') || path.endsWith(sep) || extname(path) === '') return true;
  try {
    return !exportForName(path) && statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** Many file systems take names that differ only in case for one. */
function identity(path: string): string {
  return resolve(path).toLowerCase();
}

function namedFiles(paths: string[], asked: ExportChoice[] | undefined, taken: Set<string>): NamedChoice[] {
  if (asked && (paths.length > 1 || asked.length > 1))
    throw new InputError('--format takes one ending for one file. For several, give --out a folder.');
  return paths.map((path) => {
    const choice = asked?.[0] ?? exportForName(path);
    if (!choice) throw new InputError(`--out ${path} has no ending that names a format. Add --format, or see --help.`);
    if (taken.has(identity(path))) throw new InputError(`--out would overwrite ${path}, which this command also uses.`);
    taken.add(identity(path));
    return { ...choice, path };
  });
}

/** Named after the input, with a number where another file of this run has that name. */
function filesInFolder(input: string, folder: string, choices: ExportChoice[], taken: Set<string>): NamedChoice[] {
  for (let count = 1; ; count++) {
    const stem = `${parse(input).name}${count > 1 ? `-${count}` : ''}`;
    const files = choices.map((choice) => ({ ...choice, path: join(folder, `${stem}.${choice.ending}`) }));
    if (files.some(({ path }) => taken.has(identity(path)))) continue;
    for (const { path } of files) taken.add(identity(path));
    return files;
  }
}

/** Where everything goes. `alsoRead` are the files besides the inputs that must not be overwritten. */
export function planOutputs({ operands, options, lists }: Arguments, alsoRead: readonly string[]): Plan {
  const paths = lists.out;
  if (!paths) throw new InputError('digitize needs --out, such as --out table.csv. See --help.');
  const taken = new Set([...operands, ...alsoRead].map(identity));
  const choicesOf = (endings: string[]): ExportChoice[] =>
    [...new Set(endings)].flatMap((ending) => exportForName(`.${ending}`) ?? []);
  const endings = optionalChoices(options, 'format', ENDINGS);
  const folder = paths.find((path) => isFolder(path) || (operands.length > 1 && !exportForName(path))) ?? null;
  if (operands.length > 1 && folder === null) throw new InputError('With several inputs, --out must name a folder.');
  if (folder !== null && paths.length > 1)
    throw new InputError(`--out ${folder} is a folder, so it must be the only --out. Choose its files with --format.`);
  const files =
    folder === null
      ? [namedFiles(paths, endings && choicesOf(endings), taken)]
      : operands.map((input) => filesInFolder(input, folder, choicesOf(endings ?? ['csv']), taken));
  refuseIdleOptions(options, files[0]);
  const destinations = files.map((ofInput) =>
    ofInput.map((file) => ({ ...file, options: exportOptions(options, file) })),
  );
  return { folder, destinations };
}

export function givenMetadata({ lists }: Arguments): MetadataEntry[] {
  return (lists.metadata ?? []).map((text) => {
    const [, key, value] = /^([^=]*)=(.*)$/s.exec(text) ?? [];
    if (!key?.trim()) throw new InputError(`--metadata takes KEY=VALUE, not "${text}".`);
    return { key: key.trim(), value: value.trim() };
  });
}
