import type { ReactElement } from 'react';
import type { Runs } from '../../../core/raster/runs';
import type { Box } from '../../../core/space';
import { useInkSelection } from '../../tools/clean/inkSelection';
import { type OverlayProps, Painting } from '../Painting';
import { PALETTE } from '../palette';
import type { Pen } from '../pen';

/** Screen pixels of glow round a selection, without which a speck or a hairline would not show when zoomed out. */
const GLOW = 2;

/** The runs in view, grown by `grow`. Equal runs of successive rows make one box, so a vertical line is one. */
function boxesOf(runs: Runs, visible: Box, grow: number): Box[] {
  const boxes: Box[] = [];
  const lastAt = new Map<number, Box>();
  for (let i = 0; i < runs.length && runs[i] <= visible.bottom; i += 3) {
    const y = runs[i];
    const left = runs[i + 1] - grow;
    const right = runs[i + 2] + grow;
    if (y + 1 < visible.top || right < visible.left || left > visible.right) continue;
    const above = lastAt.get(left);
    if (above?.right === right && above.bottom >= y - grow) above.bottom = y + 1 + grow;
    else lastAt.set(left, boxes[boxes.push({ left, right, top: y - grow, bottom: y + 1 + grow }) - 1]);
  }
  return boxes;
}

export function InkSelectionOverlay({ viewport }: OverlayProps): ReactElement | null {
  const runs = useInkSelection(({ selection }) => selection?.runs);
  if (!runs) return null;
  const paint = (pen: Pen): void => {
    pen.fill(boxesOf(runs, pen.visible, GLOW / viewport.zoom), PALETTE.curve, 0.45);
    pen.fill(boxesOf(runs, pen.visible, 0), PALETTE.layout, 1);
  };
  return <Painting viewport={viewport} paint={paint} />;
}
