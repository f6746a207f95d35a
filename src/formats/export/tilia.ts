import type { ProjectDocument } from '../../core/document/document';
import type { Table } from '../../core/table/table';
import { escapeXml, XML_DECLARATION } from '../bytes/xml';
import type { ExportFormat, Field, Grid } from './format';
import { levelNames, madeUnique, wideGrid } from './layouts';
import { archiveUnit, degreesOf, metadataValue } from './site';
import { textTable } from './textTables';

const HEADINGS = ['Code', 'Name', 'Element', 'Units', 'Context', 'Taphonomy', 'Group'];
/** Tilia's sums need every taxon in a group. */
const NO_GROUP = 'Other';
const CODE_LETTERS = 5;
const WIDTH = { name: 180, other: 64 };

function codeOf(name: string): string {
  const letters = name.normalize('NFD').replace(/[^a-z]/gi, '');
  return letters.slice(0, CODE_LETTERS) || 'Var';
}

/** Taxa are rows and samples columns. Row 1 has the depths, and row 2 is for the names of analysis units. */
function tiliaGrid(table: Table, precision: number | null): Grid {
  const samples = wideGrid(table, precision).slice(1);
  const line = (lead: Field[], column: number): Field[] => [
    ...HEADINGS.map((_, index) => lead[index] ?? null),
    ...samples.map((fields) => fields[column]),
  ];
  const first = levelNames(table).length;
  const codes = madeUnique(
    table.series.map(({ name }) => codeOf(name)),
    '',
  );
  const depths = line(HEADINGS, 0);
  return [
    depths,
    depths.map(() => null),
    ...(table.ageName ? [line(['#Chron1', table.ageName], 1)] : []),
    ...table.series.map(({ name, group }, index) =>
      line([codes[index], name, null, archiveUnit(table, index), null, null, group.trim() || NO_GROUP], first + index),
    ),
  ];
}

function elements(fields: Record<string, Field | undefined>): string[] {
  return Object.entries(fields).flatMap(([tag, value]) =>
    value === null || value === undefined ? [] : `<${tag}>${escapeXml(String(value))}</${tag}>`,
  );
}

function within(tag: string, lines: string[], attributes = ''): string[] {
  return [`<${tag}${attributes}>`, ...lines, `</${tag}>`];
}

function columnXml(grid: Grid, column: number): string[] {
  const cells = grid.flatMap(({ [column]: field }, row) => {
    // Tilia shows its own headings.
    if (field === null || (row === 0 && column < HEADINGS.length)) return [];
    return within('cell', elements({ [typeof field === 'number' ? 'value' : 'text']: field }), ` row="${row + 1}"`);
  });
  const width = HEADINGS[column] === 'Name' ? WIDTH.name : WIDTH.other;
  return cells.length > 0 ? within('Col', cells, ` ID="${column + 1}" Width="${width}"`) : [];
}

const SHEET_OPTIONS = {
  FontName: 'Arial',
  FontSize: 9,
  DefaultColWidth: WIDTH.other,
  DefaultRowHeight: 18,
  PercentDecimalPlaces: 1,
  CheckDupCodes: 'True',
  CaseSensitiveCodes: 'False',
  ...Object.fromEntries(
    ['Codes', 'Elements', 'Units', 'Contexts', 'Taphonomy', 'Groups'].map((name) => [`${name}Visible`, 'True']),
  ),
};

function writeTlx(grid: Grid, document: ProjectDocument): string {
  const [latitude, longitude] = [degreesOf(document, 'latitude'), degreesOf(document, 'longitude')];
  const site = {
    SiteName: metadataValue(document, 'sitename') ?? document.name,
    LongEast: longitude,
    LongWest: longitude,
    LatNorth: latitude,
    LatSouth: latitude,
    Country: metadataValue(document, 'Country'),
  };
  const columns = grid[0].flatMap((_, column) => columnXml(grid, column));
  const lines = within('TiliaFile', [
    ...within('Version', elements({ Application: 'Tilia', MajorVersion: 1, MinorVersion: 7, Release: 15 })),
    ...within('SpreadSheetBook', [
      ...within('SpreadSheetOptions', elements(SHEET_OPTIONS)),
      ...within('SpreadSheet', columns, ' page="0" name="Data"'),
    ]),
    ...within('Site', elements(site)),
    ...within('CollectionUnit', elements({ Notes: 'Digitized from a diagram with Stratitrace.' })),
    ...within('Dataset', elements({ DatasetType: metadataValue(document, 'Data type'), IsSSamp: 'False' })),
  ]);
  return `${XML_DECLARATION}${lines.join('\n')}\n`;
}

export const tiliaSheet = textTable({
  id: 'tilia',
  label: 'Tilia sheet',
  summary: 'Taxa as rows and samples as columns. Copy it, and paste it at the first cell of a sheet in Tilia.',
  infix: 'tilia.',
  needs: 'values',
  options: ['precision'],
  grid: async (source, { precision }) => tiliaGrid(await source.table(), precision),
});

export const tlx: ExportFormat = {
  id: 'tlx',
  label: 'Tilia file',
  summary: 'The Tilia sheet and the site. A column with no unit is marked as percent if its values allow it.',
  endings: ['tlx'],
  options: ['precision'],
  needs: 'values',
  write: async (source, { precision }) => writeTlx(tiliaGrid(await source.table(), precision), source.document),
  preview: async (source, { precision }) => ({
    type: 'sheets',
    sheets: [{ name: 'Data', grid: tiliaGrid(await source.table(), precision) }],
  }),
};
