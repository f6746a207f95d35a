import { labelProfile, spansAbove } from '../../page/profile';
import { leanOf, runsAt } from '../../page/textBox';
import type { PageView, TextLine } from '../../page/view';
import { acrossOf, type Box, gapBetween, lengthOf, type Span, type TextBox } from '../../space';

export interface Bracket {
  title: TextLine;
  /** The ends of its level bar, and its level. */
  bar: Span;
  y: number;
}

/** In heights of the title: how far the bar may stop short of it, and how far it must reach beyond it. */
const BAR = { gap: 2, least: 1 };

function bracketOf({ labels }: PageView, labelled: Box, title: TextLine): Bracket | null {
  const { bounds, box } = title;
  const around = {
    ...bounds,
    left: bounds.left - 4 * box.height,
    right: bounds.right + 4 * box.height,
    bottom: bounds.bottom + 1.5 * box.height,
  };
  const rows = labelProfile(labels, ['other', 'axis'], around, 'y');
  const y = rows.origin + rows.step * (rows.values.indexOf(Math.max(...rows.values)) + 0.5);
  const row = { left: labelled.left - 4 * box.height, right: Infinity, top: y - labels.cell, bottom: y + labels.cell };
  const pieces = spansAbove(labelProfile(labels, ['other', 'axis'], row, 'x'), 0.12).filter(
    (piece) => gapBetween(piece, acrossOf(bounds)) < BAR.gap * box.height,
  );
  const bar = { start: pieces[0]?.start, end: pieces.at(-1)?.end ?? NaN };
  return lengthOf(bar) > box.length + BAR.least * box.height ? { title, bar, y } : null;
}

/** Brackets over groups of names, with a title in a gap of the bar or just above it. */
export function findBrackets(view: PageView, labelled: Box): Bracket[] {
  return view.lines
    .filter(({ box, bounds }) => runsAt(box, 0) && bounds.bottom < labelled.top - 3 * view.textHeight)
    .flatMap((title) => bracketOf(view, labelled, title) ?? []);
}

/** The lowest bracket that a name points at. The arms of a bracket are in line with its first and last name. */
export function bracketOver(brackets: readonly Bracket[], name: TextBox): Bracket | undefined {
  const { centre, height } = name;
  const xAt = (y: number): number => centre.x + (runsAt(name, 0) ? 0 : (centre.y - y) * leanOf(name));
  return brackets
    .toSorted((a, b) => b.y - a.y)
    .find(({ bar, y }) => y < centre.y && xAt(y) > bar.start - height && xAt(y) < bar.end + height);
}
