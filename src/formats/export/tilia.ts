import type { ProjectDocument } from '../../core/document/document';
import type { Table, TableSeries } from '../../core/table/table';
import { archiveLevels } from './archiveLevels';
import { archiveUnits, UNIT_FIELD, unitWarnings } from './archiveUnits';
import type { Field, Grid, MetadataField } from './format';
import { madeUnique, valueColumns } from './layouts';
import { metadataValue } from './site';
import { textTable } from './textTables';
import { tiliaLevels } from './tiliaLevels';

export const HEADINGS = ['Code', 'Name', 'Element', 'Units', 'Context', 'Taphonomy', 'Group'];
/** The field of the metadata that says what was counted, as in `pollen; Ferns: spore; LOI:`. */
const ELEMENT_FIELD: MetadataField = { key: 'Element', label: 'Element', example: 'pollen' };
/** Tilia's sums need every taxon in a group. */
const NO_GROUP = 'Other';
const CODE_LETTERS = 5;

function codeOf(name: string): string {
  const letters = name.normalize('NFD').replace(/[^a-z]/gi, '');
  return letters.slice(0, CODE_LETTERS) || 'Var';
}

/** That given for the column's name, or else for its group, or else for all. */
function elementOf({ name, group }: TableSeries, document: ProjectDocument): string | null {
  const entries = (metadataValue(document, ELEMENT_FIELD.key) ?? '').split(';').map((entry) => {
    const colon = entry.lastIndexOf(':');
    return { scope: entry.slice(0, Math.max(0, colon)).trim().toLowerCase(), element: entry.slice(colon + 1).trim() };
  });
  const [entry] = [name, group, ''].flatMap((one) => entries.filter(({ scope }) => scope === one.trim().toLowerCase()));
  return entry?.element || null;
}

/** Taxa are rows and samples columns. Row 1 has the depths, and row 2 is for the names of analysis units. */
export function tiliaGrid(table: Table, document: ProjectDocument, precision: number | null): Grid {
  const { depths, names, chronologies } = tiliaLevels(archiveLevels(table));
  const line = (lead: Field[], fields: Field[]): Field[] => [...HEADINGS.map((_, i) => lead[i] ?? null), ...fields];
  const codes = madeUnique(
    table.series.map(({ name }) => codeOf(name)),
    '',
  );
  const units = archiveUnits(table, document);
  const values = valueColumns(table, precision);
  return [
    line(HEADINGS, depths),
    line([], names),
    ...chronologies.map(({ heading, unit, values: ages }, i) => line([`#Chron${i + 1}`, heading, null, unit], ages)),
    ...table.series.map((series, i) => {
      const group = series.group.trim() || NO_GROUP;
      return line([codes[i], series.name, elementOf(series, document), units[i], null, null, group], values[i]);
    }),
  ];
}

export function tiliaWarnings(table: Table, document: ProjectDocument): string[] {
  const lacksElement = metadataValue(document, ELEMENT_FIELD.key) === undefined;
  return [
    ...tiliaLevels(archiveLevels(table)).warnings,
    ...unitWarnings(table, document),
    ...(lacksElement
      ? [`Neotoma needs to know what was counted, such as pollen or valve, in the field ${ELEMENT_FIELD.key}.`]
      : []),
  ];
}

export const tiliaSheet = textTable({
  id: 'tilia',
  label: 'Tilia sheet',
  summary: 'Taxa as rows and samples as columns. Copy it, and paste it at the first cell of a sheet in Tilia.',
  infix: 'tilia.',
  needs: 'values',
  options: ['precision'],
  metadataFields: [ELEMENT_FIELD, UNIT_FIELD],
  warnings: tiliaWarnings,
  grid: async (source, { precision }) => tiliaGrid(await source.table(), source.document, precision),
});
