import type { ColumnGeometry } from '../trace/types';
import { axisProblem, type Calibration, calibrate } from './axis';
import { columnAxis, columnGeometry, columnName } from './columns';
import type { Correction, ProjectDocument } from './document';
import type { CellReading, Flag, Reading } from './reading';

export interface TableSeries {
  id: string;
  columnId: string;
  name: string;
  calibration: Calibration | null;
}

export interface TableCell {
  /** In data units. Null while the column has no scale: pixels never pass for data. */
  value: number | null;
  /** One standard deviation in data units; null where `value` is, and for what the user set. */
  uncertainty: number | null;
  /** Where to draw the value, in working pixels. */
  x: number;
  occurrence: boolean;
  edited: boolean;
  flags: Flag[];
}

export interface TableRow {
  id: string;
  y: number;
  depth: number | null;
  pinned: boolean;
  cells: TableCell[];
}

export interface Table {
  depthName: string;
  series: TableSeries[];
  /** Top to bottom. */
  rows: TableRow[];
  /** Depth of each zone boundary; empty while the depth axis is not calibrated. */
  zones: number[];
  /** Sentences that say why the table cannot be exported yet. */
  problems: string[];
}

interface SeriesScale {
  geometry: ColumnGeometry;
  calibration: Calibration | null;
}

function valueAt(x: number, { geometry, calibration }: SeriesScale): number | null {
  if (!calibration) return null;
  if (geometry.originIsZero && x === geometry.origin) return 0;
  const value = calibration.toValue(x);
  // A zero mark set a pixel off the baseline must not turn the smallest lengths negative.
  const grown = geometry.originIsZero && (x - geometry.origin) * geometry.direction > 0;
  return grown ? Math.max(0, value) : value;
}

function readCell(cell: CellReading, scale: SeriesScale, occurrenceValue: number): TableCell {
  const { x, occurrence, flags } = cell;
  const { calibration } = scale;
  if (occurrence) return { value: occurrenceValue, uncertainty: null, x, occurrence, edited: false, flags };
  const uncertainty =
    calibration && Math.abs(calibration.toValue(x + cell.uncertainty) - calibration.toValue(x - cell.uncertainty)) / 2;
  return { value: valueAt(x, scale), uncertainty, x, occurrence, edited: false, flags };
}

function correctedCell(correction: Correction, scale: SeriesScale, occurrenceValue: number): TableCell {
  const { origin } = scale.geometry;
  const byHand = { uncertainty: null, occurrence: false, edited: true, flags: [] };
  if (correction.type === 'occurrence') return { ...byHand, value: occurrenceValue, x: origin, occurrence: true };
  if (correction.type === 'position') return { ...byHand, value: valueAt(correction.x, scale), x: correction.x };
  const x = scale.calibration?.toPixel(correction.value) ?? origin;
  return { ...byHand, value: correction.value, x: Number.isFinite(x) ? x : origin };
}

/** Why the document does not give a table in data units yet, as sentences. */
export function tableProblems(document: ProjectDocument): string[] {
  if (!document.frame) return ['The data frame is not set.'];
  if (document.columns.length === 0) return ['There are no columns.'];
  const axes = [
    { name: 'The depth axis', axis: document.depthAxis },
    ...document.columns.map((column, index) => ({
      name: `The scale of ${columnName(document, index)}`,
      axis: columnAxis(document, column),
    })),
  ];
  return axes.flatMap(({ name, axis }) => {
    const problem = axisProblem(axis);
    return problem ? [`${name} ${problem}.`] : [];
  });
}

/**
 * Puts names, units and hand corrections on a reading. It touches no pixels, so the page runs it on every edit. The
 * reading may lag behind the document while a new one is computed: series of deleted columns are left out.
 */
export function deriveTable(document: ProjectDocument, reading: Reading): Table {
  const depth = calibrate(document.depthAxis);
  const pinned = new Map(document.samples.pinned.map((sample) => [sample.id, sample]));
  const series = reading.series.flatMap(({ id, columnId }, cellIndex) => {
    const index = document.columns.findIndex((column) => column.id === columnId);
    if (index < 0) return [];
    const calibration = calibrate(columnAxis(document, document.columns[index]));
    const geometry = columnGeometry(document, index);
    return [{ id, columnId, name: columnName(document, index), calibration, geometry, cellIndex }];
  });
  const rows = reading.samples.map(({ id, y, cells }): TableRow => {
    const corrections = pinned.get(id)?.corrections;
    return {
      id,
      y,
      depth: depth?.toValue(y) ?? null,
      pinned: corrections !== undefined,
      cells: series.map((one) => {
        const correction = corrections?.[one.id];
        return correction
          ? correctedCell(correction, one, document.occurrenceValue)
          : readCell(cells[one.cellIndex], one, document.occurrenceValue);
      }),
    };
  });
  return {
    depthName: document.depthAxis.name.trim() || 'Depth',
    series: series.map(({ id, columnId, name, calibration }) => ({ id, columnId, name, calibration })),
    rows,
    zones: depth ? reading.zones.map((y) => depth.toValue(y)) : [],
    problems: tableProblems(document),
  };
}
