import type { ReactElement } from 'react';
import type { Point } from '../../../core/space';
import { useEnds } from '../../tools/axes/twoEnds';
import { useSweep } from '../../tools/columns/sweep';
import { type OverlayProps, Painting } from '../Painting';
import { PALETTE } from '../palette';
import type { Pen } from '../pen';
import { useView } from '../view';

function drawStroke(pen: Pen, ends: readonly Point[]): void {
  pen.lines([ends], { colour: PALETTE.selected, width: 1.5 });
  pen.dots(ends, { colour: PALETTE.selected, radius: 3 });
}

export function EndsOverlay({ viewport }: OverlayProps): ReactElement | null {
  const { from, to } = useEnds();
  const pointer = useView((view) => (from && !to ? view.pointer : null));
  if (!from) return null;
  const ends = [from, { x: (to ?? pointer ?? from).x, y: from.y }];
  return <Painting viewport={viewport} paint={(pen) => drawStroke(pen, ends)} />;
}

export function SweepOverlay({ viewport }: OverlayProps): ReactElement | null {
  const { stroke } = useSweep();
  return stroke && <Painting viewport={viewport} paint={(pen) => drawStroke(pen, stroke)} />;
}
