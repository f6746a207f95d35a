import { drawnY, MOST_STRETCH, type Placement } from '../document/drawnLevels';
import { InputError } from '../inputError';
import { lengthOf, type Span } from '../space';
import { median } from '../statistics';
import type { Table } from '../table/table';

/** Heights that differ by less are the same, as well as their ends can be read. */
const SAME_PX = 1.5;

/** Where the usual one of some series has its first and its last sample. `onPicture`, as it is drawn there. */
function endsOf({ series, rows }: Table, isOwn: (columnId: string) => boolean, onPicture: boolean): Span {
  const spans = series.flatMap((one, index) => {
    const ys = rows.flatMap(({ y, cells }) => (cells[index].empty ? [] : onPicture ? drawnY(one, y) : y));
    return isOwn(one.columnId) && ys.length > 1 ? { start: ys[0], end: ys[ys.length - 1] } : [];
  });
  return { start: median(spans.map(({ start }) => start)), end: median(spans.map(({ end }) => end)) };
}

/** The shift or the stretch that brings the first and last samples of some columns to those of the others. */
export function matchingHeight(table: Table, ids: readonly string[]): Placement {
  const own = endsOf(table, (id) => ids.includes(id), true);
  const others = endsOf(table, (id) => !ids.includes(id), false);
  const factor = lengthOf(own) / lengthOf(others);
  if (Number.isNaN(factor))
    throw new InputError('Select only the columns that are drawn to another height than the rest.');
  if (factor > MOST_STRETCH || factor < 1 / MOST_STRETCH)
    throw new InputError(
      'These columns differ too much from the others. Give them a depth axis of their own, with “Add a part”.',
    );
  if (Math.abs(lengthOf(own) - lengthOf(others)) < SAME_PX)
    return { shift: Math.round(own.start - others.start) || 0, stretch: undefined };
  return { shift: 0, stretch: { y: (own.start - factor * others.start) / (1 - factor), factor } };
}
