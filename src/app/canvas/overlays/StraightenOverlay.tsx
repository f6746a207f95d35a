import type { ReactElement } from 'react';
import { useStraightening } from '../../tools/image/pictureTools';
import type { Point } from '../../../core/space';
import { type OverlayProps, Painting } from '../Painting';
import { PALETTE } from '../palette';
import type { Pen } from '../pen';
import { useView } from '../view';

function RubberLine({ viewport, from }: OverlayProps & { from: Point }): ReactElement {
  const to = useView((view) => view.pointer) ?? from;
  const paint = (pen: Pen): void => {
    pen.lines([[from, to]], { colour: PALETTE.selected, width: 1.5 });
    pen.dots([from], { colour: PALETTE.selected, radius: 3 });
  };
  return <Painting viewport={viewport} paint={paint} />;
}

/** The line from the first point of the Straighten tool to the pointer. */
export function StraightenOverlay({ viewport }: OverlayProps): ReactElement | null {
  const { from } = useStraightening();
  return from && <RubberLine viewport={viewport} from={from} />;
}
