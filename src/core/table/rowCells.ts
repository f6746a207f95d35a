import type { Calibration } from '../document/axis';
import { startsAtZero } from '../document/columns';
import type { Correction, PinnedSample, ProjectDocument } from '../document/document';
import type { ColumnGeometry } from '../document/drawing';
import type { CellReading } from '../document/reading';
import type { TableCell, TableSeries } from './table';

/** Two layers whose edges were read this close together share one boundary. */
const SAME_BOUNDARY_PX = 1;
/** A cell that is read further than this from where it was accepted is another value, and is flagged again. */
const ACCEPTED_PX = 0.5;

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

/** The value at `x`, or for a layer its thickness from `from` to `x`. */
function lengthAt(x: number, from: number | undefined, scale: SeriesScale): number | null {
  const outer = valueAt(x, scale);
  return outer === null || from === undefined ? outer : Math.max(0, outer - (valueAt(from, scale) ?? 0));
}

type Conventions = Pick<ProjectDocument, 'occurrenceValue' | 'absentBelow'>;

function readCell(cell: CellReading, scale: SeriesScale, { occurrenceValue, absentBelow = 0 }: Conventions): TableCell {
  const { x, from, occurrence, flags } = cell;
  const { calibration } = scale;
  // Filled in and not spread, which is many times slower: the page makes all cells anew after each edit.
  const read: TableCell = {
    x,
    from,
    occurrence,
    edited: false,
    flags,
    accepted: false,
    value: null,
    uncertainty: null,
  };
  if (flags.length > 0) read.possibleError = 2 * cell.uncertainty;
  if (cell.empty) read.empty = true;
  else if (occurrence) read.value = occurrenceValue;
  else if (cell.importedLength !== undefined) {
    // As straditize has it, even where a zero mark beside the baseline makes the value negative.
    read.value = calibration && calibration.toValue(scale.geometry.start + cell.importedLength);
    read.imported = true;
  } else if (calibration) {
    read.value = lengthAt(x, from, scale);
    read.uncertainty =
      Math.abs(calibration.toValue(x + cell.uncertainty) - calibration.toValue(x - cell.uncertainty)) / 2;
    if (startsAtZero(scale.geometry) && read.value !== null && read.value > 0 && read.value < absentBelow) {
      read.value = 0;
      read.x = from ?? scale.geometry.origin;
      if (read.uncertainty < absentBelow) read.flags = [];
    }
  }
  return read;
}

function correctedCell(
  correction: Correction,
  from: number | undefined,
  scale: SeriesScale,
  occurrenceValue: number,
): TableCell {
  const foot = from ?? scale.geometry.origin;
  const byHand = { from, uncertainty: null, occurrence: false, edited: true, flags: [], accepted: false };
  if (correction.type === 'occurrence') return { ...byHand, value: occurrenceValue, x: foot, occurrence: true };
  if (correction.type === 'position') return { ...byHand, value: lengthAt(correction.x, from, scale), x: correction.x };
  const beneath = from === undefined ? 0 : (valueAt(from, scale) ?? 0);
  const x = scale.calibration?.toPixel(beneath + correction.value) ?? foot;
  return { ...byHand, value: correction.value, x: Number.isFinite(x) ? x : foot };
}

/** The layer once the boundary beneath it lies at `from`. An absent layer stays absent. */
function restOn(cell: CellReading, from: number, direction: number): CellReading {
  const squeezed = cell.x === cell.from || (cell.x - from) * direction < 0;
  return { ...cell, from, x: squeezed ? from : cell.x, importedLength: undefined };
}

export interface ShownSeries extends TableSeries, SeriesScale {
  /** Its place among the reading's series. */
  cellIndex: number;
}

/** Dragging a layer's edge moves a boundary, so the next layer gives what this one gains. Typing changes one number. */
export function rowCells(
  series: readonly ShownSeries[],
  cells: readonly CellReading[],
  sample: PinnedSample | undefined,
  conventions: Conventions,
): TableCell[] {
  let moved: { columnId: string; readAt: number; to: number } | null = null;
  return series.map((one) => {
    const read = cells[one.cellIndex];
    const cell =
      moved?.columnId === one.columnId && Math.abs((read.from ?? NaN) - moved.readAt) <= SAME_BOUNDARY_PX
        ? restOn(read, moved.to, one.geometry.direction)
        : read;
    const correction = sample?.corrections[one.id];
    const edge = correction?.type === 'position' ? correction.x : cell.x;
    moved = edge === read.x ? null : { columnId: one.columnId, readAt: read.x, to: edge };
    if (correction) return correctedCell(correction, cell.from, one, conventions.occurrenceValue);
    const shown = readCell(cell, one, conventions);
    const accepted =
      shown.flags.length > 0 &&
      sample?.accepted.some(({ seriesId, x }) => seriesId === one.id && Math.abs(x - shown.x) <= ACCEPTED_PX);
    return accepted ? { ...shown, flags: [], accepted } : shown;
  });
}
