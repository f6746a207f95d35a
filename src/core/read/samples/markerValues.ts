import type { Marker } from '../trace/discs';
import type { Estimate } from './estimate';
import type { SurveyedLane } from './survey';
import { nearestRow } from './tips';

const MARKER_DOUBT = 0.3;
/** The centre of a marker that others overlap is known to this share of its size. */
const CROWDED_DOUBT = 0.12;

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

/** A line with markers is the polyline through their centres. Its traced edge shows only the markers' sides. */
export function readMarkers(surveyed: SurveyedLane, rows: readonly number[]): Estimate[] {
  return markersAt(surveyed.markers, rows).map((marker, k) =>
    marker
      ? { length: marker.length, doubt: MARKER_DOUBT + (marker.crowded ? CROWDED_DOUBT * marker.size : 0), flags: [] }
      : withoutMarker(surveyed, rows[k]),
  );
}
