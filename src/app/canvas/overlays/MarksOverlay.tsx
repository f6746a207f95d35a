import type { ReactElement } from 'react';
import { columnAxis } from '../../../core/document/columns';
import type { Mark } from '../../../core/document/document';
import type { Box } from '../../../core/space';
import { useDocument } from '../../store/project';
import { useActiveTool } from '../../tools';
import { changedBy, marksOf, type PlacedMark, useChosenMark, useOpenMark } from '../../tools/axes/marks';
import { depthMarkTool, scaleMarkAt, scaleMarkTool } from '../../tools/axes/markTools';
import { wholeAxisTool } from '../../tools/axes/wholeAxisTool';
import { useSelectedColumns } from '../../tools/columns/columnSelection';
import { useSnapTargets } from '../../tools/snapping';
import { HIT_MARGIN } from '../input';
import { type OverlayProps, Painting } from '../Painting';
import { PALETTE } from '../palette';
import type { Pen } from '../pen';
import { useView } from '../view';
import { visibleBox } from '../viewport';
import { columnBox } from './ColumnsOverlay';
import { type PlaceTag, tagPlacer } from './tagPlacer';

/** Screen pixels by which a mark's line runs out of the frame, to meet its tick. The printed number beyond stays clear. */
const OVERHANG = 5;

function drawDepthMark(pen: Pen, tag: PlaceTag, { px, value }: Mark, frame: Box, colour: string): void {
  pen.horizontals([px], frame.left - OVERHANG / pen.viewport.zoom, frame.right, { colour });
  const x = Math.max(frame.left, visibleBox(pen.viewport).left);
  tag(String(value ?? '?'), { x, y: px }, { colour, side: [1, 0] });
}

interface ScaleMark extends Mark {
  colour: string;
}

/** The tags stay in view when the foot of the frame is not. */
function drawScaleMarks(pen: Pen, tag: PlaceTag, marks: readonly ScaleMark[], frame: Box): void {
  const { zoom } = pen.viewport;
  const foot = Math.min(frame.bottom, visibleBox(pen.viewport).bottom);
  for (const { px, colour } of marks) pen.verticals([px], frame.top, frame.bottom + OVERHANG / zoom, { colour });
  for (const { px, value, colour } of marks) tag(String(value ?? '?'), { x: px, y: foot }, { colour, side: [0, -1] });
}

/** The columns that the mark being typed, or the one under the pointer, would change. */
export function ChangedColumnsOverlay({ viewport }: OverlayProps): ReactElement | null {
  const document = useDocument((whole) => whole);
  const { open } = useOpenMark();
  const isMarking = useActiveTool() === scaleMarkTool;
  const at = useView((view) => (isMarking ? view.pointer : null));
  const margin = useView((view) => HIT_MARGIN.mouse / view.viewport.zoom);
  const mark = open?.mark ?? (at && scaleMarkAt({ at, margin, shift: false, toggle: false, alt: false }));
  const { frame } = document;
  if (!frame || !mark) return null;
  const boxes = changedBy(document, mark, open?.alone ?? false).map((column) => columnBox(document, column, frame));
  return <Painting viewport={viewport} paint={(pen) => pen.fill(boxes, PALETTE.selected, 0.16)} />;
}

export function MarksOverlay({ viewport }: OverlayProps): ReactElement | null {
  const document = useDocument((whole) => whole);
  const selected = useSelectedColumns();
  const open = useOpenMark((state) => state.open?.mark);
  const { chosen } = useChosenMark();
  const isChosen = ({ columnId, index }: PlacedMark): boolean =>
    chosen?.columnId === columnId && chosen.index === index;
  const tool = useActiveTool();
  const { depthTicks, scaleTicks } = useSnapTargets();
  const { frame } = document;
  if (!frame) return null;
  const paint = (pen: Pen): void => {
    const tag = tagPlacer(pen, document.columns);
    const dot = { colour: PALETTE.proposal, radius: 1.75 };
    if (tool === depthMarkTool)
      pen.dots(
        depthTicks.map(({ px, extent }) => ({ x: (extent.start + extent.end) / 2, y: px })),
        dot,
      );
    if (tool === scaleMarkTool || tool === wholeAxisTool)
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
    for (const mark of marksOf(document, null))
      drawDepthMark(pen, tag, mark, frame, isChosen(mark) ? PALETTE.selected : PALETTE.layout);
    const owners = document.columns.filter(({ id }) => marksOf(document, id).length > 0);
    const marks = owners.flatMap((owner) => {
      const isLit = (mark: PlacedMark): boolean =>
        chosen?.columnId === owner.id ? isChosen(mark) : selected.includes(owner);
      return marksOf(document, owner.id).map((mark) => ({
        ...mark,
        colour: isLit(mark) ? PALETTE.selected : PALETTE.layout,
      }));
    });
    drawScaleMarks(pen, tag, marks, frame);
    if (open?.index !== null) return;
    if (open.columnId === null) drawDepthMark(pen, tag, open, frame, PALETTE.selected);
    else drawScaleMarks(pen, tag, [{ ...open, colour: PALETTE.selected }], frame);
  };
  return <Painting viewport={viewport} paint={paint} />;
}
