import { Scissors } from 'lucide-react';
import { useMemo } from 'react';
import type { Level } from '../../../core/document/applySampleEdits';
import { readColumns } from '../../../core/document/columns';
import { drawnY, levelOfY } from '../../../core/document/drawnLevels';
import { replaceSamples } from '../../../core/document/edits/samples';
import {
  planSplit,
  suggestCuts,
  tallBars,
  traceBars,
  type TracedBar,
  type TracedBars,
} from '../../../core/read/samples/tracedBars';
import type { Box } from '../../../core/space';
import { useDerived } from '../../store/derived';
import { currentDocument, edit } from '../../store/project';
import { notify } from '../../ui';
import { nearest, type Pointer, type Tool } from '../tool';
import { shownRows } from './activeSample';
import { selectSamples } from './selection';

export interface TallBar {
  bar: TracedBar;
  cuts: number[];
}

/** Where the bar is on the picture. */
export function barBox({ column, start, end, length }: TracedBar): Box {
  const { origin, direction } = column;
  const tip = origin + direction * length;
  return {
    left: Math.min(origin, tip),
    right: Math.max(origin, tip),
    top: drawnY(column, start),
    bottom: drawnY(column, end),
  };
}

function tracedBars(): TracedBars {
  const { reading } = useDerived.getState();
  return reading ? traceBars(reading, readColumns(currentDocument())) : { bars: [], thickness: NaN };
}

function listTallBars(rows: readonly Level[]): TallBar[] {
  const traced = tracedBars();
  return tallBars(traced, rows).map((bar) => ({ bar, cuts: suggestCuts(bar, traced, rows) }));
}

export function useTallBars(): TallBar[] {
  const reading = useDerived((derived) => derived.reading);
  return useMemo(() => (reading ? listTallBars(reading.samples) : []), [reading]);
}

export function splitBar(bar: TracedBar, y: number): void {
  // Until the last cut has been read, the rows still hold the sample that it replaced.
  if (!useDerived.getState().upToDate) return notify('Not split: the table is still being read.');
  const rows = shownRows();
  const split = planSplit(bar, tracedBars().thickness, rows, y);
  if (!split) return notify('Not split: that is the edge of a bar. Click further inside it.');
  edit('Split bar', (draft) => selectSamples(replaceSamples(draft, rows, split.replaced, split.levels), 'canvas'));
}

function splitAt({ at, margin }: Pointer): void {
  const traced = tracedBars();
  const bar = traced.bars.find((one) => {
    const { left, right, top, bottom } = barBox(one);
    return at.x >= left - margin && at.x <= right + margin && at.y >= top && at.y <= bottom;
  });
  if (!bar) return notify('There is no bar here. Bars are split in columns that are drawn as bars.');
  const y = levelOfY(bar.column, at.y);
  splitBar(bar, nearest(suggestCuts(bar, traced, shownRows()), (cut) => cut - y, margin) ?? y);
}

export const splitTool: Tool = {
  id: 'split-bar',
  label: 'Split bars',
  icon: Scissors,
  key: 'x',
  steps: ['samples'],
  hint: 'Click a bar where it should be cut in two. Dashed lines are suggested cuts.',
  cursor: () => 'crosshair',
  press: (pointer) => ({ click: () => splitAt(pointer) }),
};
