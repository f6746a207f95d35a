import {
  Brush,
  Columns3,
  Lasso,
  MousePointerClick,
  Pipette,
  Rows3,
  ScanSearch,
  SquareDashed,
  Wand,
} from 'lucide-react';
import { create } from 'zustand';
import { runsOfShape, type Shape } from '../../../core/clean/shapes';
import type { Box, Point } from '../../../core/space';
import { runTask } from '../../engine';
import { useDerived } from '../../store/derived';
import { currentDocument } from '../../store/project';
import { boxBetween, marqueeDrag } from '../gestures';
import type { Gesture, Pointer, Tool } from '../tool';
import { type Search, selectInk } from './inkSelection';
import { selectColour, selectMatches } from './liveSearches';
import { type SelectionMode, useSelectionSettings } from './settings';

/** The shape being drawn, if any. */
export const useSketch = create<{ shape: Shape | null }>(() => ({ shape: null }));

const MODIFIERS = 'Shift adds, Alt takes away, Delete removes.';
const common = { steps: ['clean'], cursor: (): string => 'crosshair' } as const;

function modeOf({ shift, toggle, alt }: Pointer): SelectionMode {
  if (shift || toggle) return alt ? 'intersect' : 'add';
  return alt ? 'subtract' : useSelectionSettings.getState().mode;
}

function pick(pointer: Pointer, find: Search['find']): void {
  selectInk({ label: 'Picked features', role: 'erase', mode: modeOf(pointer), find });
}

function pickNearest(pointer: Pointer): void {
  const { source } = useSelectionSettings.getState();
  pick(pointer, (signal) => runTask('pickAt', { source, at: pointer.at, reach: pointer.margin }, { signal }));
}

/** A gesture whose path makes a shape. A click is a path of one point. */
function sketching(
  pointer: Pointer,
  shapeOf: (path: Point[]) => Shape,
  {
    label,
    role = 'erase',
    task = 'pixelsAmong',
  }: { label: string; role?: Search['role']; task?: 'pixelsAmong' | 'featuresTouching' },
): Gesture {
  let path = [pointer.at];
  const cancel = (): void => useSketch.setState({ shape: null });
  const drag = ({ at }: Pointer): void => {
    path = [...path, at];
    useSketch.setState({ shape: shapeOf(path) });
  };
  const finish = ({ at }: Pointer): void => {
    cancel();
    const params = { source: useSelectionSettings.getState().source, runs: runsOfShape(shapeOf([...path, at])) };
    selectInk({ label, role, mode: modeOf(pointer), find: (signal) => runTask(task, params, { signal }) });
  };
  return { drag, cancel, drop: finish, click: () => finish(pointer) };
}

const spanned = (path: Point[]): Box => boxBetween(path[0], path[path.length - 1]);

/** The box that a path spans, stretched across the frame between two of its sides. */
function band(path: Point[], from: 'left' | 'top', to: 'right' | 'bottom'): Shape {
  const { width = 0, height = 0 } = useDerived.getState().pictureSize ?? {};
  const limits = currentDocument().frame ?? { left: 0, top: 0, right: width, bottom: height };
  return { type: 'box', box: { ...spanned(path), [from]: limits[from], [to]: limits[to] } };
}

export const SELECTION_TOOLS: readonly Tool[] = [
  {
    ...common,
    id: 'pick',
    label: 'Pick features',
    icon: MousePointerClick,
    key: 'v',
    hint: `Click a feature, or drag a rectangle around several. ${MODIFIERS}`,
    press(pointer) {
      const { source } = useSelectionSettings.getState();
      return {
        ...marqueeDrag(pointer.at, (box) =>
          pick(pointer, (signal) => runTask('pickWithin', { source, box }, { signal })),
        ),
        click: () => pickNearest(pointer),
      };
    },
  },
  {
    ...common,
    id: 'select-rectangle',
    label: 'Rectangle',
    icon: SquareDashed,
    key: 'r',
    hint: `Drag a rectangle, or click one pixel. It cuts through features. ${MODIFIERS}`,
    press: (pointer) => sketching(pointer, (path) => ({ type: 'box', box: spanned(path) }), { label: 'Rectangle' }),
  },
  {
    ...common,
    id: 'lasso',
    label: 'Lasso',
    icon: Lasso,
    key: 'l',
    hint: `Draw round the pixels. ${MODIFIERS}`,
    press: (pointer) => sketching(pointer, (points) => ({ type: 'polygon', points }), { label: 'Lassoed pixels' }),
  },
  {
    ...common,
    id: 'brush',
    label: 'Brush',
    icon: Brush,
    key: 'b',
    hint: `Paint over the pixels. ${MODIFIERS}`,
    press(pointer) {
      const radius = useSelectionSettings.getState().brushSize / 2;
      return sketching(pointer, (points) => ({ type: 'stroke', points, radius }), { label: 'Brushed pixels' });
    },
  },
  {
    ...common,
    id: 'feature-wand',
    label: 'Feature wand',
    icon: Wand,
    key: 'w',
    hint: `Draw across features to select the whole of each. ${MODIFIERS}`,
    press: (pointer) => ({
      ...sketching(pointer, (points) => ({ type: 'stroke', points, radius: Math.max(1, pointer.margin / 2) }), {
        label: 'Picked features',
        task: 'featuresTouching',
      }),
      click: () => pickNearest(pointer),
    }),
  },
  {
    ...common,
    id: 'colour-wand',
    label: 'Colour wand',
    icon: Pipette,
    key: 'c',
    hint: `Click a colour, then set the tolerance in the panel. ${MODIFIERS}`,
    press: (pointer) => ({ click: () => selectColour(pointer.at, pointer.margin, modeOf(pointer)) }),
  },
  {
    ...common,
    id: 'pixel-rows',
    label: 'Pixel rows',
    icon: Rows3,
    key: 'y',
    hint: `Click a row or drag over several. Once removed, they count as hidden by a line. ${MODIFIERS}`,
    press: (pointer) =>
      sketching(pointer, (path) => band(path, 'left', 'right'), { label: 'Pixel rows', role: 'line' }),
  },
  {
    ...common,
    id: 'pixel-columns',
    label: 'Pixel columns',
    icon: Columns3,
    key: 'x',
    hint: `Click a pixel column or drag over several. Once removed, they count as hidden by a line. ${MODIFIERS}`,
    press: (pointer) =>
      sketching(pointer, (path) => band(path, 'top', 'bottom'), { label: 'Pixel columns', role: 'line' }),
  },
  {
    ...common,
    id: 'template',
    label: 'Match a template',
    icon: ScanSearch,
    key: 't',
    hint: `Drag a box round one symbol, or a piece of hatching, to select all like it. ${MODIFIERS}`,
    press: (pointer) => marqueeDrag(pointer.at, (box) => selectMatches(box, modeOf(pointer))),
  },
];
