import type { ReactElement } from 'react';
import { hasLayers } from '../../../core/document/columnKinds';
import { columnEnd } from '../../../core/document/columns';
import type { Column, ProjectDocument } from '../../../core/document/document';
import { baselineOf, growsFromRight } from '../../../core/document/edits/scales';
import { type Box, downOf, type Point } from '../../../core/space';
import { useFocus } from '../../store/focus';
import { useDocument } from '../../store/project';
import { columnAt, useSelectedColumns } from '../../tools/columns/columnSelection';
import { useProposals } from '../../tools/proposals';
import { type OverlayProps, Painting } from '../Painting';
import { PALETTE } from '../palette';
import type { Pen } from '../pen';
import { useView } from '../view';
import { visibleBox } from '../viewport';

/** The column's part of the frame. */
export function columnBox(document: ProjectDocument, column: Column, frame: Box): Box {
  const { start: top, end: bottom } = column.extent ?? downOf(frame);
  return { top, bottom, left: column.start, right: columnEnd(document, document.columns.indexOf(column)) };
}

/** Ignored columns, and the gaps between one column's end and the next. */
function unreadBoxes(document: ProjectDocument, frame: Box): Box[] {
  return document.columns.flatMap((column, index) => {
    const left = column.ignored ? column.start : columnEnd(document, index);
    const right = document.columns[index + 1]?.start ?? frame.right;
    return right > left ? { ...frame, left, right } : [];
  });
}

/**
 * Numbers tie the baselines to the list in the panel. Only the column pointed at and a lone selected one have theirs,
 * halfway down, since names and scales are printed at a column's ends.
 */
function numberColumns(
  pen: Pen,
  document: ProjectDocument,
  numbered: readonly Column[],
  selected: readonly Column[],
  frame: Box,
): void {
  const view = visibleBox(pen.viewport);
  const y = (Math.max(frame.top, view.top) + Math.min(frame.bottom, view.bottom)) / 2;
  if (y < frame.top || y > frame.bottom) return;
  for (const column of numbered) {
    const colour = selected.includes(column) ? PALETTE.selected : PALETTE.layout;
    pen.tag(
      String(document.columns.indexOf(column) + 1),
      { x: baselineOf(document, column), y },
      { colour, side: [0, 0] },
    );
  }
}

function numberLayers(pen: Pen, { layers }: Column, colour: string): void {
  for (const [index, { seed }] of layers.entries()) {
    if (!seed) continue;
    pen.dots([seed], { colour, radius: 4 });
    pen.tag(`L${index + 1}`, seed, { colour, side: [0, -1] });
  }
}

export function ColumnsOverlay({ viewport }: OverlayProps): ReactElement | null {
  const document = useDocument((whole) => whole);
  const selected = useSelectedColumns();
  const proposed = useProposals((proposals) => proposals.baselines);
  const pointed = useView(({ pointer }) => pointer && columnAt(document, pointer));
  // Layers are picked in the Columns step. Elsewhere their tags would only cover the names printed in them.
  const showsLayers = useFocus(({ step }) => step === 'columns');
  const { frame, columns } = document;
  if (!frame) return null;
  const { top, bottom } = frame;
  const baseline = (column: Column): Point[] =>
    [column.extent?.start ?? top, column.extent?.end ?? bottom].map((y) => ({ x: baselineOf(document, column), y }));
  const paint = (pen: Pen): void => {
    const boxes = selected.map((column) => columnBox(document, column, frame));
    pen.fill(unreadBoxes(document, frame), PALETTE.text, 0.16);
    pen.fill(boxes, PALETTE.selected, 0.16);
    pen.verticals(proposed, top, bottom, { colour: PALETTE.proposal, width: 2, dash: [7, 4] });
    pen.lines(columns.map(baseline), { colour: PALETTE.curve, width: 1.5 });
    pen.lines(selected.map(baseline), { colour: PALETTE.selected, width: 2 });
    pen.verticals(
      selected.flatMap((column) => (growsFromRight(document, column) ? column.start : (column.end ?? []))),
      top,
      bottom,
      { colour: PALETTE.selected, dash: [4, 3] },
    );
    numberColumns(
      pen,
      document,
      [...(pointed ? [pointed] : []), ...(selected.length === 1 ? selected : [])],
      selected,
      frame,
    );
    for (const column of columns) {
      if (showsLayers && hasLayers(column.kind))
        numberLayers(pen, column, selected.includes(column) ? PALETTE.selected : PALETTE.layout);
    }
  };
  return <Painting viewport={viewport} paint={paint} />;
}
