import type { ReactElement } from 'react';
import { drawnY } from '../../../core/document/drawnLevels';
import { useDerived } from '../../store/derived';
import { useDocument } from '../../store/project';
import { isOpen, useCandidates } from '../../tools/samples/candidates';
import { barBox, useTallBars } from '../../tools/samples/splitTool';
import { type OverlayProps, Painting } from '../Painting';
import { PALETTE } from '../palette';
import type { Pen } from '../pen';

/** In screen pixels: half the width of a rough range, and the bars beside the frame that count the ranges. */
const RANGE_REACH = 6;
const COUNT_BAR = { gap: 18, longest: 32, halfHeight: 1.5 };
/** Screen pixels by which a suggested cut sticks out of its bar, so that it shows beside black ink. */
const CUT_OVERHANG = 14;

export function CandidatesOverlay({ viewport }: OverlayProps): ReactElement | null {
  const { candidates } = useCandidates();
  const rows = useDerived(({ table }) => table?.rows);
  const frame = useDocument((document) => document.frame);
  if (!frame || !rows || candidates.length === 0) return null;
  const px = 1 / viewport.zoom;
  const most = Math.max(...candidates.map(({ ranges }) => ranges.length));
  const open = candidates.filter((one) => isOpen(one, rows)).map(({ y }) => y);
  const paint = (pen: Pen): void => {
    const boxes = candidates
      .flatMap(({ ranges }) => ranges)
      .map(({ x, start, end, shift }) => ({
        left: x - RANGE_REACH * px,
        right: x + RANGE_REACH * px,
        top: start + shift,
        bottom: end + shift,
      }));
    pen.fill(boxes, PALETTE.proposal, 0.6);
    const left = frame.right + COUNT_BAR.gap * px;
    const counts = candidates.map(({ y, ranges }) => ({
      left,
      right: left + (COUNT_BAR.longest * px * ranges.length) / most,
      top: y - COUNT_BAR.halfHeight * px,
      bottom: y + COUNT_BAR.halfHeight * px,
    }));
    pen.fill(counts, PALETTE.proposal, 1);
    pen.horizontals(open, frame.left, frame.right, { colour: PALETTE.proposal, width: 1.5, dash: [2, 3] });
    for (const { y, ranges } of candidates.filter((one) => open.includes(one.y))) {
      const at = { x: left + COUNT_BAR.longest * px, y };
      pen.tag(String(ranges.length), at, { colour: PALETTE.proposal, side: [1, 0] });
    }
  };
  return <Painting viewport={viewport} paint={paint} />;
}

export function TallBarsOverlay({ viewport }: OverlayProps): ReactElement {
  const tall = useTallBars();
  const overhang = CUT_OVERHANG / viewport.zoom;
  const paint = (pen: Pen): void => {
    for (const { bar, cuts } of tall) {
      const box = barBox(bar);
      pen.outline(box, { colour: PALETTE.attention, width: 2 });
      const ys = cuts.map((y) => drawnY(bar.column, y));
      pen.horizontals(ys, box.left - overhang, box.right + overhang, {
        colour: PALETTE.attention,
        width: 2,
        dash: [6, 4],
      });
    }
  };
  return <Painting viewport={viewport} paint={paint} />;
}
