import type { ReactElement } from 'react';
import { columnAxis } from '../../../core/project/columns';
import type { Mark } from '../../../core/project/document';
import type { Box } from '../../../core/space';
import { useDocument } from '../../store/project';
import { marksOf, useOpenMark } from '../../tools/axes/marks';
import { useSelectedColumns } from '../../tools/columns/columnSelection';
import { type OverlayProps, Painting } from '../Painting';
import { PALETTE } from '../palette';
import type { Pen } from '../pen';

/** Screen pixels by which a mark's line runs out of the frame, across the ticks and their numbers, to its tag. */
const OVERHANG = { depth: 44, scale: 22 };

function drawDepthMark(pen: Pen, { px, value }: Mark, frame: Box, colour: string): void {
  const left = frame.left - OVERHANG.depth / pen.viewport.zoom;
  pen.horizontals([px], left, frame.right, { colour });
  const edge = -pen.viewport.origin.x / pen.viewport.zoom;
  const text = String(value ?? '?');
  const x = Math.max(left, edge + (pen.tagWidth(text) + 8) / pen.viewport.zoom);
  pen.tag(text, { x, y: px }, { colour, side: [-1, 0] });
}

function drawScaleMark(pen: Pen, { px, value }: Mark, frame: Box, colour: string, row: number): void {
  const overhang = OVERHANG.scale / pen.viewport.zoom;
  const bottom = frame.bottom + (1 + row) * overhang;
  pen.verticals([px], frame.top - overhang, bottom, { colour });
  pen.tag(String(value ?? '?'), { x: px, y: bottom }, { colour, side: [0, 1] });
}

export function MarksOverlay({ viewport }: OverlayProps): ReactElement | null {
  const document = useDocument((whole) => whole);
  const selected = useSelectedColumns();
  const open = useOpenMark((state) => state.open?.mark);
  const { frame } = document;
  if (!frame) return null;
  const paint = (pen: Pen): void => {
    // Borrowed marks show where the shared scale puts its ticks, so that it can be checked against the picture.
    const borrowed = selected.flatMap((column) =>
      column.scale.type === 'own' ? [] : columnAxis(document, column).marks,
    );
    pen.verticals(
      borrowed.map(({ px }) => px),
      frame.top,
      frame.bottom,
      { colour: PALETTE.selected, dash: [2, 4] },
    );
    for (const mark of document.depthAxis.marks) drawDepthMark(pen, mark, frame, PALETTE.layout);
    const owners = document.columns.filter(({ id }) => marksOf(document, id).length > 0);
    for (const [index, owner] of owners.entries()) {
      const colour = selected.includes(owner) ? PALETTE.selected : PALETTE.layout;
      // Neighbours take turns in two rows, as one's last mark is often beside the other's first.
      for (const mark of marksOf(document, owner.id)) drawScaleMark(pen, mark, frame, colour, index % 2);
    }
    if (open?.index !== null) return;
    if (open.columnId === null) drawDepthMark(pen, open, frame, PALETTE.selected);
    else drawScaleMark(pen, open, frame, PALETTE.selected, 0);
  };
  return <Painting viewport={viewport} paint={paint} />;
}
