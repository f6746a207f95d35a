import type { ReactElement } from 'react';
import { useSearchSettings } from '../../tools/clean/searchSettings';
import { useExamples } from '../../tools/clean/searchTools';
import { type OverlayProps, Painting } from '../Painting';
import { PALETTE } from '../palette';
import type { Pen } from '../pen';

/** The box that a search is kept to, and the examples of "Select similar". */
export function SearchOverlay({ viewport }: OverlayProps): ReactElement {
  const box = useSearchSettings(({ scope, way }) => (typeof scope === 'string' || way === 'finders' ? null : scope));
  const examples = useExamples();
  const paint = (pen: Pen): void => {
    if (box) pen.outline(box, { colour: PALETTE.selected, width: 1.5, dash: [6, 4] });
    examples.forEach((at, index) => pen.tag(String(index + 1), at, { colour: PALETTE.selected, side: [-1, -1] }));
  };
  return <Painting viewport={viewport} paint={paint} />;
}
