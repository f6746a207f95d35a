import type { ReactElement } from 'react';
import { widened } from '../../../core/space';
import { doubtedBoxes, placeOf, useQuestion } from '../../detect/doubts';
import { useDocument } from '../../store/project';
import { type OverlayProps, Painting } from '../Painting';
import { PALETTE } from '../palette';
import type { Pen } from '../pen';

/** Screen pixels between a place and its outline, which must not hide what is asked about. */
const CLEARANCE = 3;

/** Where to look for the question that is asked, and the columns that its answer will change. */
export function QuestionOverlay({ viewport }: OverlayProps): ReactElement | null {
  const document = useDocument((whole) => whole);
  const { asked } = useQuestion();
  if (!asked) return null;
  const paint = (pen: Pen): void => {
    pen.fill(doubtedBoxes(document, asked), PALETTE.attention, 0.16);
    const [place, by] = [placeOf(document, asked), CLEARANCE / viewport.zoom];
    if (!place) return;
    pen.outline(widened(place, by), { colour: PALETTE.attention, width: 2 });
  };
  return <Painting viewport={viewport} paint={paint} />;
}
