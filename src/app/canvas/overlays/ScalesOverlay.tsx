import type { ReactElement } from 'react';
import { useDocument } from '../../store/project';
import { columnsWithoutScale } from '../../tools/axes/marks';
import { type OverlayProps, Painting } from '../Painting';
import { PALETTE } from '../palette';
import type { Pen } from '../pen';
import { columnBox } from './ColumnsOverlay';

const MISSING = 'No scale';
/** Screen pixels. */
const BAR_HEIGHT = 5;

/** Picks out the columns that still lack a scale. */
export function ScalesOverlay({ viewport }: OverlayProps): ReactElement | null {
  const document = useDocument((whole) => whole);
  const { frame } = document;
  if (!frame) return null;
  const paint = (pen: Pen): void => {
    const boxes = columnsWithoutScale(document).map((column) => columnBox(document, column, frame));
    const bars = boxes.map((box) => ({ ...box, top: box.bottom - BAR_HEIGHT / viewport.zoom }));
    pen.fill(boxes, PALETTE.attention, 0.12);
    pen.fill(bars, PALETTE.attention, 1);
    const width = pen.tagWidth(MISSING) / viewport.zoom;
    for (const { left, right, top } of bars) {
      const middle = { x: (left + right) / 2, y: top };
      if (right - left > width) pen.tag(MISSING, middle, { colour: PALETTE.attention, side: [0, -1] });
    }
  };
  return <Painting viewport={viewport} paint={paint} />;
}
