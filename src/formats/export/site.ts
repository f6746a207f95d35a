import type { ProjectDocument } from '../../core/document/document';
import type { Table } from '../../core/table/table';
import { FULL_SUM, SUM_TOLERANCE } from '../../core/table/tableSums';

/** `key` is the field of the metadata, and `sides` are the letters for positive and negative degrees. */
export const COORDINATES = {
  latitude: { key: 'Lat', limit: 90, sides: 'NS' },
  longitude: { key: 'Lon', limit: 180, sides: 'EW' },
} as const;
export type Coordinate = keyof typeof COORDINATES;

export function metadataValue({ metadata }: ProjectDocument, key: string): string | undefined {
  return metadata.find((entry) => entry.key.toLowerCase() === key.toLowerCase())?.value.trim() || undefined;
}

/** Null unless the metadata hold it in decimal degrees, as -3.5 or 3,5° W. */
export function degreesOf(document: ProjectDocument, coordinate: Coordinate): number | null {
  const { key, limit, sides } = COORDINATES[coordinate];
  const match = /^([+\-−]?)(\d+(?:[.,]\d+)?)\s*°?\s*([a-z]?)$/i.exec(metadataValue(document, key) ?? '');
  if (!match) return null;
  const [sign, degrees, side] = [match[1], Number(match[2].replace(',', '.')), match[3].toUpperCase()];
  if (degrees > limit || (side && (sign || !sides.includes(side)))) return null;
  return /[-−]/.test(sign) || side === sides[1] ? -degrees : degrees;
}

/** Archives must not take the values for counts, so a column that names no unit is in percent where it can be. */
export function archiveUnit({ series, rows }: Table, column: number): string {
  const unit = series[column].unit.trim();
  if (unit) return unit === '%' ? 'percent' : unit;
  const isShare = (value: number): boolean => value >= 0 && value < FULL_SUM + SUM_TOLERANCE;
  const fits = rows.every(({ cells: { [column]: cell } }) => cell.occurrence || isShare(cell.value ?? 0));
  return fits ? 'percent' : 'unknown';
}
