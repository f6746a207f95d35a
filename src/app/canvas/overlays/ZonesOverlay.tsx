import type { ReactElement } from 'react';
import { useDerived } from '../../store/derived';
import { useDocument } from '../../store/project';
import { type OverlayProps, Painting } from '../Painting';
import { PALETTE } from '../palette';
import type { Pen } from '../pen';

export function ZonesOverlay({ viewport }: OverlayProps): ReactElement | null {
  const zones = useDerived(({ reading }) => reading?.zones);
  const frame = useDocument((document) => document.frame);
  if (!zones || !frame) return null;
  const paint = (pen: Pen): void =>
    pen.horizontals(zones, frame.left, frame.right, { colour: PALETTE.zone, width: 2, dash: [8, 4] });
  return <Painting viewport={viewport} paint={paint} />;
}
