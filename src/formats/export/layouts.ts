import type { MetadataEntry } from '../../core/document/document';
import { FLAG_REASONS } from '../../core/document/reading';
import { seriesHeading, type Table, type TableCell, type TableSeries } from '../../core/table/table';
import type { Field, Grid } from './format';
import { roundLevel, roundUncertainty, roundValue } from './rounding';

/** Finer than a pixel, even on an axis that starts far from zero. */
const ZONE_DIGITS = 6;

/** The heading of the depths and, if the table has them, of the ages and the samples' labels. */
export function levelNames(table: Table, names = [table.depthName, table.ageName, 'Label']): string[] {
  return names.flatMap((name, index) => (name && [true, table.ageName, hasLabels(table)][index] ? name : []));
}

function hasLabels({ rows }: Table): boolean {
  return rows.some(({ label }) => label !== undefined);
}

function levelsAt({ rows, ageName }: Table, index: number, labelled: boolean): Field[] {
  const age = ageName ? [roundLevel(rows, index, 'age')] : [];
  return [roundLevel(rows, index, 'depth'), ...age, ...(labelled ? [rows[index].label ?? ''] : [])];
}

function bySample(table: Table, field: (cell: TableCell, series: TableSeries) => Field): Grid {
  const { series, rows } = table;
  const labelled = hasLabels(table);
  const body = rows.map(({ cells }, index) => [
    ...levelsAt(table, index, labelled),
    ...cells.map((cell, column) => field(cell, series[column])),
  ]);
  return [[...levelNames(table), ...series.map(seriesHeading)], ...body];
}

/** One header row, then a row per sample: depth, any age, then the columns from left to right. */
export function wideGrid(table: Table, precision: number | null): Grid {
  return bySample(table, (cell, { calibration }) => roundValue(cell, calibration, precision));
}

/** The values of the wide layout, a list for each column. */
export function valueColumns({ series, rows }: Table, precision: number | null): Grid {
  return series.map(({ calibration }, i) => rows.map(({ cells }) => roundValue(cells[i], calibration, precision)));
}

/** The wide layout, with each value's standard deviation in its place. */
export function uncertaintyGrid(table: Table): Grid {
  return bySample(table, roundUncertainty);
}

const CELL_FIELDS: Record<string, (cell: TableCell) => Field> = {
  uncertainty: roundUncertainty,
  occurrence: ({ occurrence }) => occurrence,
  flags: ({ flags }) => flags.join(' '),
  reasons: ({ flags }) => flags.map((flag) => FLAG_REASONS[flag]).join(' '),
  edited: ({ edited }) => edited,
  accepted: ({ accepted }) => accepted,
};

/** A row per wanted cell. `column` tells apart two that share a name. */
export function longGrid(table: Table, precision: number | null, wanted?: (cell: TableCell) => boolean): Grid {
  const [levels, labelled] = [levelNames(table, ['depth', 'age', 'label']), hasLabels(table)];
  const grid: Grid = [[...levels, 'column', 'name', 'unit', 'group', 'value', ...Object.keys(CELL_FIELDS)]];
  const fields = Object.values(CELL_FIELDS);
  for (const [index, { cells }] of table.rows.entries()) {
    const level = levelsAt(table, index, labelled);
    for (const [column, cell] of cells.entries()) {
      if (wanted && !wanted(cell)) continue;
      const { name, unit, group, calibration } = table.series[column];
      const value = roundValue(cell, calibration, precision);
      grid.push([...level, column + 1, name, unit, group, value, ...fields.map((field) => field(cell))]);
    }
  }
  return grid;
}

/** A row per zone boundary, from the top down. */
export function zonesGrid({ zones }: Table): Grid {
  return [['boundary', 'depth'], ...zones.map((depth, index) => [index + 1, Number(depth.toPrecision(ZONE_DIGITS))])];
}

export function groupsGrid({ series }: Table): Grid {
  return [['name', 'group'], ...series.map((one) => [seriesHeading(one), one.group])];
}

/** A longitude is a number. A core called 007 or 1.10 is not. */
export function metadataGrid(metadata: readonly MetadataEntry[]): Grid {
  const isNumber = (text: string): boolean => /^-\d+(\.\d+)?$/.test(text) || (/^\d/.test(text) && `${+text}` === text);
  return [['key', 'value'], ...metadata.map(({ key, value }) => [key, isNumber(value) ? Number(value) : value])];
}

/** Numbers the second and later of names that differ only in case. */
export function madeUnique(names: readonly string[], joiner: string): string[] {
  const given = new Set(names.map((name) => name.toLowerCase()));
  const used = new Set<string>();
  return names.map((name) => {
    let unique = name;
    const isTaken = (key: string): boolean => used.has(key) || (unique !== name && given.has(key));
    for (let count = 2; isTaken(unique.toLowerCase()); count++) unique = `${name}${joiner}${count}`;
    used.add(unique.toLowerCase());
    return unique;
  });
}
