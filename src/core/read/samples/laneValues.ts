import { endPixel } from '../trace/lane';
import type { Spot } from '../trace/symbols';
import type { Trace } from '../trace/traceLane';
import { readBar } from './barValues';
import type { Curve } from './curve';
import { ownLevels } from './drift';
import { type Estimate, sharpen } from './estimate';
import { fitPolyline } from './polyline';
import { hasBars, type Survey, type SurveyedLane } from './survey';

const MARKER_DOUBT = 0.25;

export function spotAt(spots: readonly Spot[], row: number): Spot | undefined {
  const nearest = spots.reduce<Spot | undefined>(
    (best, spot) => (best && Math.abs(best.row - row) <= Math.abs(spot.row - row) ? best : spot),
    undefined,
  );
  return nearest && Math.abs(nearest.row - row) <= Math.max(2, nearest.size / (nearest.marked ? 2 : 3))
    ? nearest
    : undefined;
}

/** A line with markers is the polyline through their centres. Its traced edge shows only the markers' sides. */
function readMarkers(markers: readonly Spot[], row: number): Estimate {
  const own = spotAt(markers, row);
  if (own) return { length: own.length, doubt: MARKER_DOUBT, flags: [] };
  const next = markers.findIndex((marker) => marker.row > row);
  const below = markers.at(next) ?? markers[0];
  const above = next > 0 ? markers[next - 1] : below;
  const along = above === below ? 0 : (row - above.row) / (below.row - above.row);
  return { length: above.length + along * (below.length - above.length), doubt: below.size / 2, flags: ['hidden'] };
}

/** One lane's values at the given rows, top to bottom. */
export function readLane(survey: Survey, surveyed: SurveyedLane, rows: readonly number[]): Estimate[] {
  const { lane, main, exaggerated, curve, exaggeratedCurve, markers } = surveyed;
  if (markers.length > 0) return rows.map((row) => readMarkers(markers, row));
  const rounded = lane.column.kind === 'rounded-bars';
  const own = hasBars(surveyed) ? rows : ownLevels(curve, rows, survey.fitter);
  const read = (trace: Trace, one: Curve): Estimate[] =>
    hasBars(surveyed)
      ? rows.map((row) => readBar(trace, one.pen, rounded, row, rows, survey.bars.thickness))
      : fitPolyline(one, own, survey.fitter);
  const room = endPixel(lane, 0) - lane.baseline.zero[0];
  const plain = read(main, curve).map((estimate, k): Estimate => {
    const row = Math.floor(rows[k]);
    if (!main.edges.subarray(Math.max(0, row - 1), row + 2).includes(Infinity)) return estimate;
    const length = Number.isFinite(estimate.length) ? estimate.length : room;
    return { ...estimate, length, flags: ['clipped'] };
  });
  const factor = lane.column.exaggeration;
  if (!exaggerated || !exaggeratedCurve || !factor) return plain;
  return read(exaggerated, exaggeratedCurve).map((second, k) =>
    Number.isFinite(second.length) ? sharpen(plain[k], second, factor) : plain[k],
  );
}
