import type { ReactElement } from 'react';
import { gridValues } from '../../../core/document/gridValues';
import { type Calibration, calibrate } from '../../../core/document/axis';
import { columnAxis } from '../../../core/document/columns';
import type { Box } from '../../../core/space';
import { useDocument } from '../../store/project';
import { useSelectedColumns } from '../../tools/columns/columnSelection';
import { type OverlayProps, Painting } from '../Painting';
import { PALETTE } from '../palette';
import type { Pen, Stroke } from '../pen';
import { useView } from '../view';
import { visibleBox } from '../viewport';
import { columnBox } from './ColumnsOverlay';
import { type PlaceTag, tagPlacer } from './tagPlacer';

/** Screen pixels: the least room between lines, and how far they run out of the frame to meet the ticks. */
const SPACING = { depth: 28, scale: 18 };
const OVERHANG = 14;
/** A tick on the very edge of the frame or of a column still gets its line. */
const EDGE_PX = 1;
const GRID: Stroke = { colour: PALETTE.edited, dash: [3, 3] };

function drawDepthGrid(pen: Pen, tag: PlaceTag, axis: Calibration, frame: Box, zoom: number): void {
  const view = visibleBox(pen.viewport);
  const rows = { start: Math.max(frame.top - EDGE_PX, view.top), end: Math.min(frame.bottom + EDGE_PX, view.bottom) };
  for (const value of gridValues(axis, rows, SPACING.depth / zoom)) {
    const y = axis.toPixel(value);
    pen.horizontals([y], frame.left - OVERHANG / zoom, frame.right, GRID);
    const x = Math.min(frame.right, view.right - (pen.tagWidth(String(value)) + OVERHANG) / zoom);
    tag(String(value), { x, y }, { colour: GRID.colour, side: [1, 0] });
  }
}

/** Without `tag`, the lines have no numbers. */
function drawScaleGrid(pen: Pen, tag: PlaceTag | null, axis: Calibration, box: Box, zoom: number): void {
  const view = visibleBox(pen.viewport);
  const span = { start: Math.max(box.left - EDGE_PX, view.left), end: Math.min(box.right + EDGE_PX, view.right) };
  const y = Math.min(box.bottom, view.bottom);
  let free = -Infinity;
  for (const value of gridValues(axis, span, SPACING.scale / zoom)) {
    const x = axis.toPixel(value);
    pen.verticals([x], box.top - OVERHANG / zoom, box.bottom + OVERHANG / zoom, GRID);
    if (!tag || Math.abs(x - free) < (pen.tagWidth(String(value)) + 2) / zoom) continue;
    tag(String(value), { x, y }, { colour: GRID.colour, side: [0, -1] });
    free = x;
  }
}

/** Lines at round values of each finished axis. Where they miss the printed ticks, the axis is wrong. */
export function GridOverlay({ viewport }: OverlayProps): ReactElement | null {
  const document = useDocument((whole) => whole);
  const selected = useSelectedColumns();
  // The canvas's zoom, so that the magnifier shows the same lines.
  const zoom = useView((view) => view.viewport.zoom);
  const { frame, columns, depthAxis } = document;
  if (!frame) return null;
  const paint = (pen: Pen): void => {
    const tag = tagPlacer(pen, columns);
    for (const column of columns) {
      const axis = column.ignored ? null : calibrate(columnAxis(document, column));
      if (axis)
        drawScaleGrid(pen, selected.includes(column) ? tag : null, axis, columnBox(document, column, frame), zoom);
    }
    const depth = calibrate(depthAxis);
    if (depth) drawDepthGrid(pen, tag, depth, frame, zoom);
  };
  return <Painting viewport={viewport} paint={paint} />;
}
