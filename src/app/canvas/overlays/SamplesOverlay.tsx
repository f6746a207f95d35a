import { type ReactElement, useMemo } from 'react';
import { drawnY, type Placement } from '../../../core/document/drawnLevels';
import { clamp, type Point } from '../../../core/space';
import type { TableCell, TableRow } from '../../../core/table/table';
import { useDerived } from '../../store/derived';
import { useDocument } from '../../store/project';
import { rowsAsEdited } from '../../tools/samples/activeSample';
import { useSelection } from '../../tools/samples/selection';
import { type OverlayProps, Painting } from '../Painting';
import { PALETTE } from '../palette';
import type { Pen } from '../pen';

/** Screen pixels between samples below which points, and then lines, would only bury the picture. */
const MIN_SPACING = { points: 4, lines: 2.5 };
/** Screen pixels from the frame to the handle of a sample. It is on the right, since depths and dates are printed on the left. */
const HANDLE_OFFSET = 12;

function drawValues(pen: Pen, rows: readonly TableRow[], series: readonly Placement[], spacing: number): void {
  const { left, right, top, bottom } = pen.visible;
  const inView: (Point & { cell: TableCell })[] = [];
  for (const row of rows) {
    row.cells.forEach((cell, index) => {
      const y = drawnY(series[index], row.y);
      if (!cell.empty && cell.x >= left && cell.x <= right && y >= top && y <= bottom)
        inView.push({ x: cell.x, y, cell });
    });
  }
  const pointsOf = (wanted: (cell: TableCell) => boolean): Point[] => inView.filter(({ cell }) => wanted(cell));
  const radius = clamp(spacing / 5, 1.5, 3.5);
  const plain = (cell: TableCell): boolean => !cell.edited && !cell.occurrence && cell.flags.length === 0;
  pen.dots(
    pointsOf((cell) => plain(cell) && cell.value === 0),
    { colour: PALETTE.curve, radius: radius / 2 },
  );
  pen.dots(
    pointsOf((cell) => plain(cell) && cell.value !== 0),
    { colour: PALETTE.layout, radius },
  );
  const flagged = pointsOf((cell) => cell.flags.length > 0);
  pen.dots(flagged, { colour: PALETTE.attention, radius: radius + 1.5, shape: 'diamond' });
  pen.dots(
    pointsOf((cell) => cell.edited && !cell.occurrence),
    { colour: PALETTE.edited, radius: radius + 1, shape: 'square' },
  );
  for (const edited of [false, true]) {
    const marks = pointsOf((cell) => cell.occurrence && cell.edited === edited);
    pen.dots(marks, { colour: edited ? PALETTE.edited : PALETTE.presence, radius: radius + 2.5, shape: 'cross' });
  }
}

export function SamplesOverlay({ viewport }: OverlayProps): ReactElement | null {
  const table = useDerived((derived) => derived.table);
  const frame = useDocument((document) => document.frame);
  const edits = useDocument((document) => document.samples);
  const rows = useMemo(() => (table ? rowsAsEdited(table, edits) : []), [table, edits]);
  if (!frame || !table) return null;
  const paint = (pen: Pen): void => {
    const { top, bottom } = pen.visible;
    const shown = rows.filter(({ y }) => y >= top && y <= bottom);
    const spacing = ((Math.min(bottom, frame.bottom) - Math.max(top, frame.top)) * viewport.zoom) / shown.length;
    const handle = frame.right + HANDLE_OFFSET / viewport.zoom;
    const left = spacing < MIN_SPACING.lines ? frame.right : frame.left;
    pen.horizontals(
      shown.map(({ y }) => y),
      left,
      handle,
      { colour: PALETTE.curve, opacity: 0.55 },
    );
    if (spacing < MIN_SPACING.points) return;
    pen.dots(
      shown.map(({ y }) => ({ x: handle, y })),
      { colour: PALETTE.layout, radius: 2, shape: 'square' },
    );
    const reach = Math.max(0, ...table.series.flatMap((one) => [top, bottom].map((y) => Math.abs(drawnY(one, y) - y))));
    drawValues(
      pen,
      rows.filter(({ y }) => y >= top - reach && y <= bottom + reach),
      table.series,
      spacing,
    );
  };
  return <Painting viewport={viewport} paint={paint} />;
}

export function ActiveCellOverlay({ viewport }: OverlayProps): ReactElement | null {
  const { rows, series, depths } = useSelection();
  const table = useDerived((derived) => derived.table);
  const frame = useDocument((document) => document.frame);
  const edits = useDocument((document) => document.samples);
  if (!table || !frame || rows.length === 0) return null;
  const levels = rowsAsEdited({ ...table, rows }, edits);
  const handle = frame.right + HANDLE_OFFSET / viewport.zoom;
  const colour = PALETTE.selected;
  const paint = (pen: Pen): void => {
    pen.horizontals(
      levels.map(({ y }) => y),
      frame.left,
      handle,
      { colour, width: depths ? 2 : 1 },
    );
    const shown = series.flatMap((one) => {
      const index = table.series.indexOf(one);
      return levels
        .map(({ y, cells }) => ({ x: cells[index].x, from: cells[index].from, y: drawnY(one, y) }))
        .filter(({ y }) => y >= pen.visible.top && y <= pen.visible.bottom);
    });
    const layers = shown.flatMap(({ x, from, y }) =>
      from === undefined
        ? []
        : [
            [
              { x: from, y },
              { x, y },
            ],
          ],
    );
    pen.lines(layers, { colour, width: 4 });
    pen.dots(depths ? levels.map(({ y }) => ({ x: handle, y })) : shown, { colour, radius: 4.5 });
  };
  return <Painting viewport={viewport} paint={paint} />;
}
