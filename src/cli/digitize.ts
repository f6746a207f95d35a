import { setMetadata } from '../core/document/edits/metadata';
import { InputError } from '../core/inputError';
import { runToEnd } from '../core/job';
import { missingAges } from '../core/table/ageWarning';
import type { Table } from '../core/table/table';
import type { ExportSource } from '../formats/export/format';
import { type Arguments, type Command, describeFailure, reportFailure } from './command';
import { DETECTION_OPTIONS } from './digitizeDetection';
import { openInput, tableOf } from './digitizeInput';
import { type Destination, givenMetadata, OUTPUT_OPTIONS, planOutputs } from './digitizeOutputs';
import { makeFolder, type Output, writeOutputs } from './files';
import { refuseIdle } from './optionValues';
import { READING_OPTIONS } from './readingOptions';

/** The options that name a file to read. */
const INPUT_OPTIONS = ['setup', 'depths', 'names', 'ages', 'taxa'];

function doubtsOf({ rows }: Table, destinations: readonly Destination[]): string[] {
  const cells = rows.flatMap((row) => row.cells);
  const doubtful = cells.filter(({ flags }) => flags.length > 0).length;
  if (doubtful === 0) return [];
  const listing = destinations.find(({ format }) => ['long', 'xlsx'].includes(format.id));
  const advice = listing ? `${listing.path} says which and why` : 'Write a .long.csv file too, to see which and why';
  return [`${doubtful} of ${cells.length} cells ${doubtful === 1 ? 'is' : 'are'} doubtful. ${advice}.`];
}

function unscaledOf({ series }: Table, destinations: readonly Destination[]): string[] {
  const inSetup = destinations.some(({ format }) => format.id === 'setup') ? ', and ignored in the set-up file' : '';
  return series.flatMap(({ name, calibration }) =>
    calibration ? [] : `${name}: Its scale could not be read, so it is left empty${inSetup}.`,
  );
}

async function digitizeOne(
  path: string,
  args: Arguments,
  destinations: Destination[],
  folder: string | null,
): Promise<void> {
  const input = await openInput(path, args.options);
  const { document, pipeline, original } = input;
  for (const { key, value } of givenMetadata(args)) setMetadata(document, key, value);
  // An unfinished project still gives its picture.
  const table = destinations.some(({ format }) => format.needs !== 'nothing') ? tableOf(input) : null;
  const source: ExportSource = {
    document,
    pipeline,
    table: async () => table ?? tableOf(input),
    original: async () => original,
    run: async (job) => runToEnd(job),
  };
  const outputs: Output[] = [];
  for (const { path: to, format, options } of destinations)
    outputs.push({ path: to, content: await format.write(source, options) });
  if (folder !== null) await makeFolder(folder);
  await writeOutputs(outputs);

  const say = (line: string): void => console.error(args.operands.length > 1 ? `${path}: ${line}` : line);
  if (input.pageCount > 1) say(`Read page ${document.source.page} of ${input.pageCount}.`);
  const size = table ? ` (samples: ${table.rows.length}, columns: ${table.series.length})` : '';
  say(`Wrote ${outputs.map((output) => output.path).join(', ')}${size}.`);
  const ofTable = table
    ? [...unscaledOf(table, destinations), ...doubtsOf(table, destinations), missingAges(table) ?? []].flat()
    : [];
  const ofFormats = new Set(table && destinations.flatMap(({ format }) => format.warnings?.(table, document) ?? []));
  for (const warning of [...input.warnings, ...ofTable, ...ofFormats]) say(`Warning: ${warning}`);
}

async function run(args: Arguments): Promise<void> {
  const { operands, options } = args;
  if (operands.length === 0) throw new InputError('digitize needs a picture or a project to read. See --help.');
  if (options.setup) refuseIdle(options, Object.keys(DETECTION_OPTIONS), 'with --setup');
  const { folder, destinations } = planOutputs(
    args,
    INPUT_OPTIONS.flatMap((name) => options[name] ?? []),
  );
  if (operands.length === 1) return digitizeOne(operands[0], args, destinations[0], folder);
  let failures = 0;
  for (const [index, path] of operands.entries()) {
    try {
      await digitizeOne(path, args, destinations[index], folder);
    } catch (error) {
      failures++;
      const cause = describeFailure(error);
      reportFailure(cause.includes(`${path}: `) ? cause : `${path}: ${cause}`);
    }
  }
  if (failures > 0) throw new InputError(`${failures} of ${operands.length} files failed.`);
}

export const digitize: Command = {
  usage: 'digitize FILE... --out PATH',
  summary: 'Read the diagram in each picture, PDF, project file or straditize project, and write its table.',
  options: {
    setup: {
      value: 'FILE',
      help: 'set-up file (JSON) that gives the frame, axes and columns; without it they are detected',
    },
    ...OUTPUT_OPTIONS,
    ...DETECTION_OPTIONS,
    ...READING_OPTIONS,
  },
  run,
};
