import { counted } from '../counted';
import { SAME_LEVEL_PX } from '../document/applySampleEdits';
import { calibrate } from '../document/axis';
import type { ProjectDocument } from '../document/document';
import type { Table, TableCell, TableRow, TableSeries } from '../table/table';

export interface Joined {
  table: Table;
  /** What the user should know of how the parts were put together, as sentences. */
  notes: string[];
}

export interface Piece {
  part: ProjectDocument;
  table: Table;
  /** Counted from 1. */
  number: number;
}

const NO_CELL: TableCell = {
  value: null,
  uncertainty: null,
  x: NaN,
  occurrence: false,
  edited: false,
  flags: [],
  accepted: false,
  empty: true,
};

/** For each row of the table so far, the piece's row of the same sample. */
function partnersIn({ part, table }: Piece, rows: readonly TableRow[]): (TableRow | undefined)[] {
  const axis = calibrate(part.depthAxis);
  const fitted = new Map(part.kept?.joined?.levels.map(({ depth, y }) => [depth, y]));
  const places = rows.map(({ depth }) => (depth === null ? NaN : (fitted.get(depth) ?? axis?.toPixel(depth) ?? NaN)));
  const partners: (TableRow | undefined)[] = rows.map(() => undefined);
  for (const row of table.rows) {
    const away = places.map((y) => Math.abs(y - row.y));
    const index = away.reduce((best, one, at) => (one < away[best] || Number.isNaN(away[best]) ? at : best), 0);
    const rival = Math.abs((partners[index]?.y ?? Infinity) - places[index]);
    if (away[index] <= SAME_LEVEL_PX && away[index] < rival) partners[index] = row;
  }
  return partners;
}

/** More columns of the same samples. The levels are those of the first part. */
export function joinBeside({ table, notes }: Joined, piece: Piece): Joined {
  const partners = partnersIn(piece, table.rows);
  const { series, ageName } = piece.table;
  const rows = table.rows.map((row, index) => ({
    ...row,
    age: row.age ?? partners[index]?.age ?? null,
    cells: [...row.cells, ...(partners[index]?.cells ?? series.map(() => NO_CELL))],
  }));
  const lacking = partners.filter((partner) => !partner).length;
  const extra = piece.table.rows.length - (rows.length - lacking) + (piece.part.kept?.joined?.extra.length ?? 0);
  const { top = NaN, bottom = NaN } = piece.part.frame ?? {};
  const outside = piece.table.rows.filter(({ y }) => y < top - SAME_LEVEL_PX || y > bottom + SAME_LEVEL_PX).length;
  const own = [
    outside > 0 &&
      `The frame of part ${piece.number} does not reach ${counted(outside, 'sample')} of the part beside it. Check that both have the same depth axis.`,
    lacking > 0 && `Part ${piece.number} has no values for ${counted(lacking, 'sample')} of the part beside it.`,
    extra > 0 &&
      `Part ${piece.number} shows ${counted(extra, 'sample')} that the part beside it lacks. The table leaves ${extra === 1 ? 'it' : 'them'} out.`,
  ];
  return {
    table: { ...table, ageName: table.ageName ?? ageName, series: [...table.series, ...series], rows },
    notes: [...notes, ...own.filter((note) => note !== false)],
  };
}

/** Such a name says only where the column stands. */
const UNNAMED = /^Column \d+/;

function plainName({ name }: TableSeries): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

/** For each lower series, the index of the upper one that it goes on; -1 if it is new. */
function pairSeries(upper: readonly TableSeries[], lower: readonly TableSeries[]): number[] {
  const pairs: number[] = [];
  for (const one of lower) {
    const isSame = (other: TableSeries, index: number): boolean =>
      plainName(other) === plainName(one) && !pairs.includes(index);
    pairs.push(UNNAMED.test(one.name) ? -1 : upper.findIndex(isSame));
  }
  // Where the names are printed once, or one is misread, the place decides.
  return pairs.map((pair, index) =>
    pair < 0 && upper.length === lower.length && !pairs.includes(index) ? index : pair,
  );
}

function depthRange({ rows }: Table): [number, number] {
  const depths = rows.flatMap(({ depth }) => depth ?? []);
  return [depths.reduce((a, b) => Math.min(a, b), Infinity), depths.reduce((a, b) => Math.max(a, b), -Infinity)];
}

function overlap(a: Table, b: Table): boolean {
  const [[fromA, toA], [fromB, toB]] = [a, b].map(depthRange);
  return Math.min(toA, toB) >= Math.max(fromA, fromB);
}

/** Exports round a value by the size of a pixel where it lies, so it gets a place on the scale of its new column. */
function onScaleOf({ calibration }: TableSeries, cell: TableCell): TableCell {
  return calibration && cell.value !== null ? { ...cell, x: calibration.toPixel(cell.value) } : cell;
}

/** More samples of the same columns. `number` is that of the lower table's first part. */
export function joinBelow(above: Joined, below: Joined, number: number): Joined {
  const [upper, lower] = [above.table, below.table];
  const pairs = pairSeries(upper.series, lower.series);
  const added = lower.series.filter((_, index) => pairs[index] < 0);
  const series = [...upper.series, ...added];
  const from = series.map((one, index) =>
    index < upper.series.length ? pairs.indexOf(index) : lower.series.indexOf(one),
  );
  // The rows go on downwards at their own spacing, by which exports round their depths.
  const [last, before] = [upper.rows.at(-1), upper.rows.at(-2)];
  const perUnit = last && before ? Math.abs((last.y - before.y) / ((last.depth ?? NaN) - (before.depth ?? NaN))) : NaN;
  const gap = perUnit * Math.abs((lower.rows[0]?.depth ?? NaN) - (last?.depth ?? NaN)) || 1;
  const down = (last?.y ?? 0) + gap - (lower.rows[0]?.y ?? 0);
  const rows = [
    ...upper.rows.map((row) => ({ ...row, cells: [...row.cells, ...added.map(() => NO_CELL)] })),
    ...lower.rows.map((row) => ({
      ...row,
      y: row.y + down,
      cells: from.map((index, at) => (index < 0 ? NO_CELL : onScaleOf(series[at], row.cells[index]))),
    })),
  ];
  const names = (list: readonly TableSeries[]): string => list.map(({ name }) => name).join(', ');
  const lacking = upper.series.filter((_, index) => !pairs.includes(index));
  const notes = [
    ...lower.series.map((one, index) => {
      const other = upper.series[pairs[index]];
      if (other?.unit && one.unit && other.unit !== one.unit)
        return `${other.name} is in ${other.unit} above, and in ${one.unit} in part ${number}.`;
      const isGuess = other && plainName(other) !== plainName(one) && !UNNAMED.test(one.name);
      return isGuess
        ? `${one.name} of part ${number} was taken for ${other.name}, which stands in its place above.`
        : false;
    }),
    lacking.length > 0 && `Part ${number} lacks these columns, which are left empty there: ${names(lacking)}.`,
    added.length > 0 && `These columns of part ${number} are not above it, and are left empty there: ${names(added)}.`,
    overlap(upper, lower) &&
      `The depths of part ${number} overlap those above it. Delete any sample that is drawn twice.`,
  ];
  return {
    table: { ...upper, ageName: upper.ageName ?? lower.ageName, series, rows, zones: [...upper.zones, ...lower.zones] },
    notes: [...above.notes, ...below.notes, ...notes.filter((note) => note !== false)],
  };
}
