import { type ReactElement, useMemo } from 'react';
import type { TableCell, TableRow } from '../../../core/project/table';
import { clamp, type Point } from '../../../core/space';
import { useDerived } from '../../store/derived';
import { useDocument } from '../../store/project';
import { rowsAsEdited, useActiveTarget } from '../../tools/samples/activeSample';
import { type OverlayProps, Painting } from '../Painting';
import { PALETTE } from '../palette';
import type { Pen } from '../pen';

/** Screen pixels between samples below which points, and then lines, would only bury the picture. */
const MIN_SPACING = { points: 4, lines: 2.5 };
/** Screen pixels from the frame to the handle of a sample. */
const HANDLE_OFFSET = 12;

function pointsOf(pen: Pen, rows: readonly TableRow[], wanted: (cell: TableCell) => boolean): Point[] {
  const { left, right } = pen.visible;
  return rows.flatMap(({ y, cells }) =>
    cells.filter((cell) => cell.x >= left && cell.x <= right && wanted(cell)).map(({ x }) => ({ x, y })),
  );
}

function drawValues(pen: Pen, rows: readonly TableRow[], spacing: number): void {
  const radius = clamp(spacing / 5, 1.5, 3.5);
  const plain = (cell: TableCell): boolean => !cell.edited && !cell.occurrence && cell.flags.length === 0;
  pen.dots(
    pointsOf(pen, rows, (cell) => plain(cell) && cell.value === 0),
    { colour: PALETTE.curve, radius: radius / 2 },
  );
  pen.dots(
    pointsOf(pen, rows, (cell) => plain(cell) && cell.value !== 0),
    { colour: PALETTE.layout, radius },
  );
  const flagged = pointsOf(pen, rows, (cell) => cell.flags.length > 0);
  pen.dots(flagged, { colour: PALETTE.attention, radius: radius + 1.5, shape: 'diamond' });
  pen.dots(
    pointsOf(pen, rows, (cell) => cell.edited && !cell.occurrence),
    { colour: PALETTE.edited, radius: radius + 1, shape: 'square' },
  );
  for (const edited of [false, true]) {
    const marks = pointsOf(pen, rows, (cell) => cell.occurrence && cell.edited === edited);
    pen.dots(marks, { colour: edited ? PALETTE.edited : PALETTE.presence, radius: radius + 2.5, shape: 'cross' });
  }
}

export function SamplesOverlay({ viewport }: OverlayProps): ReactElement | null {
  const table = useDerived((derived) => derived.table);
  const frame = useDocument((document) => document.frame);
  const edits = useDocument((document) => document.samples);
  const rows = useMemo(() => (table ? rowsAsEdited(table, edits) : []), [table, edits]);
  if (!frame) return null;
  const paint = (pen: Pen): void => {
    const { top, bottom } = pen.visible;
    const shown = rows.filter(({ y }) => y >= top && y <= bottom);
    const spacing = ((Math.min(bottom, frame.bottom) - Math.max(top, frame.top)) * viewport.zoom) / shown.length;
    const handle = frame.left - HANDLE_OFFSET / viewport.zoom;
    const right = spacing < MIN_SPACING.lines ? frame.left : frame.right;
    pen.horizontals(
      shown.map(({ y }) => y),
      handle,
      right,
      { colour: PALETTE.curve, opacity: 0.55 },
    );
    if (spacing < MIN_SPACING.points) return;
    pen.dots(
      shown.map(({ y }) => ({ x: handle, y })),
      { colour: PALETTE.layout, radius: 2, shape: 'square' },
    );
    drawValues(pen, shown, spacing);
  };
  return <Painting viewport={viewport} paint={paint} />;
}

export function ActiveCellOverlay({ viewport }: OverlayProps): ReactElement | null {
  const target = useActiveTarget();
  const frame = useDocument((document) => document.frame);
  const pinnedY = useDocument(({ samples }) => samples.pinned.find(({ id }) => id === target?.row.id)?.y);
  if (!target || !frame) return null;
  const { row, series } = target;
  const y = pinnedY ?? row.y;
  const handle = frame.left - HANDLE_OFFSET / viewport.zoom;
  const paint = (pen: Pen): void => {
    pen.horizontals([y], handle, frame.right, { colour: PALETTE.selected, width: series === null ? 2 : 1 });
    const cell = series === null ? null : row.cells[series];
    if (cell?.from !== undefined)
      pen.horizontals([y], Math.min(cell.from, cell.x), Math.max(cell.from, cell.x), {
        colour: PALETTE.selected,
        width: 4,
      });
    pen.dots([{ x: cell?.x ?? handle, y }], { colour: PALETTE.selected, radius: 4.5 });
  };
  return <Painting viewport={viewport} paint={paint} />;
}
