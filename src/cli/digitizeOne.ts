import { setMetadata } from '../core/document/edits/metadata';
import { openIndex, partsOf } from '../core/document/parts';
import { runToEnd } from '../core/job';
import { openPartOf } from '../core/pipeline/projectTable';
import { missingAges } from '../core/table/ageWarning';
import { denseRecord } from '../core/table/denseWarning';
import type { Table } from '../core/table/table';
import { type ExportFormat, type ExportSource, needsReading } from '../formats/export/format';
import type { Arguments } from './command';
import { type Input, openInput, readParts, tableOf } from './digitizeInput';
import { type Destination, givenMetadata } from './digitizeOutputs';
import { makeFolder, type Output, writeOutputs } from './files';

/** One diagram, in one part or several, and the files to write of it. */
export interface Work {
  path: string;
  /** What stands before each line that is said of it, if it is one of several. */
  label: string | null;
  args: Arguments;
  destinations: Destination[];
  folder: string | null;
}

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
  const names = series.flatMap(({ name, calibration }) => (calibration ? [] : name));
  const [whose, what] = names.length === 1 ? ['Its scale', 'it is'] : ['Their scales', 'they are'];
  return names.length > 0 ? [`${names.join(', ')}: ${whose} could not be read, so ${what} left empty${inSetup}.`] : [];
}

async function sourceFor(format: ExportFormat, whole: Input): Promise<ExportSource> {
  const input = format.onePart ? { ...whole, document: openPartOf(whole.document) } : whole;
  return {
    document: input.document,
    pipeline: await whole.pipelines[openIndex(whole.document)](),
    table: async () => tableOf(input).table,
    original: async () => input.original,
    added: async () => input.added ?? {},
    run: async (job) => runToEnd(job),
  };
}

function describePages({ document, pageCount }: Input): string | null {
  if (!document.parts) return pageCount > 1 ? `Read page ${document.source.page} of ${pageCount}.` : null;
  const parts = partsOf(document).map(({ source, join }) => `page ${source.page}${join ? ` ${join} it` : ''}`);
  return `Read ${parts.join(', and ')}.`;
}

export async function digitizeOne({ path, label, args, destinations, folder }: Work): Promise<void> {
  const opened = await openInput(path, args.options);
  for (const { key, value } of givenMetadata(args)) setMetadata(opened.document, key, value);
  const input = destinations.some(({ format }) => needsReading(format))
    ? await readParts(opened, args.options)
    : opened;
  const { document } = input;
  // An unfinished project still gives its picture.
  const { table = null, notes = [] } = destinations.some(({ format }) => format.needs !== 'nothing')
    ? tableOf(input)
    : {};
  const outputs: Output[] = [];
  for (const { path: to, format, options } of destinations)
    outputs.push({ path: to, content: await format.write(await sourceFor(format, input), options) });
  if (folder !== null) await makeFolder(folder);
  await writeOutputs(outputs);

  const say = (line: string): void => console.error(label === null ? line : `${label}: ${line}`);
  const pages = describePages(input);
  if (pages) say(pages);
  const size = table ? ` (samples: ${table.rows.length}, columns: ${table.series.length})` : '';
  say(`Wrote ${outputs.map((output) => output.path).join(', ')}${size}.`);
  for (const { path: to, format } of destinations)
    if (format.onePart && document.parts) notes.push(`${to} holds only part ${openIndex(document) + 1}.`);
  const ofTable = table
    ? [
        ...unscaledOf(table, destinations),
        ...doubtsOf(table, destinations),
        missingAges(table) ?? [],
        denseRecord(table) ?? [],
      ].flat()
    : [];
  const ofFormats = new Set(table && destinations.flatMap(({ format }) => format.warnings?.(table, document) ?? []));
  for (const warning of [...input.warnings, ...notes, ...ofTable, ...ofFormats]) say(`Warning: ${warning}`);
}
