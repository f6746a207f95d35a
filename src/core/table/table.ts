import { ageAt } from '../document/ages';
import { axisProblem, calibrate, type Calibration, shortestValue } from '../document/axis';
import { hasLayers } from '../document/columnKinds';
import { columnAxis, columnGeometry, columnName } from '../document/columns';
import type { Column, ProjectDocument } from '../document/document';
import type { Flag, Reading, SeriesReading } from '../document/reading';
import { rowCells, type ShownSeries } from './rowCells';

export interface TableSeries extends Pick<Column, 'kind' | 'group' | 'unit' | 'shift' | 'stretch' | 'inSum'> {
  id: string;
  columnId: string;
  name: string;
  calibration: Calibration | null;
  /** Its samples cannot be told apart, so its values are points along the curve. */
  dense?: boolean;
}

export interface TableCell {
  /** In data units. Null where it is `empty`, and while the column has no scale: pixels never pass for data. */
  value: number | null;
  /** One standard deviation in data units; null where `value` is, and for what the user set. */
  uncertainty: number | null;
  /** Where to draw the value, in working pixels. */
  x: number;
  /** Where a layer of a stacked column begins. */
  from?: number;
  occurrence: boolean;
  edited: boolean;
  /** The column has no sample at this level. */
  empty?: boolean;
  /** Doubts that nobody has checked yet. */
  flags: Flag[];
  /** How far off the reader thinks a doubtful value may be, in pixels, so that columns of any unit compare. */
  possibleError?: number;
  /** The reader had doubts, and the user accepted the value. */
  accepted: boolean;
  /** The value is that of an imported project. Exports write it in full, so that it stays that project's number. */
  imported?: boolean;
}

export interface TableRow {
  id: string;
  y: number;
  depth: number | null;
  /** From the depth-to-age table. Null without one, and beyond its ends: ages are never extrapolated. */
  age: number | null;
  /** The sample is that of an imported project. Exports write its depth in full. */
  imported?: boolean;
  /** The level was read from the picture or dragged there. Exports round its depth however few digits that has. */
  measured?: boolean;
  pinned: boolean;
  /** What the diagram calls the sample, where it has no numbers for it. */
  label?: string;
  cells: TableCell[];
}

export interface Table {
  depthName: string;
  /** The heading of the age column, which follows the depth. Null if there is no such column. */
  ageName: string | null;
  series: TableSeries[];
  /** Top to bottom. */
  rows: TableRow[];
  /** Depth of each zone boundary; empty while the depth axis is not calibrated. */
  zones: number[];
  /** Sentences that say why the table cannot be exported yet. */
  problems: string[];
}

/** A sample this close to an end of the depth-to-age table is the one at that end, as well as it can be read. */
const AGE_SLACK_PX = 1;
/** A typed depth leads back to its level this closely, even after the picture has been turned or rescaled. */
const TYPED_PX = 1e-11;

/** What stands above a series in the table and in every export: `Name (unit)`. */
export function seriesHeading({ name, unit }: Pick<TableSeries, 'name' | 'unit'>): string {
  const suffix = `(${unit.trim()})`;
  return suffix === '()' || name.endsWith(suffix) ? name : `${name} ${suffix}`;
}

/** The heading of a layer, which has one even before the user names it. */
function layerName(document: ProjectDocument, column: Column, index: number): string {
  const unnamed = `${columnName(document, document.columns.indexOf(column))}, ${column.kind === 'lines' ? 'curve' : 'layer'} ${index + 1}`;
  return column.layers[index].name.trim() || unnamed;
}

/** Nothing, if the document no longer has that series, or ignores it. */
function showSeries(
  document: ProjectDocument,
  { id, columnId, dense }: SeriesReading,
  cellIndex: number,
): ShownSeries[] {
  const index = document.columns.findIndex((column) => column.id === columnId);
  if (index < 0 || document.columns[index].ignored) return [];
  const column = document.columns[index];
  const layered = hasLayers(column.kind);
  const layer = column.layers.findIndex((one) => one.id === id);
  if (layered ? layer < 0 : id !== columnId) return [];
  const name = layered ? layerName(document, column, layer) : columnName(document, index);
  const calibration = calibrate(columnAxis(document, column));
  const { kind, group, unit, shift, stretch, inSum } = column;
  return [
    {
      id,
      columnId,
      name,
      kind,
      group,
      unit,
      shift,
      stretch,
      inSum,
      calibration,
      dense,
      geometry: columnGeometry(document, index),
      cellIndex,
    },
  ];
}

/** Why the document does not give a table in data units yet, as sentences. */
export function tableProblems(document: ProjectDocument): string[] {
  if (!document.frame) return ['The data frame is not set.'];
  if (document.columns.length === 0) return ['There are no columns.'];
  const read = [...document.columns.entries()].filter(([, column]) => !column.ignored);
  if (read.length === 0) return ['Every column is ignored.'];
  const axes = [
    { name: 'The depth axis', axis: document.depthAxis },
    ...read.map(([index, column]) => ({
      name: `The scale of ${columnName(document, index)}`,
      axis: columnAxis(document, column),
    })),
  ];
  const ofAxes = axes.flatMap(({ name, axis }) => {
    const problem = axisProblem(axis);
    return problem ? [`${name} ${problem}.`] : [];
  });
  const ofLayers = read.flatMap(([index, { kind, layers }]) =>
    hasLayers(kind) && layers.length === 0
      ? [
          `${columnName(document, index)} ${kind === 'stacked' ? 'is stacked' : 'is drawn as several curves'} but has no layers.`,
        ]
      : [],
  );
  return [...ofAxes, ...ofLayers];
}

/** The layers of a column keep their order. */
function withColumnsReversed(table: Table): Table {
  const ids = table.series.map(({ columnId }) => columnId);
  const order = [...ids.keys()].sort((a, b) => ids.indexOf(ids[b]) - ids.indexOf(ids[a]));
  const inOrder = <T>(items: readonly T[]): T[] => order.map((index) => items[index]);
  const rows = table.rows.map((row) => ({ ...row, cells: inOrder(row.cells) }));
  return { ...table, series: inOrder(table.series), rows };
}

/**
 * Puts names, units and hand corrections on a reading. It touches no pixels, so the page runs it on every edit. The
 * reading may lag behind the document while a new one is computed: series of deleted columns and layers are left out.
 */
export function deriveTable(document: ProjectDocument, reading: Reading): Table {
  const depth = calibrate(document.depthAxis);
  const pinned = new Map(document.samples.pinned.map((sample) => [sample.id, sample]));
  const series = reading.series.flatMap((one, cellIndex) => showSeries(document, one, cellIndex));
  const { sampling, ages } = document;
  const given = new Map(sampling.type === 'depths' ? sampling.depths.map((one) => [depth?.toPixel(one), one]) : []);
  const imported = new Set(sampling.type === 'imported' ? sampling.ys : []);
  const rows = reading.samples.map(({ id, y, cells }): TableRow => {
    const sample = pinned.get(id);
    const level = depth && (given.get(y) ?? shortestValue(y, depth));
    const isTyped = sample && depth && level !== null && Math.abs(depth.toPixel(level) - y) < TYPED_PX;
    const slack = depth ? Math.abs(depth.toValue(y + AGE_SLACK_PX) - depth.toValue(y)) : 0;
    return {
      id,
      y,
      depth: level,
      age: ages && level !== null ? ageAt(ages, level, slack) : null,
      imported: imported.has(y) || undefined,
      measured: (sampling.type === 'found' && !isTyped) || undefined,
      pinned: sample !== undefined,
      cells: rowCells(series, cells, sample, document),
    };
  });
  const table: Table = {
    depthName: document.depthAxis.name.trim() || 'Depth',
    ageName: ages ? ages.name.trim() || 'Age' : null,
    series: series.map(({ geometry: _geometry, cellIndex: _cellIndex, ...one }) => one),
    rows,
    zones: depth ? reading.zones.map((y) => depth.toValue(y)) : [],
    problems: tableProblems(document),
  };
  return document.horizontal ? withColumnsReversed(table) : table;
}
