import { type ReactElement, useMemo } from 'react';
import { componentBox, labelRuns } from '../../../core/raster/label';
import type { Runs } from '../../../core/raster/runs';
import type { Point } from '../../../core/space';
import { useInkSelection } from '../../tools/clean/inkSelection';
import { useSelectionSettings } from '../../tools/clean/settings';
import { type OverlayProps, Painting } from '../Painting';
import { PALETTE } from '../palette';
import type { Pen } from '../pen';
import { circle } from './circle';
import { stampRuns } from './stampRuns';

/** Screen pixels of glow round a selection, without which a speck or a hairline would not show when zoomed out. */
const GLOW = 2;
/** Selected bits of fewer pixels are circled, this many screen pixels clear of them. */
const TINY_AREA = 20;
const CIRCLE_GAP = 5;
/** More circles than this would hide the diagram. They come back on zooming in. */
const MOST_CIRCLES = 400;

function tinyBits(runs: Runs): Point[] {
  const bits = labelRuns(Int32Array.from(runs));
  return Array.from(bits.areas).flatMap((area, label) => {
    const { left, top, right, bottom } = componentBox(bits, label);
    return area < TINY_AREA ? { x: (left + right) / 2, y: (top + bottom) / 2 } : [];
  });
}

export function InkSelectionOverlay({ viewport }: OverlayProps): ReactElement | null {
  const runs = useInkSelection(({ selection }) => selection?.runs);
  const { circleTinyBits, opacity } = useSelectionSettings();
  const tiny = useMemo(() => (runs && circleTinyBits ? tinyBits(runs) : []), [runs, circleTinyBits]);
  if (!runs) return null;
  const paint = (pen: Pen): void => {
    const { left, top, right, bottom } = pen.visible;
    stampRuns(pen, runs, GLOW, PALETTE.curve, (0.45 * opacity) / 100);
    stampRuns(pen, runs, 0, PALETTE.layout, opacity / 100);
    const shown = tiny.filter(({ x, y }) => x >= left && x <= right && y >= top && y <= bottom);
    const radius = Math.sqrt(TINY_AREA / Math.PI) + CIRCLE_GAP / viewport.zoom;
    if (shown.length <= MOST_CIRCLES)
      pen.lines(
        shown.map((centre) => circle(centre, radius)),
        { colour: PALETTE.selected },
      );
  };
  return <Painting viewport={viewport} paint={paint} />;
}
