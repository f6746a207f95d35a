import { InputError } from '../core/inputError';
import type { Calibration } from '../core/project/axis';
import type { MetadataEntry } from '../core/project/document';
import { FLAG_REASONS } from '../core/project/reading';
import { seriesHeading, type Table, type TableCell, type TableRow } from '../core/project/table';
import { clamp } from '../core/space';

/** A reading is good to about a tenth of a pixel at best, so the last digit stands for that much or a little less. */
const RESOLUTION_PX = 0.1;
/** The most that `toFixed` takes. */
const MAX_DECIMALS = 100;
/** More digits than anyone types, and fewer than arithmetic leaves. */
const TYPED_DIGITS = 10;
/** An uncertainty is itself only an estimate. */
const UNCERTAINTY_DIGITS = 2;
/** Finer than a pixel, even on an axis that starts far from zero. */
const ZONE_DIGITS = 6;

/** `valuePerPixel` is taken at the value itself, since it varies along a logarithmic or piecewise axis. */
function formatMeasured(value: number, valuePerPixel: number): string {
  if (!(valuePerPixel > 0)) return String(value);
  const decimals = clamp(Math.ceil(-Math.log10(valuePerPixel * RESOLUTION_PX) - 1e-9), 0, MAX_DECIMALS);
  return String(Number(value.toFixed(decimals)));
}

function formatCell({ value, x, edited, occurrence }: TableCell, calibration: Calibration | null): string {
  if (value === null || !Number.isFinite(value)) return '';
  // A typed number is written as it was typed. A dragged one is a measurement like any other.
  const typed = edited && Number(value.toPrecision(TYPED_DIGITS)) === value;
  if (occurrence || typed || !calibration) return String(value);
  return formatMeasured(value, Math.abs(calibration.toValue(x + 0.5) - calibration.toValue(x - 0.5)));
}

function formatDepth(rows: readonly TableRow[], index: number): string {
  const { depth, y } = rows[index];
  if (depth === null) return '';
  // A depth that was given, or a multiple of a step, is exact however fine it is.
  if (Number(depth.toPrecision(TYPED_DIGITS)) === depth) return String(depth);
  const neighbour = rows[index + 1] ?? rows[index - 1];
  const valuePerPixel = Math.abs(((neighbour?.depth ?? NaN) - depth) / (neighbour?.y - y));
  return formatMeasured(Number(depth.toPrecision(TYPED_DIGITS)), valuePerPixel);
}

/** A leading apostrophe stops a spreadsheet from running the text as a formula. */
function formatText(text: string): string {
  const inert = /^\s*[=+\-@]/.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

function toLines(rows: readonly string[][]): string {
  return rows.map((fields) => `${fields.join(',')}\n`).join('');
}

function joinRows({ problems }: Table, rows: readonly string[][]): string {
  if (problems.length > 0) throw new InputError(problems[0]);
  return toLines(rows);
}

/** One header row, then a row per sample: depth first, then the columns from left to right. */
export function writeCsv(table: Table): string {
  const { depthName, series, rows } = table;
  const header = [depthName, ...series.map(seriesHeading)].map(formatText);
  const body = rows.map(({ cells }, index) => [
    formatDepth(rows, index),
    ...cells.map((cell, column) => formatCell(cell, series[column].calibration)),
  ]);
  return joinRows(table, [header, ...body]);
}

/** A row per cell: its standard deviation, its flags and their reasons, and whether the user set or accepted it. */
export function writeFlagsCsv(table: Table): string {
  const { series, rows } = table;
  const body = rows.flatMap(({ cells }, index) =>
    cells.map((cell, column) => [
      formatDepth(rows, index),
      formatText(seriesHeading(series[column])),
      formatCell(cell, series[column].calibration),
      Number.isFinite(cell.uncertainty) ? String(Number(cell.uncertainty?.toPrecision(UNCERTAINTY_DIGITS))) : '',
      cell.flags.join(' '),
      formatText(cell.flags.map((flag) => FLAG_REASONS[flag]).join(' ')),
      String(cell.edited),
      String(cell.accepted),
    ]),
  );
  return joinRows(table, [
    ['depth', 'name', 'value', 'uncertainty', 'flags', 'reasons', 'edited', 'accepted'],
    ...body,
  ]);
}

/** A row per zone boundary, from the top down. */
export function writeZonesCsv(table: Table): string {
  const body = table.zones.map((depth, index) => [String(index + 1), String(Number(depth.toPrecision(ZONE_DIGITS)))]);
  return joinRows(table, [['boundary', 'depth'], ...body]);
}

/** A negative number, such as a longitude, is no formula and stays a number. */
export function writeMetadataCsv(metadata: readonly MetadataEntry[]): string {
  const body = metadata.map(({ key, value }) => [
    formatText(key),
    /^-\d+(\.\d+)?$/.test(value) ? value : formatText(value),
  ]);
  return toLines([['key', 'value'], ...body]);
}
