import { writeDelimited } from './csv';
import { type ExportFormat, type ExportSource, type Grid, PREVIEW_ROWS } from './format';
import { groupsGrid, longGrid, metadataGrid, wideGrid, zonesGrid } from './layouts';
import type { ExportOptions } from './options';

interface TextTable
  extends Pick<ExportFormat, 'id' | 'label' | 'summary' | 'needs' | 'options' | 'metadataFields' | 'warnings'> {
  /** What stands between the name and the extension, with its dot. */
  infix: string;
  /** It may stop once it has `mostRows`. */
  grid(source: ExportSource, options: ExportOptions, mostRows: number): Promise<Grid>;
}

/** An export as CSV or TSV. It takes the options of those, besides its own. */
export function textTable({ infix, grid, ...format }: TextTable): ExportFormat {
  async function text(source: ExportSource, options: ExportOptions, mostRows: number): Promise<string> {
    const metadataLines = options.metadataLines && format.options.includes('metadataLines');
    const { name, metadata } = source.document;
    const rows = (await grid(source, options, mostRows)).slice(0, mostRows);
    return writeDelimited(rows, { ...options, metadataLines }, [{ key: 'Project', value: name }, ...metadata]);
  }
  return {
    ...format,
    endings: [`${infix}csv`, `${infix}tsv`],
    options: ['separator', 'decimalMark', 'bom', ...format.options],
    write: (source, options) => text(source, options, Infinity),
    preview: async (source, options) => ({ type: 'text', text: await text(source, options, PREVIEW_ROWS + 1) }),
  };
}

export const wide = textTable({
  id: 'wide',
  label: 'Table (CSV, TSV)',
  summary: 'A row for each sample, depth first. R, pandas and riojaPlot take it as it is.',
  infix: '',
  needs: 'values',
  options: ['precision', 'metadataLines'],
  grid: async (source, { precision }) => wideGrid(await source.table(), precision),
});

export const long = textTable({
  id: 'long',
  label: 'Long table with flags',
  summary: 'A row for each value, with its uncertainty, its flags and whether it was edited by hand.',
  infix: 'long.',
  needs: 'values',
  options: ['precision', 'metadataLines'],
  async grid(source, { precision }, mostRows) {
    const table = await source.table();
    return longGrid({ ...table, rows: table.rows.slice(0, mostRows) }, precision);
  },
});

export const zones = textTable({
  id: 'zones',
  label: 'Zone boundaries',
  summary: 'The depth of each zone line that was found, from the top down.',
  infix: 'zones.',
  needs: 'layout',
  options: [],
  grid: async (source) => zonesGrid(await source.table()),
});

export const groups = textTable({
  id: 'groups',
  label: 'Groups',
  summary: 'The group of each column, such as trees or herbs, as riojaPlot takes them.',
  infix: 'groups.',
  needs: 'layout',
  options: [],
  grid: async (source) => groupsGrid(await source.table()),
});

export const metadata = textTable({
  id: 'metadata',
  label: 'Metadata',
  summary: 'The site, reference and other fields of the project’s metadata.',
  infix: 'metadata.',
  needs: 'nothing',
  options: [],
  grid: async ({ document }) => metadataGrid(document.metadata),
});
