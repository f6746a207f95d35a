import { standsFree } from '../../document/columnKinds';
import type { Column } from '../../document/document';
import type { PageView } from '../../page/view';
import { type Box, lengthOf, type Span } from '../../space';
import { bestOf, distanceToNearest, median } from '../../statistics';
import { footOf, mostInset } from '../panels/foot';
import type { Fit, Foothold } from './fitScales';
import { tickNear } from './progression';

// Where each column has its zero, if it has one.

export type Placed = Pick<Column, 'id' | 'kind'> & Span & { isBoxed: boolean };

/** How strongly fills and bars, and lines, say that zero is at their foot. */
const FOOTING = { filled: 1.3, line: 0.6 };
const LEAST_PADDING = 0.03;

export function footholdOf(view: PageView, frame: Box, { start, end, kind, isBoxed }: Placed): Foothold {
  const foot = footOf(view, frame, { start, end }, isBoxed);
  return {
    start,
    end,
    foot: foot ?? start,
    footing: standsFree(kind) && foot === null ? FOOTING.line : FOOTING.filled,
  };
}

/** Panels are padded alike, by a length or by a share, so those that show their zero tell where the others have it. */
function padAlike(view: PageView, columns: readonly Foothold[], fits: readonly (Fit | null)[]): Foothold[] {
  const insets = (zeroOf: (column: Foothold, fit: Fit | null) => number): { inset: number; width: number }[] =>
    columns.flatMap((column, index) => {
      const inset = zeroOf(column, fits[index]) - column.start;
      const isInset = inset > -2 && inset < mostInset(column, view.textHeight);
      return isInset ? { inset, width: lengthOf(column) } : [];
    });
  const labelled = insets((_, fit) =>
    fit && !fit.log && fit.labels.filter(({ tick }) => tick !== null).length > 1 ? fit.zero : NaN,
  );
  const feet = insets(({ foot, footing }) => (footing === FOOTING.filled ? foot : NaN));
  const seen = feet.filter(({ inset }) => inset > 0);
  const known = seen.length > Math.max(3, labelled.length) ? seen : labelled.length > 1 ? labelled : feet;
  const [length, share] = [
    median(known.map(({ inset }) => inset)),
    median(known.map(({ inset, width }) => inset / width)),
  ];
  if (!(length > 1.2 || share > LEAST_PADDING))
    return columns.map((column) => (known.length > 3 ? { ...column, foot: column.start } : column));
  const misfit = (guess: (width: number) => number): number =>
    known.reduce((total, { inset, width }) => total + Math.min(3, Math.abs(inset - guess(width))), 0);
  const guess = bestOf([(): number => length, (width: number): number => share * width], (one) => -misfit(one)) as (
    width: number,
  ) => number;
  return columns.map((column) => {
    const foot = column.start + guess(lengthOf(column));
    // The back of a panel's own data outweighs a guess that is far from it.
    const isSeen = column.footing === FOOTING.filled && column.foot > column.start;
    return isSeen && Math.abs(foot - column.foot) > view.labels.cell * 0.6 ? column : { ...column, foot };
  });
}

/** Ticks fix a zero better than the back of a pale fill does, and better than the padding of other panels. */
function withOwnZero({ textHeight }: PageView, column: Foothold, fit: Fit | null): Foothold {
  if (!fit || fit.log || fit.unit < 0) return column;
  // Ticks that were rounded to whole pixels may point a little beside the tick on the foot.
  const { ticks, precision } = fit.ruler;
  if (distanceToNearest(ticks, column.foot) < 0.5 && Math.abs(fit.zero - column.foot) < precision) return column;
  const zero =
    fit.labels.filter(({ tick }) => tick !== null).length > 1
      ? fit.zero
      : (tickNear(ticks, column.foot, precision) ?? NaN);
  const isInset = zero > column.start - precision && zero - column.start < mostInset(column, textHeight);
  // Among padded panels, only a printed 0 puts a zero on the wall.
  const isOnWall = zero < column.start + 1 && !fit.labels.some(({ numeral }) => numeral.value === 0);
  return isInset &&
    !(isOnWall && column.foot > column.start) &&
    Math.abs(zero - column.foot) > Math.max(1.2, precision / 4)
    ? { ...column, foot: zero }
    : column;
}

/** The columns with their feet where the first fits of their scales put them. */
export function settleFeet(view: PageView, columns: readonly Foothold[], fits: readonly (Fit | null)[]): Foothold[] {
  return padAlike(view, columns, fits).map((column, index) => withOwnZero(view, column, fits[index]));
}
