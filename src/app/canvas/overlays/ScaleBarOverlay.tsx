import type { ReactElement } from 'react';
import { useScaleBar } from '../../tools/axes/scaleBarTool';
import { type OverlayProps, Painting } from '../Painting';
import { PALETTE } from '../palette';
import type { Pen } from '../pen';
import { useView } from '../view';

export function ScaleBarOverlay({ viewport }: OverlayProps): ReactElement | null {
  const { from, to } = useScaleBar();
  const pointer = useView((view) => (from && !to ? view.pointer : null));
  if (!from) return null;
  const ends = [from, { x: (to ?? pointer ?? from).x, y: from.y }];
  const paint = (pen: Pen): void => {
    pen.lines([ends], { colour: PALETTE.selected, width: 1.5 });
    pen.dots(ends, { colour: PALETTE.selected, radius: 3 });
  };
  return <Painting viewport={viewport} paint={paint} />;
}
