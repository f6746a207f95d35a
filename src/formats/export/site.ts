import type { ProjectDocument } from '../../core/document/document';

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

function elevationText(document: ProjectDocument): string | undefined {
  return metadataValue(document, 'Elevation') ?? metadataValue(document, 'Altitude');
}

/** In metres. Null for 1,200 or 1.200, which may be thousands. */
export function elevationOf(document: ProjectDocument): number | null {
  const text =
    elevationText(document)
      ?.replace('−', '-')
      .replace(/(?<=\d)\s(?=\d{3})/, '') ?? '';
  const [, metres] = /^(-?\d+(?:[.,]\d\d?)?)\s*(m\s*(a\.?\s?s\.?\s?l\.?)?)?$/i.exec(text) ?? [];
  return metres ? Number(metres.replace(',', '.')) : null;
}

/** For what the metadata hold of the site's place, but an archive does not get. */
export function siteWarnings(document: ProjectDocument): string[] {
  const unread = (['latitude', 'longitude'] as const).flatMap((coordinate) => {
    const text = metadataValue(document, COORDINATES[coordinate].key);
    return text && degreesOf(document, coordinate) === null
      ? `The ${coordinate} “${text}” is left out. Give it in decimal degrees.`
      : [];
  });
  const elevation = elevationText(document);
  if (!elevation || elevationOf(document) !== null) return unread;
  return [...unread, `The elevation “${elevation}” is left out. Give it in metres, without a thousands mark.`];
}
