import { darknessProfile, labelProfile, spansAbove } from '../../page/profile';
import type { PageView } from '../../page/view';
import type { Box, Span } from '../../space';
import { bestOf } from '../../statistics';

/** A zero inside a column by up to this share of its width, or this many heights of the text, is that of a padded panel. */
export const INSET = { share: 0.12, heights: 0.8 };

/** Where no line is drawn, the straight back of the bars or the edge of a grey ground is the baseline. */
export function risingEdge({ darkness, labels }: PageView, frame: Box, near: number): number {
  const reach = 1.2 * labels.cell + 1;
  const { origin, values } = darknessProfile(darkness, { ...frame, left: near - reach, right: near + reach }, 'x');
  const rise = (index: number): number => Math.max(0, values[index] - values[index - 1] || 0);
  const steepest = bestOf([...values.keys()], rise) ?? 0;
  const total = rise(steepest - 1) + rise(steepest) + rise(steepest + 1);
  return total > 1 ? origin + steepest + (rise(steepest + 1) - rise(steepest - 1)) / total : near;
}

/** How far inside a column its zero may lie. */
export function mostInset({ start, end }: Span, textHeight: number): number {
  return Math.max(INSET.share * (end - start), INSET.heights * textHeight);
}

/** The straight back of a panel's fills or bars; null if it has none near its start. */
export function footOf(view: PageView, frame: Box, { start, end }: Span, isBoxed: boolean): number | null {
  const { labels, textHeight } = view;
  const reach = mostInset({ start, end }, textHeight);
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
