import type { ReactElement } from 'react';
import { drawnY } from '../../../core/document/drawnLevels';
import { useDocument } from '../../store/project';
import { useActiveTool } from '../../tools';
import { alignTool, useAlignLevel } from '../../tools/columns/alignTool';
import { type OverlayProps, Painting } from '../Painting';
import { PALETTE } from '../palette';
import type { Pen } from '../pen';
import { columnBox } from './ColumnsOverlay';

/** One level of the depth axis, and a mark in each column where that column draws it. */
export function AlignOverlay({ viewport }: OverlayProps): ReactElement | null {
  const document = useDocument((whole) => whole);
  const chosen = useAlignLevel((state) => state.level);
  const aligning = useActiveTool() === alignTool;
  const { frame, columns } = document;
  if (!frame || !aligning) return null;
  const level = chosen ?? frame.top;
  const paint = (pen: Pen): void => {
    pen.horizontals([level], pen.visible.left, frame.right, { colour: PALETTE.layout, dash: [6, 4] });
    pen.tag('Level', { x: frame.left, y: level }, { colour: PALETTE.layout, side: [-1, -1] });
    for (const column of columns) {
      const { left, right } = columnBox(document, column, frame);
      const { shift } = column;
      const mark = { x: (left + right) / 2, y: drawnY(column, level) };
      pen.horizontals([mark.y], left, right, { colour: PALETTE.selected, width: 1.5 });
      pen.dots([mark], { colour: PALETTE.selected, radius: 5, shape: 'diamond' });
      if (shift !== 0) pen.tag(`${Math.round(shift)} px`, mark, { colour: PALETTE.selected, side: [0, 1] });
    }
  };
  return <Painting viewport={viewport} paint={paint} />;
}
