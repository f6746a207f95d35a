import type { ReactElement } from 'react';
import type { Point } from '../../../core/space';
import { useDerived } from '../../store/derived';
import { type OverlayProps, Painting } from '../Painting';
import { PALETTE } from '../palette';
import type { Pen } from '../pen';

/** At most one point per screen row, and none that lies beside the view or in the middle of a vertical stretch. */
function* visiblePoints({ visible, viewport }: Pen, trace: Float32Array, top: number): Generator<Point> {
  const step = Math.max(1, Math.floor(1 / viewport.zoom));
  const first = Math.max(0, step * Math.floor((visible.top - top) / step - 1));
  const last = Math.min(trace.length - 1, Math.ceil(visible.bottom - top) + step);
  const held = (row: number): number => Math.min(visible.right, Math.max(visible.left, trace[row]));
  for (let row = first; row <= last; row += step) {
    const inner = row > first && row + step <= last;
    if (!inner || held(row) !== held(row - step) || held(row) !== held(row + step)) {
      yield { x: trace[row], y: top + row + 0.5 };
    }
  }
}

export function CurvesOverlay({ viewport }: OverlayProps): ReactElement | null {
  const reading = useDerived((derived) => derived.reading);
  const series = useDerived(({ table }) => table?.series);
  if (!reading) return null;
  const paint = (pen: Pen): void => {
    const curves = reading.series.flatMap(({ id, trace }) => {
      const shown = series?.find((one) => one.id === id);
      return shown ? [visiblePoints(pen, trace, reading.top + shown.shift)] : [];
    });
    pen.lines(curves, { colour: PALETTE.curve, width: 1.5 });
  };
  return <Painting viewport={viewport} paint={paint} />;
}
