import type { Calibration } from '../../core/document/axis';
import { clamp } from '../../core/space';
import type { TableCell, TableRow } from '../../core/table/table';

/** A reading is good to about a tenth of a pixel at best, so the last digit stands for that much or a little less. */
const RESOLUTION_PX = 0.1;
/** Nobody gives a depth more finely than this. A measured one near 0 has few digits, but they go on beyond it. */
const GIVEN_RESOLUTION_PX = 1e-6;
/** The most that `toFixed` takes. */
const MAX_DECIMALS = 100;
/** More digits than anyone types, and fewer than arithmetic leaves. */
const TYPED_DIGITS = 10;
/** An uncertainty is itself only an estimate. */
const UNCERTAINTY_DIGITS = 2;

function toDecimals(value: number, decimals: number): number {
  // Adding 0 turns -0 into 0.
  return Number(value.toFixed(decimals)) + 0;
}

function isTyped(value: number): boolean {
  return Number(value.toPrecision(TYPED_DIGITS)) === value;
}

/** `valuePerPixel` is taken at the value itself, since it varies along a logarithmic or piecewise axis. */
function roundMeasured(value: number, valuePerPixel: number, resolution = RESOLUTION_PX): number {
  if (!(valuePerPixel > 0)) return value;
  return toDecimals(value, clamp(Math.ceil(-Math.log10(valuePerPixel * resolution) - 1e-9), 0, MAX_DECIMALS));
}

export function roundValue(cell: TableCell, calibration: Calibration | null, precision: number | null): number | null {
  const { value, x, edited, occurrence, imported } = cell;
  if (value === null || !Number.isFinite(value)) return null;
  // Rounded, a presence mark would read as absence.
  if (occurrence) return value;
  if (precision !== null) return toDecimals(value, precision);
  // A typed number is written as it was typed. A dragged one is a measurement like any other.
  if (imported || (edited && isTyped(value)) || !calibration) return value;
  return roundMeasured(value, Math.abs(calibration.toValue(x + 0.5) - calibration.toValue(x - 0.5)));
}

export function roundUncertainty({ value, uncertainty }: TableCell): number | null {
  if (value === null || uncertainty === null || !Number.isFinite(uncertainty)) return null;
  return Number(uncertainty.toPrecision(UNCERTAINTY_DIGITS));
}

/** The user's precision does not apply, since it could give two samples one depth. */
export function roundLevel(rows: readonly TableRow[], index: number, axis: 'depth' | 'age'): number | null {
  const level = rows[index][axis];
  if (level === null || (axis === 'depth' && rows[index].imported)) return level;
  const neighbour = [rows[index + 1], rows[index - 1]].find((row) => typeof row?.[axis] === 'number');
  const perPixel = neighbour ? Math.abs(((neighbour[axis] ?? NaN) - level) / (neighbour.y - rows[index].y)) : NaN;
  // A depth that was given, or a multiple of a step, is exact.
  const isGiven = isTyped(level) && roundMeasured(level, perPixel, GIVEN_RESOLUTION_PX) === level;
  if (isGiven && (axis === 'age' || !rows[index].measured)) return level;
  return roundMeasured(Number(level.toPrecision(TYPED_DIGITS)), perPixel);
}
