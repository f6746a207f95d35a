import type { ReactElement } from 'react';
import { columnAxis } from '../../../core/document/columns';
import type { Mark } from '../../../core/document/document';
import type { Box } from '../../../core/space';
import { useDocument } from '../../store/project';
import { useActiveTool } from '../../tools';
import { marksOf, useOpenMark } from '../../tools/axes/marks';
import { depthMarkTool, scaleMarkTool } from '../../tools/axes/markTools';
import { useSelectedColumns } from '../../tools/columns/columnSelection';
import { useSnapTargets } from '../../tools/snapping';
import { type OverlayProps, Painting } from '../Painting';
import { PALETTE } from '../palette';
import type { Pen } from '../pen';
import { visibleBox } from '../viewport';
import { columnBox } from './ColumnsOverlay';

/** Screen pixels by which a mark's line runs out of the frame, across the ticks and their numbers, to its tag. */
const OVERHANG = { depth: 44, scale: 22 };
/** Screen pixels from one row of tags to the next. */
const TAG_ROW = 18;

function drawDepthMark(pen: Pen, { px, value }: Mark, frame: Box, colour: string): void {
  const left = frame.left - OVERHANG.depth / pen.viewport.zoom;
  pen.horizontals([px], left, frame.right, { colour });
  const edge = visibleBox(pen.viewport).left;
  const text = String(value ?? '?');
  const x = Math.max(left, edge + (pen.tagWidth(text) + 8) / pen.viewport.zoom);
  pen.tag(text, { x, y: px }, { colour, side: [-1, 0] });
}

interface ScaleMark extends Mark {
  colour: string;
  /** Neighbours take turns in two rows of tags, as one's last mark is often beside the other's first. */
  row: number;
}

/** The tags stay in view when the foot of the frame is not. */
function drawScaleMarks(pen: Pen, marks: readonly ScaleMark[], frame: Box): void {
  const overhang = OVERHANG.scale / pen.viewport.zoom;
  const upperRow = Math.min(frame.bottom + overhang, visibleBox(pen.viewport).bottom - 2 * overhang);
  const foot = (row: number): number => upperRow + (row * TAG_ROW) / pen.viewport.zoom;
  for (const { px, colour, row } of marks) pen.verticals([px], frame.top, foot(row) + overhang / 2, { colour });
  for (const { px, value, colour, row } of marks) {
    pen.tag(String(value ?? '?'), { x: px, y: foot(row) }, { colour, side: [0, 1] });
  }
}

export function MarksOverlay({ viewport }: OverlayProps): ReactElement | null {
  const document = useDocument((whole) => whole);
  const selected = useSelectedColumns();
  const open = useOpenMark((state) => state.open?.mark);
  const tool = useActiveTool();
  const { depthTicks, scaleTicks } = useSnapTargets();
  const { frame } = document;
  if (!frame) return null;
  const paint = (pen: Pen): void => {
    const dot = { colour: PALETTE.proposal, radius: 1.75 };
    if (tool === depthMarkTool)
      pen.dots(
        depthTicks.map(({ px, extent }) => ({ x: (extent.start + extent.end) / 2, y: px })),
        dot,
      );
    if (tool === scaleMarkTool)
      pen.dots(
        scaleTicks.map(({ px, extent }) => ({ x: px, y: (extent.start + extent.end) / 2 })),
        dot,
      );
    // Borrowed marks show where the shared scale puts its ticks, so that it can be checked against the picture.
    const borrowed = selected.flatMap((column) =>
      column.scale.type === 'own'
        ? []
        : columnAxis(document, column).marks.filter(({ px }) => px <= columnBox(document, column, frame).right),
    );
    pen.verticals(
      borrowed.map(({ px }) => px),
      frame.top,
      frame.bottom,
      { colour: PALETTE.selected, dash: [2, 4] },
    );
    for (const mark of document.depthAxis.marks) drawDepthMark(pen, mark, frame, PALETTE.layout);
    const owners = document.columns.filter(({ id }) => marksOf(document, id).length > 0);
    const marks = owners.flatMap((owner, index) => {
      const colour = selected.includes(owner) ? PALETTE.selected : PALETTE.layout;
      return marksOf(document, owner.id).map((mark) => ({ ...mark, colour, row: index % 2 }));
    });
    drawScaleMarks(pen, marks, frame);
    if (open?.index !== null) return;
    if (open.columnId === null) drawDepthMark(pen, open, frame, PALETTE.selected);
    else drawScaleMarks(pen, [{ ...open, colour: PALETTE.selected, row: 0 }], frame);
  };
  return <Painting viewport={viewport} paint={paint} />;
}
