import { RulerDimensionLine } from 'lucide-react';
import type { Point } from '../../../core/space';
import { currentDocument } from '../../store/project';
import { idsOf, selectColumns, selectedColumns } from '../columns/columnSelection';
import { toScaleTick } from '../snapping';
import type { Pointer, Tool } from '../tool';
import { columnsWithoutScale } from './marks';
import { pressEnd } from './twoEnds';

/** A bar is short, and the butt of a thick one passes for a tick well inside it. So only a very near tick counts. */
const SNAP_SHARE = 1 / 4;

const toBarEnd = (pointer: Pointer): Point => toScaleTick({ ...pointer, margin: SNAP_SHARE * pointer.margin });

function selectServed(): void {
  const document = currentDocument();
  const candidates = [
    selectedColumns(),
    columnsWithoutScale(document),
    document.columns.filter(({ ignored }) => !ignored),
  ];
  selectColumns(idsOf(candidates.find(({ length }) => length > 0) ?? []));
}

export const scaleBarTool: Tool = {
  id: 'scale-bar',
  label: 'Scale bar',
  icon: RulerDimensionLine,
  key: 'b',
  steps: ['axes'],
  hint: 'Click both ends of a scale bar, wherever it is printed, and type its length. You see which columns it will change.',
  cursor: () => 'crosshair',
  press: (pointer) => pressEnd(pointer, toBarEnd, selectServed),
};
