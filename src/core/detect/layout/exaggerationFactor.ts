import { fillEdges } from '../../read/trace/edges';
import { endPixel } from '../../read/trace/lane';
import type { Sketch } from '../../read/trace/traceLane';
import { mean, median, quantile } from '../../statistics';

/** The length of a fill in one row, and of the farthest ink, however pale. Both have half a stroke taken off. */
interface Pair {
  fill: number;
  farthest: number;
}

export interface Exaggerations {
  /** For each lane; null where it has none. */
  factors: (number | null)[];
  /** The ratio that was measured, where it is near no round number. */
  unusual: number | null;
}

const ROUND_FACTORS = [1.5, 2, 2.5, 3, 4, 5, 8, 10, 15, 20, 25, 50, 100];
const ROUNDING_TOLERANCE = 0.13;
/** A shorter fill gives too rough a ratio. */
const LEAST_FILL_PX = 2.5;
const MIN_PAIRS = 25;
/** Ratios within this share of the typical one agree with it, and that many of them must. */
const RATIO_TOLERANCE = 0.2;
const MIN_AGREEING_SHARE = 0.5;
/** A pale fill may be this much fainter than what counts as ink. */
const PALE_SHARE = 0.6;
const GAP_WEIGHT = 0.2;

function pairsOf({ lane, ink, darkness }: Sketch): { pairs: Pair[]; room: number } {
  const { strip, baseline, strokeWidth, faintest } = lane;
  const half = baseline.halfWidth || strokeWidth / 3;
  const fills = fillEdges(
    lane,
    ink,
    Math.min(darkness / 2, Math.max(faintest, quantile(fillTones(lane), 0.75) * 0.7 || 255)),
  );
  const farthest = fills.map((fill, row) => {
    let at = endPixel(lane, row) - 1;
    while (at > baseline.zero[row] && strip.dark[row * strip.width + at] < PALE_SHARE * faintest) at--;
    return Number.isNaN(fill) ? NaN : at + 0.5 - baseline.zero[row];
  });
  const cutOff = quantile(farthest.filter(Number.isFinite), 0.995) - strokeWidth;
  const pairs: Pair[] = [];
  for (let row = 1; row < fills.length - 1; row++) {
    // On a flank, the width of the pen counts many times over.
    const gentle = Math.abs(fills[row + 1] - fills[row - 1]) < 1.5;
    if (gentle && farthest[row] < cutOff) pairs.push({ fill: fills[row] - half, farthest: farthest[row] - half });
  }
  return { pairs, room: cutOff };
}

/** Darkness just clear of the baseline, in the rows that have any there. */
function fillTones({ strip, baseline, faintest }: Sketch['lane']): number[] {
  const tones = Array.from(
    baseline.zero,
    (zero, row) => strip.dark[row * strip.width + Math.ceil(zero + baseline.halfWidth + 2)],
  );
  return tones.filter((tone) => tone >= faintest);
}

/** The ratio that most pairs agree on; null if there is none.  */
function commonRatio(pairs: readonly Pair[], strokeWidth: number): number | null {
  const clear = pairs.filter(({ fill, farthest }) => fill >= LEAST_FILL_PX && farthest > fill + strokeWidth + 1);
  const rough = median(clear.map(({ fill, farthest }) => farthest / fill));
  const agreeing = clear.filter(
    ({ fill, farthest }) => Math.abs(farthest / fill / rough - 1) <= RATIO_TOLERANCE + 0.5 / fill,
  );
  if (agreeing.length < Math.max(MIN_PAIRS, MIN_AGREEING_SHARE * clear.length)) return null;
  agreeing.sort((a, b) => a.fill - b.fill);
  const third = Math.floor(agreeing.length / 3);
  const [short, long] = [agreeing.slice(0, third), agreeing.slice(-third)].map((part) => ({
    fill: mean(part.map(({ fill }) => fill)),
    farthest: mean(part.map(({ farthest }) => farthest)),
  }));
  // A slope between short and long fills does not depend on the width of the pens.
  return long.fill - short.fill >= LEAST_FILL_PX
    ? (long.farthest - short.farthest) / (long.fill - short.fill)
    : long.farthest / long.fill;
}

function rounded(ratio: number): number | null {
  const off = (factor: number): number => Math.abs(Math.log(ratio / factor));
  const nearest = ROUND_FACTORS.reduce((best, factor) => (off(factor) < off(best) ? factor : best));
  return off(nearest) <= ROUNDING_TOLERANCE ? nearest : null;
}

/** Rows that show the exaggeration where it should be, less those that show that it is not there. */
function evidence({ pairs, room }: ReturnType<typeof pairsOf>, factor: number, strokeWidth: number): number {
  return pairs.reduce((total, { fill, farthest }) => {
    if (farthest < 2 * strokeWidth || factor * fill > room) return total;
    const agrees = Math.abs(fill - farthest / factor) <= 1.2 + 0.1 * fill;
    // A dotted outline is missing from most rows.
    return total + (agrees ? 1 : farthest < fill + 2 ? -GAP_WEIGHT : -1);
  }, 0);
}

/** Which lanes have a second, exaggerated curve, and by what factor: the ratio of its length to the fill's. */
export function findExaggerations(sketches: readonly Sketch[], isCurve: (index: number) => boolean): Exaggerations {
  const strokeWidth = sketches[0]?.lane.strokeWidth ?? 1;
  const lanes = sketches.map((sketch, i) => (isCurve(i) ? pairsOf(sketch) : { pairs: [], room: 0 }));
  // A line beside its baseline is no fill, so only lanes with a body of fill are measured.
  const ratio = commonRatio(
    lanes.flatMap(({ pairs }, i) => (sketches[i].bodyRows > 0 ? pairs : [])),
    strokeWidth,
  );
  if (ratio === null || ratio < 1.3) return { factors: sketches.map(() => null), unusual: null };
  const usual = rounded(ratio) ?? Number(ratio.toPrecision(2));
  const votes = lanes.map((lane) => evidence(lane, usual, strokeWidth));
  const isUsual = votes.filter((vote) => vote > 0).length > votes.filter((vote) => vote < -MIN_PAIRS).length;
  const factors = lanes.map((lane, index) => {
    if (!isCurve(index)) return null;
    if (votes[index] > 0 || (votes[index] > -MIN_PAIRS && isUsual)) return usual;
    const own = rounded(commonRatio(lane.pairs, strokeWidth) ?? NaN);
    return own !== null && evidence(lane, own, strokeWidth) > MIN_PAIRS ? own : null;
  });
  const isDrawn = Math.max(...votes) > MIN_PAIRS;
  return isDrawn
    ? { factors, unusual: rounded(ratio) === null ? ratio : null }
    : { factors: factors.map(() => null), unusual: null };
}
