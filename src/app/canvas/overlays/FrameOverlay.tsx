import type { ReactElement } from 'react';
import { type Box, wholeBox } from '../../../core/space';
import { useDerived } from '../../store/derived';
import { useDocument } from '../../store/project';
import { useProposals } from '../../tools/proposals';
import { type OverlayProps, Painting } from '../Painting';
import { PALETTE } from '../palette';
import type { Pen } from '../pen';

function shadeOutside(pen: Pen, frame: Box, page: Box): void {
  const around = [
    { ...page, bottom: frame.top },
    { ...page, top: frame.bottom },
    { ...frame, left: page.left, right: frame.left },
    { ...frame, left: frame.right, right: page.right },
  ];
  pen.fill(around, PALETTE.text, 0.16);
}

/** The frame with its handles, and the proposed one while it is on offer. */
export function FrameOverlay({ viewport }: OverlayProps): ReactElement {
  const frame = useDocument((document) => document.frame);
  const proposed = useProposals((proposals) => proposals.frame);
  const size = useDerived((derived) => derived.pictureSize);
  const paint = (pen: Pen): void => {
    if (frame && size) {
      shadeOutside(pen, frame, wholeBox(size));
      pen.outline(frame, { colour: PALETTE.layout, width: 1.5 });
      const corners = [frame.left, frame.right].flatMap((x) => [frame.top, frame.bottom].map((y) => ({ x, y })));
      pen.dots(corners, { colour: PALETTE.layout, radius: 3.5, shape: 'square' });
    }
    if (proposed) {
      pen.fill([proposed], PALETTE.proposal, 0.08);
      pen.outline(proposed, { colour: PALETTE.proposal, width: 2, dash: [7, 4] });
      pen.tag('Proposed frame', { x: proposed.right, y: proposed.top }, { colour: PALETTE.proposal, side: [-1, 1] });
    }
  };
  return <Painting viewport={viewport} paint={paint} />;
}

export function FrameOutline({ viewport }: OverlayProps): ReactElement | null {
  const frame = useDocument((document) => document.frame);
  const stroke = { colour: PALETTE.layout, opacity: 0.6, dash: [2, 3] };
  return frame && <Painting viewport={viewport} paint={(pen) => pen.outline(frame, stroke)} />;
}
