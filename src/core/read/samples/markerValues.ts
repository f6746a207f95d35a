import type { Marker } from '../trace/discs';
import type { Estimate } from './estimate';
import { nearestRow } from './rows';
import type { SurveyedLane } from './survey';

const MARKER_DOUBT = 0.3;
/** The centre of a marker that others overlap is known to this share of its size. */
const CROWDED_DOUBT = 0.12;
/** The wall of a box clips a marker at zero, which moves its centre by up to this share of its size. */
const CLIPPED_SHARE = 0.2;

/** The marker of each level. Where two fall on one, the nearer, unless the other is the column's greatest. */
function markersAt(markers: readonly Marker[], rows: readonly number[]): (Marker | undefined)[] {
  const greatest = markers.reduce((best, marker) => (marker.length > best.length ? marker : best));
  const own: (Marker | undefined)[] = rows.map(() => undefined);
  for (const marker of markers) {
    const k = nearestRow(rows, marker.row);
    const [off, rival] = [Math.abs(rows[k] - marker.row), own[k]];
    if (!(off <= Math.max(2, marker.size / 2)) || rival === greatest) continue;
    if (!rival || marker === greatest || off < Math.abs(rows[k] - rival.row)) own[k] = marker;
  }
  return own;
}

/** A level with no marker: either the line passes straight through it, or other ink hid the marker. */
function withoutMarker({ markers, curve, lane }: SurveyedLane, row: number): Estimate {
  const next = markers.findIndex((marker) => marker.row > row);
  const below = markers.at(next) ?? markers[0];
  const above = next > 0 ? markers[next - 1] : below;
  const slope = above === below ? 0 : (below.length - above.length) / (below.row - above.row);
  const length = above.length + slope * (row - above.row);
  const { size } = below;
  const isOverlapped = Math.min(Math.abs(row - above.row), Math.abs(row - below.row)) < size / 2;
  const guess: Estimate = { length, doubt: size / 2, flags: ['hidden'] };
  const empty: Estimate = { ...guess, flags: [], empty: above === below ? 'outside' : 'unsampled' };
  const at = Math.floor(row);
  const [outer, inner] = [curve.raw[at], curve.inner?.[at] ?? NaN];
  // A marker on the baseline is not told from it.
  if (curve.bare[at] && above !== below && lane.column.kind === 'line')
    return { length: 0, doubt: size / 4, flags: [] };
  if (Number.isNaN(outer) || curve.bare[at]) return isOverlapped ? guess : empty;
  const stroke = Math.max(1, curve.pen.halfWidth) * Math.hypot(1, slope);
  const bulge = outer - length - stroke;
  const isStraight = above !== below && Math.abs(bulge) < Math.max(1, size / 2 - stroke) / 2 + Math.abs(slope);
  if (isStraight && !isOverlapped) return empty;
  if (outer - inner <= 1.3 * size) return { length: (outer + inner) / 2, doubt: size / 8, flags: [] };
  // At a turn of the line, the marker is at the end of the run that lies further from its neighbours.
  const isTrough = Math.abs(inner - length) > Math.abs(outer - length);
  return { ...guess, length: isTrough ? inner + size / 2 : outer - size / 2 };
}

/** Two samples may lie so close that their markers share a level, which has room for only one value. */
function atMarker(marker: Marker, markers: readonly Marker[], own: readonly (Marker | undefined)[]): Estimate {
  const { row, length, size, crowded } = marker;
  const doubt = MARKER_DOUBT + (crowded ? CROWDED_DOUBT * size : 0);
  const isRival = (other: Marker): boolean =>
    Math.abs(other.row - row) < size / 2 && Math.abs(other.length - length) > size && !other.crowded;
  const hasRival = markers.some((other) => isRival(other) && !own.includes(other));
  return { length, doubt, flags: hasRival ? ['poor-fit'] : [] };
}

/** A line with markers is the polyline through their centres. Its traced edge shows only the markers' sides. */
export function readMarkers(surveyed: SurveyedLane, rows: readonly number[]): Estimate[] {
  const { markers, lane, foot = NaN } = surveyed;
  const own = markersAt(markers, rows);
  const estimates = own.map((marker, k) =>
    marker ? atMarker(marker, markers, own) : withoutMarker(surveyed, rows[k]),
  );
  const [{ size }] = markers;
  const padding = lane.strip.zero - lane.strip.near + foot;
  if (!(padding >= 1)) return estimates;
  const least = foot + (padding < size / 2 ? CLIPPED_SHARE * size : 0);
  return estimates.map((one) => ({ ...one, length: one.length < least ? 0 : one.length - foot }));
}
