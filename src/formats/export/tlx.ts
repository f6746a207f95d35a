import type { ProjectDocument } from '../../core/document/document';
import { escapeXml, XML_DECLARATION } from '../bytes/xml';
import { archiveLevels } from './archiveLevels';
import type { ExportFormat, Field, Grid } from './format';
import { degreesOf, elevationOf, metadataValue, siteWarnings } from './site';
import { HEADINGS, tiliaGrid, tiliaSheet, tiliaWarnings } from './tilia';
import { type Chronology, type TiliaLevels, tiliaLevels } from './tiliaLevels';

const WIDTH = { name: 180, other: 64 };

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

/** Row `#ChronN` of the sheet means nothing to Neotoma without the record of that number. */
function ageModel({ heading, values, ageType, countsForwards }: Chronology, index: number): string[] {
  const ages = values.filter((age) => age !== null).sort((a, b) => (countsForwards ? b - a : a - b));
  const fields = {
    ChronNumber: index + 1,
    ChronologyName: heading,
    AgeUnits: ageType,
    Default: index === 0 ? 'True' : 'False',
    AgeBoundOlder: ages.at(-1),
    AgeBoundYounger: ages.at(0),
    Notes:
      'Read from the axis of a diagram, or interpolated in a depth-to-age table. The model and its controls are not known.',
  };
  return within('AgeModel', [...elements(fields), ...within('ChronControls', [])]);
}

function writeTlx(grid: Grid, { chronologies, hasDepths }: TiliaLevels, document: ProjectDocument): string {
  const [latitude, longitude] = [degreesOf(document, 'latitude'), degreesOf(document, 'longitude')];
  const site = {
    SiteName: metadataValue(document, 'sitename') ?? document.name,
    LongEast: longitude,
    LongWest: longitude,
    LatNorth: latitude,
    LatSouth: latitude,
    Altitude: elevationOf(document),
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
    ...(chronologies.length > 0
      ? within('AgeModels', chronologies.flatMap(ageModel), ` AnalysisUnitID="${hasDepths ? 'Depth' : 'Name'}"`)
      : []),
  ]);
  return `${XML_DECLARATION}${lines.join('\n')}\n`;
}

export const tlx: ExportFormat = {
  id: 'tlx',
  label: 'Tilia file',
  summary: 'The Tilia sheet, with the site and a record of each chronology.',
  endings: ['tlx'],
  options: ['precision'],
  needs: 'values',
  metadataFields: tiliaSheet.metadataFields,
  warnings: (table, document) => [...tiliaWarnings(table, document), ...siteWarnings(document)],
  async write(source, { precision }) {
    const table = await source.table();
    return writeTlx(tiliaGrid(table, source.document, precision), tiliaLevels(archiveLevels(table)), source.document);
  },
  preview: async (source, { precision }) => ({
    type: 'sheets',
    sheets: [{ name: 'Data', grid: tiliaGrid(await source.table(), source.document, precision) }],
  }),
};
