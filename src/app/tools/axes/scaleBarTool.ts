import { RulerDimensionLine } from 'lucide-react';
import { create } from 'zustand';
import type { Point } from '../../../core/space';
import { currentDocument } from '../../store/project';
import { notify } from '../../ui';
import { idsOf, selectColumns, selectedColumns } from '../columns/columnSelection';
import { resetWithProject } from '../resetWithProject';
import { toScaleTick } from '../snapping';
import type { Pointer, Tool } from '../tool';
import { columnsWithoutScale } from './marks';

/** A shorter bar gives a scale that is mostly the error of the two clicks. */
const SHORTEST_BAR_PX = 4;

/** The ends that have been clicked. With both, its length is being typed, and the selected columns are to take it. */
export const useScaleBar = create<{ from: Point | null; to: Point | null }>(() => ({ from: null, to: null }));
resetWithProject(useScaleBar);

export function dropScaleBar(): void {
  useScaleBar.setState({ from: null, to: null });
}

function finish(from: Point, pointer: Pointer): void {
  const to = toScaleTick(pointer);
  if (Math.abs(to.x - from.x) < SHORTEST_BAR_PX) {
    dropScaleBar();
    return notify('Click the two ends of the bar, along the direction in which the values grow.');
  }
  const document = currentDocument();
  const candidates = [
    selectedColumns(),
    columnsWithoutScale(document),
    document.columns.filter(({ ignored }) => !ignored),
  ];
  selectColumns(idsOf(candidates.find(({ length }) => length > 0) ?? []));
  useScaleBar.setState({ from, to });
}

export const scaleBarTool: Tool = {
  id: 'scale-bar',
  label: 'Scale bar',
  icon: RulerDimensionLine,
  key: 'b',
  steps: ['axes'],
  hint: 'Click both ends of a scale bar, wherever it is printed, and type its length. You see which columns it will change.',
  cursor: () => 'crosshair',
  press(pointer) {
    const { from, to } = useScaleBar.getState();
    const first = to ? null : from;
    const start = first ?? toScaleTick(pointer);
    useScaleBar.setState({ from: start, to: null });
    return { click: () => first && finish(first, pointer), drop: (end) => finish(start, end), cancel: dropScaleBar };
  },
};
