import type { ReactElement } from 'react';
import { drawnY, levelOfY, type Placement } from '../../../core/document/drawnLevels';
import type { Point } from '../../../core/space';
import { sum } from '../../../core/statistics';
import { useDerived } from '../../store/derived';
import { type OverlayProps, Painting } from '../Painting';
import { PALETTE } from '../palette';
import type { Pen } from '../pen';

/** A curve strays no further than this from its trace, in screen pixels. Stroking costs by the point. */
const TOLERANCE = 0.4;
const WIDTH = 1.5;
/** More points in view are joined by hairlines, which bury less of the picture and are far quicker to draw. */
const CROWDED_POINTS = 2500;

/**
 * At most one point per screen row, and none of a curve that lies beside the view. A point is left out while one
 * line from the last kept point can still pass close to all since then.
 */
function visiblePoints({ visible, viewport }: Pen, trace: Float32Array, top: number, placement: Placement): Point[] {
  const step = Math.max(1, Math.floor(1 / viewport.zoom));
  const first = Math.max(0, step * Math.floor((levelOfY(placement, visible.top) - top) / step - 1));
  const last = Math.min(trace.length - 1, Math.ceil(levelOfY(placement, visible.bottom) - top) + step);
  const tolerance = TOLERANCE / viewport.zoom;
  const points: Point[] = [];
  let kept = first;
  let least = -Infinity;
  let most = Infinity;
  const keep = (row: number): void => {
    points.push({ x: trace[row], y: drawnY(placement, top + row + 0.5) });
    kept = row;
    least = -Infinity;
    most = Infinity;
  };
  for (let row = first; row <= last; row += step) {
    const slope = (trace[row] - trace[kept]) / (row - kept);
    if (!(slope >= least && slope <= most) && row - step > kept) keep(row - step);
    if (row === first || row + step > last || Number.isNaN(trace[row] - trace[kept])) keep(row);
    else {
      least = Math.max(least, (trace[row] - trace[kept] - tolerance) / (row - kept));
      most = Math.min(most, (trace[row] - trace[kept] + tolerance) / (row - kept));
    }
  }
  const isBeside = points.every(({ x }) => !(x >= visible.left)) || points.every(({ x }) => !(x <= visible.right));
  return isBeside ? [] : points;
}

export function CurvesOverlay({ viewport }: OverlayProps): ReactElement | null {
  const reading = useDerived((derived) => derived.reading);
  const series = useDerived(({ table }) => table?.series);
  if (!reading) return null;
  const paint = (pen: Pen): void => {
    const curves = reading.series.flatMap(({ id, trace }) => {
      const shown = series?.find((one) => one.id === id);
      return shown ? [visiblePoints(pen, trace, reading.top, shown)] : [];
    });
    const crowded = sum(curves.map(({ length }) => length)) > CROWDED_POINTS;
    const width = crowded ? 1 / pen.context.canvas.getPixelRatio() : WIDTH;
    pen.lines(curves, { colour: PALETTE.curve, width });
  };
  return <Painting viewport={viewport} paint={paint} />;
}
