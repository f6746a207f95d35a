import type { Drawing } from '../document/drawing';
import type { Job } from '../job';
import { clamp } from '../space';
import { quantile, sum } from '../statistics';
import { endPixel, type Lane, roomOf } from './trace/lane';
import { crossing } from './trace/strip';
import { lanesOf } from './trace/traceDrawing';

export interface Exaggeration {
  /** A round number, unless the drawing clearly says otherwise. */
  factor: number;
  /** From 0 to 1. Below a half, another factor fits nearly as well or few rows show any, and the user should be asked. */
  sureness: number;
  /** The columns that it holds for: all areas but those whose drawing shows that they have none. */
  columnIds: string[];
}

/** The length of the fill in one row, and of the farthest ink, however pale. */
interface Pair {
  fill: number;
  farthest: number;
}

const COMMON_FACTORS = [2, 3, 4, 5, 10, 20];
const ROUND_FACTORS = [...COMMON_FACTORS, 1.5, 2.5, 6, 8, 15, 25];
/** Any other factor must fit so much better that this share of its merit still wins. */
const RARE_SHARE = 0.75;
/** Factors are tried in steps of 4 %. One within two steps of a round one is that. */
const FACTORS = Array.from({ length: 76 }, (_, i) => 1.4 * 1.04 ** i);
const ROUNDING = 0.085;
/** An unusual factor must fit this many times as well as the best round one. */
const UNUSUAL_MERIT = 1.2;
/** A pale fill may be this much fainter than what counts as ink. */
const PALE_SHARE = 0.55;
/** Above any pale fill, and below the grain of the fill itself. */
const FILL_SHARE = 0.7;
const EDGE_DOUBT = 0.45;
/** On a flank, the width of the pen counts many times over. */
const GENTLE_SLOPE = 1.2;
/** Nearer to the baseline than this, an outline and its sample lines merge into what looks like a fill. */
const SOLID_STROKES = 4;
const MIN_ROWS = 12;
const MIN_AGREEING_SHARE = 0.25;
/** A factor must fit this many times as well as it does with the rows shuffled. */
const ABOVE_CHANCE = 1.5;

function toneAtBaseline({ strip, baseline, faintest }: Lane): number {
  const tones = baseline.zero.map(
    (zero, row) => strip.dark[row * strip.width + Math.ceil(zero + baseline.halfWidth + 1)],
  );
  return quantile(
    tones.filter((tone) => tone >= faintest),
    0.8,
  );
}

/** Rows in which the fill ends short of the column, and its edge is nearly upright. */
function pairsOf(lane: Lane, tone: number): { pairs: Pair[]; room: number } {
  const { strip, baseline, faintest, hidden, strokeWidth } = lane;
  const { dark, width } = strip;
  const all = Array.from(baseline.zero, (zero, row): Pair => {
    const [start, last] = [row * width, endPixel(lane, row)];
    let at = Math.floor(zero + 0.5);
    if (dark[start + at] < FILL_SHARE * tone) at++;
    if (hidden[row] || dark[start + at] < FILL_SHARE * tone) return { fill: NaN, farthest: NaN };
    while (at < last && dark[start + at] >= FILL_SHARE * tone) at++;
    let far = last;
    while (far > at && dark[start + far - 1] < PALE_SHARE * faintest) far--;
    const level = Math.max(dark[start + far - 1], dark[start + far - 2]) / 2;
    if (dark[start + far - 1] < level) far--;
    return {
      fill: crossing(dark, start, at, FILL_SHARE * tone) - zero,
      farthest: crossing(dark, start, far, level) - zero,
    };
  });
  const room = roomOf(lane) - 2 * strokeWidth - 1;
  const isGentle = (row: number): boolean => Math.abs(all[row + 1]?.fill - all[row - 1]?.fill) < 2 * GENTLE_SLOPE;
  return { pairs: all.filter(({ farthest }, row) => isGentle(row) && farthest < room), room };
}

/** How many rows show the fill where this factor puts it. `pen` is how far ink reaches beyond a curve. */
function agreement(pairs: readonly Pair[], factor: number, pen: number): number {
  let total = 0;
  for (const { fill, farthest } of pairs) {
    const off = (fill - pen - (farthest - pen) / factor) / (EDGE_DOUBT + 0.015 * fill);
    if (Math.abs(off) < 3) total += Math.exp((-off * off) / 2);
  }
  return total;
}

/**
 * The one factor by which a diagram's areas are drawn a second time, as an outline or a pale fill; null if they are
 * not. Every row of every area votes, so columns that are too sparse to tell get the factor of the rest. The factors in
 * `drawing` are ignored.
 */
export function* findExaggeration(drawing: Drawing): Job<Exaggeration | null> {
  const { strokeWidth } = drawing.ink;
  const columns = drawing.columns.map((column) => ({ ...column, exaggeration: null }));
  const areas = (yield* lanesOf({ ...drawing, columns })).filter(
    ({ column, direction }) => column.kind === 'area' && direction === column.direction,
  );
  const tones = areas.map(toneAtBaseline);
  const usualTone = quantile(tones.filter(Number.isFinite), 0.75);
  const lanes = areas.map((lane, i) => {
    const { pairs, room } = pairsOf(lane, tones[i] > usualTone / 2 ? tones[i] : usualTone);
    // A fill that the baseline could hide agrees with any large factor.
    const shown = pairs.filter(({ fill }) => fill > lane.baseline.halfWidth + 1.5);
    return { lane, room, shown, clear: shown.filter(({ fill, farthest }) => farthest > fill + strokeWidth + 1.5) };
  });
  const clear = lanes.flatMap((lane) => lane.clear);
  const pens = Array.from({ length: 2 * Math.ceil(strokeWidth) + 2 }, (_, i) => (i - 1) / 3);
  const fit = (factor: number): { factor: number; merit: number; pen: number } =>
    pens
      .map((pen) => ({
        factor,
        pen,
        merit: agreement(clear, factor, pen) * (COMMON_FACTORS.includes(factor) ? 1 : RARE_SHARE),
      }))
      .reduce((best, one) => (one.merit > best.merit ? one : best));
  const [round, ...others] = ROUND_FACTORS.map(fit).sort((a, b) => b.merit - a.merit);
  const [free] = FACTORS.map(fit).sort((a, b) => b.merit - a.merit);
  const isUnusual =
    free.merit > UNUSUAL_MERIT * round.merit && Math.abs(Math.log(free.factor / round.factor)) > ROUNDING;
  const { factor, merit, pen } = isUnusual ? free : round;
  // Where a fill has room for its exaggeration and shows none, there is none. A dotted outline shows in few rows.
  const counts = lanes.map(({ shown, clear, room }) => ({
    expected: shown.filter(({ fill }) => factor * fill < room && fill > SOLID_STROKES * strokeWidth).length,
    seen: agreement(clear, factor, pen),
  }));
  const holds = counts.map(({ expected, seen }) => expected < 2 * MIN_ROWS || seen > expected / 10);
  const expected = sum(counts.map((count, i) => (holds[i] ? count.expected : 0)));
  const contradicted = holds.filter((one) => !one).length > counts.filter(({ seen }) => seen >= MIN_ROWS / 2).length;
  if (contradicted || merit < Math.max(MIN_ROWS, MIN_AGREEING_SHARE * clear.length, expected / 10)) return null;
  // Hatching and grids lie beyond a fill too, but at one distance whatever its length.
  const shuffled = clear.map(({ fill }, i) => ({
    fill,
    farthest: clear[(i + (clear.length >> 1)) % clear.length].farthest,
  }));
  if (merit < ABOVE_CHANCE * agreement(shuffled, factor, pen)) return null;
  const rival = isUnusual ? round.merit : others[0].merit;
  return {
    factor: Number(factor.toPrecision(2)),
    sureness: clamp((merit - rival) / (2 * Math.sqrt(merit) + 0.1 * merit), 0, 1) * (isUnusual ? 0.4 : 1),
    columnIds: lanes.filter((_, i) => holds[i]).map(({ lane }) => lane.column.id),
  };
}
