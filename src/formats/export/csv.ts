import type { MetadataEntry } from '../../core/document/document';
import { InputError } from '../../core/inputError';
import type { Table } from '../../core/table/table';
import type { Field, Grid } from './format';
import { wideGrid } from './layouts';
import { DEFAULT_OPTIONS, type ExportOptions, SEPARATORS } from './options';

/** A leading apostrophe stops a spreadsheet from running the text as a formula. */
function formatText(text: string, { metadataLines }: ExportOptions): string {
  const inert = /^\s*[=+\-@]/.test(text) ? `'${text}` : text;
  // Whoever skips the metadata lines cuts every line at a bare #.
  const needsQuotes = /[",;\t\r\n]/.test(inert) || (metadataLines && inert.includes('#'));
  return needsQuotes ? `"${inert.replaceAll('"', '""')}"` : inert;
}

function formatField(field: Field, options: ExportOptions): string {
  if (typeof field === 'string') return formatText(field, options);
  const text = String(field ?? '');
  return options.decimalMark === 'comma' ? text.replace('.', ',') : text;
}

/** After a separator: the start of a formula, unless it is only a negative number, or a quote that never closes. */
const LIVE_FIELD = /(?<=[,;])(?=\s*"?\s*[=+\-@]|"[^"]*$)(?!\s*-[\d.]+\s*(?:$|[,;]))/g;

/** Quotes round the line would hide its #, so a spreadsheet will split it, and each part must be inert. */
function metadataLine({ key, value }: MetadataEntry): string {
  return `# ${key}: ${value}`.replace(/\p{Cc}+/gu, ' ').replace(LIVE_FIELD, "'");
}

export function writeDelimited(grid: Grid, options = DEFAULT_OPTIONS, metadata: readonly MetadataEntry[] = []): string {
  if (options.separator === 'comma' && options.decimalMark === 'comma')
    throw new InputError('A comma cannot be both the separator and the decimal mark.');
  const separator = SEPARATORS[options.separator];
  const head = options.metadataLines ? metadata.map(metadataLine) : [];
  const body = grid.map((fields) => fields.map((field) => formatField(field, options)).join(separator));
  return `${options.bom ? '\uFEFF' : ''}${[...head, ...body].join('\n')}\n`;
}

/** The wide table with the default options. */
export function writeCsv(table: Table): string {
  if (table.problems.length > 0) throw new InputError(table.problems[0]);
  return writeDelimited(wideGrid(table, null));
}
