import type { ReactElement } from 'react';
import { useCorners } from '../../tools/image/cornersTool';
import { type OverlayProps, Painting } from '../Painting';
import { PALETTE } from '../palette';
import type { Pen } from '../pen';

export function CornersOverlay({ viewport }: OverlayProps): ReactElement {
  const { points } = useCorners();
  const paint = (pen: Pen): void => {
    pen.lines([points], { colour: PALETTE.selected, width: 1.5 });
    pen.dots(points, { colour: PALETTE.selected, radius: 3 });
  };
  return <Painting viewport={viewport} paint={paint} />;
}
