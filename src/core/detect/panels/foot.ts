import { labelProfile, spansAbove } from '../../page/profile';
import type { PageView } from '../../page/view';
import type { Box, Span } from '../../space';
import { risingEdge } from './findPanels';

/** A zero inside a column by up to this share of its width, or this many heights of the text, is that of a padded panel. */
export const INSET = { share: 0.12, heights: 0.8 };

/** The straight back of a panel's fills or bars; null if it has none near its start. */
export function footOf(view: PageView, frame: Box, { start, end }: Span, isBoxed: boolean): number | null {
  const { labels, textHeight } = view;
  const reach = Math.max(INSET.share * (end - start), INSET.heights * textHeight);
  const backs = labelProfile(
    labels,
    isBoxed ? ['area', 'bars', 'stems', 'stack'] : ['area', 'bars'],
    { ...frame, left: start - labels.cell, right: start + reach + labels.cell },
    'x',
  );
  const most = Math.max(...backs.values);
  if (!(most > 0.03)) return null;
  const back = spansAbove(backs, most / 2)[0].start;
  const foot = back > start + 0.6 * labels.cell ? risingEdge(view, frame, back + labels.cell / 2) : start;
  // Outside a box, a small inset is only the width of a pale baseline.
  return foot - start > Math.max(1.5, isBoxed ? 0 : 0.3 * textHeight) ? foot : start;
}
