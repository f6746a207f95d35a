import type { ReactElement } from 'react';
import { useMarquee } from '../../tools/gestures';
import { type OverlayProps, Painting } from '../Painting';
import { PALETTE } from '../palette';
import type { Pen } from '../pen';

export function MarqueeOverlay({ viewport }: OverlayProps): ReactElement | null {
  const box = useMarquee((marquee) => marquee.box);
  if (!box) return null;
  const paint = (pen: Pen): void => {
    pen.fill([box], PALETTE.layout, 0.12);
    pen.outline(box, { colour: PALETTE.layout, dash: [4, 3] });
  };
  return <Painting viewport={viewport} paint={paint} />;
}
