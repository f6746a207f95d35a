import { hasLayers, isBarred } from '../../document/columnKinds';
import type { ColumnGeometry, Drawing } from '../../document/drawing';
import type { PixelSettings } from '../../document/pixelSettings';
import type { Job } from '../../job';
import type { Interval } from '../../space';
import { traceDrawing } from '../trace/traceDrawing';
import { barsToRows, findBars } from './bars';
import { bridgeRows } from './digitize';
import { findPotentialSamples } from './potentialSamples';
import { indicesWhere } from './series';
import type { Sheet } from './sheet';
import { shiftTable } from './shiftColumns';
import { measureSides, type Side } from './sides';

/** One series of the table, in each row of the sheet. */
export interface Track {
  id: string;
  column: ColumnGeometry;
  /** The side of the origin on which each row was measured. */
  sides: Side[];
  /** NaN between bars. A layer's length is its thickness. */
  lengths: number[];
  /** The rows in which it suggests samples. */
  suggestions: Interval[];
  /** Bars that may be several. */
  tooLong: Interval[];
}

function shiftSide(side: Side): Side {
  const { shift } = side.column;
  const [lengths] = shiftTable([side.lengths], [shift]);
  const moved = (rows: boolean[]): boolean[] => rows.map((_, y) => rows[y + shift] ?? false);
  const hidden = new Set([...side.hidden].map((y) => y - shift));
  return {
    ...side,
    lengths: lengths.map((length) => length || 0),
    hidden,
    stray: moved(side.stray),
    exaggerated: moved(side.exaggerated),
  };
}

function toTrack(id: string, [first, second]: readonly Side[], settings: PixelSettings): Track {
  const { column } = first;
  const sides = first.lengths.map((length, y) => (second && second.lengths[y] > length ? second : first));
  const lengths = sides.map((side, y) => side.lengths[y]);
  if (!isBarred(column.kind)) {
    return {
      id,
      column,
      sides,
      lengths,
      suggestions: findPotentialSamples(lengths, settings.samples).included,
      tooLong: [],
    };
  }
  const { bars, tooLong } = findBars(lengths, column.kind === 'rounded-bars', settings.bars);
  return {
    id,
    column,
    sides,
    lengths: barsToRows(bars, lengths.length),
    suggestions: bars.map(({ rows }): Interval => [rows[0], Math.min(rows[1], lengths.length)]),
    tooLong: settings.bars.split ? [] : tooLong,
  };
}

/** straditize has its user select each layer by hand. Here the boundaries are traced, and rounded to whole pixels. */
function* traceLayers(drawing: Drawing, settings: PixelSettings): Job<Track[]> {
  const stacked = drawing.columns.filter(({ kind }) => hasLayers(kind));
  if (stacked.length === 0) return [];
  const { traces } = yield* traceDrawing(drawing);
  return stacked.flatMap((column) => {
    let inner: number[] = [];
    const own = traces.filter(({ lane }) => [column, ...column.layers].some(({ id }) => id === lane.column.id));
    return own.map(({ main, markers }, layer) => {
      const hidden = new Set(indicesWhere(main.edges, Number.isNaN));
      const edges = Array.from(main.edges, (edge) => (edge <= main.floor ? 0 : Math.round(edge)));
      for (const { row, length } of markers) {
        edges[Math.floor(row)] = Math.round(length);
        hidden.delete(Math.floor(row));
      }
      const outer = bridgeRows(edges, hidden).map((edge, y) => Math.max(edge || 0, inner[y] ?? 0));
      const lengths = outer.map((edge, y) => edge - (inner[y] ?? 0));
      if (column.kind === 'stacked') inner = outer;
      const side = {
        column,
        direction: column.direction,
        zero: column.origin,
        room: Infinity,
        lengths,
        hidden,
        stray: [],
        exaggerated: [],
      };
      return toTrack(column.layers[layer].id, [side], settings);
    });
  });
}

/** In the order of the table. */
export function* measureTracks(drawing: Drawing, sheet: Sheet, settings: PixelSettings): Job<Track[]> {
  const sides: Side[] = [];
  for (const direction of [1, -1] as const) {
    yield { stage: 'Measuring the rows', done: direction > 0 ? 0 : 0.5 };
    sides.push(...measureSides(drawing, sheet, direction, settings).map(shiftSide));
  }
  const layers = yield* traceLayers(drawing, settings);
  return drawing.columns.flatMap((column) => {
    if (hasLayers(column.kind)) return layers.filter((layer) => layer.column === column);
    return [
      toTrack(
        column.id,
        sides.filter((side) => side.column === column),
        settings,
      ),
    ];
  });
}
