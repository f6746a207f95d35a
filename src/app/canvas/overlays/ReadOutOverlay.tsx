import type { ReactElement } from 'react';
import { useDocument } from '../../store/project';
import { readOut } from '../../tools/axes/readOut';
import { type OverlayProps, Painting } from '../Painting';
import { PALETTE } from '../palette';
import { useView } from '../view';
import { visibleBox } from '../viewport';

/** What the place under the pointer is worth, in a corner where it hides nothing that is being aimed at. */
export function ReadOutOverlay({ viewport }: OverlayProps): ReactElement | null {
  const pointer = useView((view) => view.pointer);
  const text = useDocument((document) => pointer && readOut(document, pointer));
  if (!text) return null;
  const { left, top } = visibleBox(viewport);
  const label = { colour: PALETTE.text, side: [1, 1] } as const;
  return <Painting viewport={viewport} paint={(pen) => pen.tag(text, { x: left, y: top }, label)} />;
}
