import { MoveHorizontal, MoveVertical } from 'lucide-react';
import type { Column, Mark, ProjectDocument } from '../../../core/document/document';
import { baselineOf, changeMark } from '../../../core/document/edits/scales';
import type { Point } from '../../../core/space';
import { currentDocument } from '../../store/project';
import { idsOf, selectColumns, selectedColumns } from '../columns/columnSelection';
import { editingDrag } from '../gestures';
import { snapped, toDepthTick, toScaleTick } from '../snapping';
import { type Gesture, nearest, type Pointer, type Tool } from '../tool';
import { beginsOwnScale, chooseMark, marksOf, type PlacedMark, useOpenMark } from './marks';

/** A tick this near to a baseline is the baseline's own. */
const SAME_LINE_PX = 3;

function openMark(mark: PlacedMark, { x, y }: Point): void {
  const at = mark.columnId === null ? { x, y: mark.px } : { x: mark.px, y };
  useOpenMark.setState({ open: { mark, at, alone: beginsOwnScale(currentDocument(), mark) } });
}

/** Where a mark of the column goes: on its baseline, which is zero unless the user says otherwise, or on a tick. */
function scalePlace(columnId: string | null, pointer: Pointer): Mark {
  const document = currentDocument();
  const column = document.columns.find(({ id }) => id === columnId);
  const baseline = column ? baselineOf(document, column) : NaN;
  const { at, alt, margin } = pointer;
  const tick = toScaleTick(pointer).x;
  const otherTick =
    tick !== at.x && Math.abs(tick - baseline) > SAME_LINE_PX && Math.abs(tick - at.x) < Math.abs(baseline - at.x);
  return !alt && !otherTick && Math.abs(at.x - baseline) <= margin
    ? { px: baseline, value: 0 }
    : { px: tick, value: null };
}

/** A click opens the mark for typing, and a drag moves it. */
function grabMark(mark: PlacedMark, pointer: Pointer): Gesture {
  const { columnId, index } = mark;
  chooseMark(mark);
  const drag = editingDrag('Move mark', (draft, at) => {
    if (index !== null) changeMark(draft, columnId, index, { px: columnId === null ? at.y : at.x });
  });
  const toScale = (to: Pointer): Point => ({ ...to.at, x: scalePlace(columnId, to).px });
  return {
    ...snapped(drag, columnId === null ? toDepthTick : toScale),
    click: () => openMark(mark, pointer.at),
  };
}

/** The mark is set where the button is let go, so it can be aimed in the magnifier. */
function placeMark(place: (pointer: Pointer) => void, pointer: Pointer): Gesture {
  return { click: () => place(pointer), drop: place };
}

function depthMarkAt({ at, margin }: Pointer): PlacedMark | null {
  return nearest(marksOf(currentDocument(), null), ({ px }) => px - at.y, margin);
}

function placeDepthMark(pointer: Pointer): void {
  const at = toDepthTick(pointer);
  openMark({ columnId: null, index: null, px: at.y, value: null }, at);
}

/** The selected column whose scale has been begun and waits for its second mark. */
function halfMarked(document: ProjectDocument): Column | undefined {
  return selectedColumns().find(({ id }) => marksOf(document, id).length === 1);
}

/**
 * A column's last tick often lies on or next to its neighbour's baseline. It is the tick that is meant while the column
 * waits for its second mark, and the baseline otherwise.
 */
function columnToMark({ at, margin }: Pointer): Column | undefined {
  const document = currentDocument();
  const { columns } = document;
  const waiting = halfMarked(document);
  if (waiting) {
    const next = columns[columns.indexOf(waiting) + 1];
    if (at.x >= waiting.start && at.x <= (next?.start ?? Infinity) + margin) return waiting;
  }
  return nearest(columns, ({ start }) => start - at.x, margin) ?? columns.findLast(({ start }) => start <= at.x);
}

export function scaleMarkAt(pointer: Pointer): PlacedMark | null {
  const document = currentDocument();
  const away = ({ px }: PlacedMark): number => px - pointer.at.x;
  const column = columnToMark(pointer);
  const own = column ? nearest(marksOf(document, column.id), away, pointer.margin) : null;
  if (own || !column) return own;
  // The last mark of the column before may be grabbed, unless it stands on this column's baseline.
  const before = document.columns[document.columns.indexOf(column) - 1];
  const last = before ? nearest(marksOf(document, before.id), away, pointer.margin) : null;
  return last && Math.abs(away(last)) < Math.abs(column.start - pointer.at.x) / 2 && !halfMarked(document)
    ? last
    : null;
}

function placeScaleMark(pointer: Pointer): void {
  const column = columnToMark(pointer);
  if (!column) return;
  if (!idsOf(selectedColumns()).includes(column.id)) selectColumns([column.id]);
  const mark = scalePlace(column.id, pointer);
  openMark({ ...mark, columnId: column.id, index: null }, pointer.at);
}

export const depthMarkTool: Tool = {
  id: 'depth-mark',
  label: 'Depth marks',
  icon: MoveVertical,
  key: 'd',
  steps: ['axes'],
  hint: 'Click a tick of the depth axis and type its value. Drag a mark to move it; click it to change it. Arrow keys nudge it, and Alt stops snapping.',
  cursor: (pointer) => (depthMarkAt(pointer) ? 'ns-resize' : 'crosshair'),
  press(pointer) {
    const mark = depthMarkAt(pointer);
    return mark ? grabMark(mark, pointer) : placeMark(placeDepthMark, pointer);
  },
};

export const scaleMarkTool: Tool = {
  id: 'scale-mark',
  label: 'Scale marks',
  icon: MoveHorizontal,
  key: 's',
  steps: ['axes'],
  hint: 'Click a column’s baseline, then a tick of its scale, and type each value. Alt stops snapping.',
  cursor: (pointer) => (scaleMarkAt(pointer) ? 'ew-resize' : 'crosshair'),
  press(pointer) {
    const mark = scaleMarkAt(pointer);
    return mark ? grabMark(mark, pointer) : placeMark(placeScaleMark, pointer);
  },
};
