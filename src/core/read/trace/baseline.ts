import { clamp } from '../../space';
import { finite, mean, median, quantile, sum } from '../../statistics';
import { baselineReach, crossing, type Strip } from './strip';

/** The upright line nearest to a column's origin, row by row. NaN where it does not show. */
export interface BaselineRuns {
  /** Position of the edge that faces away from the data, which no curve disturbs. */
  back: Float32Array;
  /** Width of the ink that starts there; NaN if it is too wide to be a bare line. */
  width: Float32Array;
  /** Typical darkness of the line. */
  darkness: number;
  /** How far its back edge strays sideways; NaN if it shows too seldom. */
  wander: number;
  /** The line is much paler than the ink beside it, so it never shows as a length. */
  pale: boolean;
}

export interface Baseline {
  /** Position of zero in each row of the strip. */
  zero: Float32Array;
  /** How far the line reaches beyond zero; 0 where no line is drawn. */
  halfWidth: number;
  darkness: number;
  /** How far its edge strays from row to row, which the side that faces away from the data shows. */
  wobble: number;
}

/** Share of the rows in which a line must show, low enough for a dotted one. */
const MIN_PRESENCE = 0.2;
/** The feet of bars line up too. A line is either unbroken or shows bare in this share of its rows. */
const UNBROKEN_PRESENCE = 0.85;
const MIN_BARE_SHARE = 0.1;
/** Warp bends a page over centimetres: this many windows down the frame follow it, and ignore ticks and dents. */
const WANDER_WINDOWS = 16;
/** What it costs a track, in shares of a window's rows, to lie a pixel off the user's line and to move a pixel. */
const OFFSET_COST = 0.02;
const MOVE_COST = 0.05;
const MAX_MOVE_PX = 2;
/** Plotting programs snap straight lines to whole pixels and leave curves where they are. */
const SNAP_PX = 0.5;
/** Two neighbouring pixels this alike lie on one flat colour, not on a blurred edge. */
const SHELF_TOLERANCE = 6;
/** Blur alone sets the back edge of a fill less than this apart from that of a line. */
const LEAST_SETBACK_PX = 0.8;
/** Ink with this share of the line's darkness is as dark as the line, but for noise. */
const FULL_SHARE = 0.8;
/** A window reaches this many steps to either side, so that neighbours overlap and a tick cannot fill one. */
const WINDOW_REACH = 0.75;
/** The edge of a 1-bit line steps by a whole pixel. What lies further off belongs to a tick or a dent. */
const STEP_PX = 1.2;
/** Freak rows are thinner still, and small values make the rest wider. */
const NARROW_QUANTILE = 0.1;
/** An outline at zero shows the whole setback, and one at a small value only part of it. */
const SETBACK_QUANTILE = 0.75;
const MIN_SETBACKS = 5;
/** A page is warped if all but this share of its lines stray further than snapping explains. */
const STRAIGHT_SHARE = 0.3;
const WARP_PX = 0.6;
/** Ticks and zone lines take fewer rows than this leaves. */
const WOBBLE_QUANTILE = 0.85;

/** For each window, the pixel at which ink most steadily begins, on a track that cannot hop to a line beside it. */
function trackLine({ dark, width, height, zero }: Strip, strokeWidth: number, faintest: number): number[] {
  const reach = baselineReach(strokeWidth);
  const expected = zero - strokeWidth / 2;
  const first = Math.max(2, Math.floor(expected - reach));
  const places = Array.from({ length: Math.ceil(zero + reach / 2) - first }, (_, i) => first + i);
  let tracks = places.map(() => ({ score: 0, path: [] as number[] }));
  for (let window = 0; window < WANDER_WINDOWS; window++) {
    const [from, to] = [window, window + 1].map((one) => Math.floor((one * height) / WANDER_WINDOWS));
    const earlier = tracks;
    tracks = places.map((at, i) => {
      let rises = 0;
      for (let row = from; row < to; row++) {
        const pixel = row * width + at;
        if (dark[pixel - 1] < faintest && Math.max(dark[pixel], dark[pixel + 1]) >= faintest) rises++;
      }
      let best = { score: -Infinity, path: [] as number[] };
      for (let move = -MAX_MOVE_PX; move <= MAX_MOVE_PX; move++) {
        const score = (earlier[i + move]?.score ?? -Infinity) - MOVE_COST * Math.abs(move);
        if (score > best.score) best = { score, path: earlier[i + move].path };
      }
      const gain = rises / Math.max(1, to - from) - OFFSET_COST * Math.abs(at - expected);
      return { score: best.score + gain, path: [...best.path, at] };
    });
  }
  return tracks.reduce((best, track) => (track.score > best.score ? track : best)).path;
}

/** Where to look for the line in a row, from its track outwards. */
const RISE_OFFSETS = [0, 1, -1, 2];

/** The pixel near `at` in which ink begins, or -1. */
function riseNear(dark: Uint8Array, at: number, faintest: number): number {
  for (const offset of RISE_OFFSETS) {
    if (dark[at + offset] >= faintest && dark[at + offset - 1] < faintest) return at + offset;
  }
  return -1;
}

export function findBaselineRuns(strip: Strip, strokeWidth: number, faintest: number): BaselineRuns {
  const { dark, height } = strip;
  const track = trackLine(strip, strokeWidth, faintest);
  const back = new Float32Array(height).fill(NaN);
  const width = new Float32Array(height).fill(NaN);
  const peaks = new Float32Array(height).fill(NaN);
  let paleRows = 0;
  for (let row = 0; row < height; row++) {
    const start = row * strip.width;
    const place = track[Math.floor((row * WANDER_WINDOWS) / height)];
    const rise = riseNear(dark, start + place, faintest) - start;
    if (rise < 0) continue;
    let peak = 0;
    for (let at = rise; at <= rise + strokeWidth && dark[start + at] >= faintest; at++) {
      peak = Math.max(peak, dark[start + at]);
    }
    const shelf = [rise, rise + 1].find((at) => Math.abs(dark[start + at + 1] - dark[start + at]) <= SHELF_TOLERANCE);
    if (shelf !== undefined && dark[start + shelf] >= faintest && dark[start + shelf] < peak / 2) {
      peak = dark[start + shelf];
      paleRows++;
    }
    let at = rise;
    while (dark[start + at] < peak / 2) at++;
    back[row] = crossing(dark, start, at, peak / 2);
    peaks[row] = peak;
    const widest = at + 2 * strokeWidth + 2;
    while (at <= widest && dark[start + at] >= peak / 2) at++;
    if (at <= widest) width[row] = crossing(dark, start, at, peak / 2) - back[row];
  }
  const shown = finite(peaks);
  const darkness = median(shown);
  // Blended into the fill it shows no shelf. Where the fill is interrupted it runs on, fainter and further back.
  const setbacks: number[] = [];
  for (let row = 0; row + 2 < height; row++) {
    if (peaks[row] < darkness / 2 && peaks[row + 2] > FULL_SHARE * darkness) setbacks.push(back[row + 2] - back[row]);
  }
  const runsOn = median(finite(setbacks)) > LEAST_SETBACK_PX;
  return {
    back,
    width,
    darkness,
    wander: wanderOf(smoothEdge(back)),
    pale: runsOn || paleRows > MIN_PRESENCE * shown.length,
  };
}

/** What all columns share is rounded, so that an edit to one of them seldom has the others traced again. */
const roughly = (pixels: number): number => Math.round(16 * pixels) / 16;

/** Lines of one width differ by a pixel step. The grain is rounded down, so a step may be nearly twice as long. */
const LINE_SPREAD = 1.05;

/** Width of the diagram's baselines: small values only ever widen one, so the narrow end of the range is the line. */
export function bareWidth(columns: readonly BaselineRuns[], grain: number): number {
  const widths = new Float32Array(sum(columns.map(({ width }) => width.length)));
  let count = 0;
  for (const { width } of columns)
    for (let row = 0; row < width.length; row++) if (width[row] > 0) widths[count++] = width[row];
  const widest = quantile(widths.subarray(0, count), NARROW_QUANTILE) + LINE_SPREAD * (2 * grain - 1);
  let lines = 0;
  for (let i = 0; i < count; i++) if (widths[i] <= widest) widths[lines++] = widths[i];
  return roughly(mean(widths.subarray(0, lines)) || 0);
}

/** Rows this near each other share their warp. */
const NEAR_ROWS = 24;

/**
 * Where the baseline is too pale to show, or missing, a fill begins at zero or beyond while an outline at zero reaches
 * behind it. This moves the back edge of the fills to where the outline has it, so that the two make one line.
 */
export function alignFills(columns: readonly BaselineRuns[], lineWidth: number): BaselineRuns[] {
  const isFill = (width: number): boolean => !(width <= lineWidth + 1.5);
  const setbacks = columns.flatMap(({ back, width }) => {
    const found: number[] = [];
    for (let row = 0; row + NEAR_ROWS <= back.length; row += NEAR_ROWS) {
      const fills: number[] = [];
      const lines: number[] = [];
      for (let near = row; near < row + NEAR_ROWS; near++) {
        if (Number.isNaN(back[near])) continue;
        if (isFill(width[near])) fills.push(back[near]);
        else if (width[near] <= lineWidth + 0.5) lines.push(back[near]);
      }
      if (fills.length > 2 && lines.length > 2) found.push(mean(fills) - mean(lines));
    }
    return found;
  });
  const setback = setbacks.length >= MIN_SETBACKS ? roughly(quantile(setbacks, SETBACK_QUANTILE)) : 0;
  if (setback < LEAST_SETBACK_PX) return [...columns];
  return columns.map((runs) => {
    const back = runs.back.map((at, row) => (isFill(runs.width[row]) ? at - setback : at));
    return { ...runs, pale: false, back, wander: wanderOf(smoothEdge(back)) };
  });
}

/** A smooth line through the back edge; null if the edge shows too seldom. */
function smoothEdge(back: Float32Array): Float32Array | null {
  if (finite(back).length < MIN_PRESENCE * back.length) return null;
  const step = back.length / WANDER_WINDOWS;
  const knots: { row: number; at: number }[] = [];
  for (let window = 0; window <= WANDER_WINDOWS; window++) {
    const from = Math.max(0, Math.round((window - WINDOW_REACH) * step));
    const to = Math.min(back.length, Math.round((window + WINDOW_REACH) * step));
    const seen = finite(back.subarray(from, to));
    if (seen.length === 0 || seen.length < MIN_PRESENCE * (to - from)) continue;
    const middle = median(seen);
    // A mean resolves the steps of a 1-bit line; the median only says which rows to trust.
    knots.push({ row: (from + to) / 2, at: mean(seen.filter((at) => Math.abs(at - middle) <= STEP_PX)) || middle });
  }
  if (knots.length === 0) return null;
  const edge = new Float32Array(back.length);
  for (let row = 0, next = 0; row < edge.length; row++) {
    while (next < knots.length && knots[next].row < row) next++;
    const a = knots[Math.max(0, next - 1)];
    const b = knots[Math.min(knots.length - 1, next)];
    edge[row] = a === b ? a.at : a.at + ((b.at - a.at) * (row - a.row)) / (b.row - a.row);
  }
  return edge;
}

function wanderOf(edge: Float32Array | null): number {
  return edge ? quantile(edge, 1) - quantile(edge, 0) : NaN;
}

/** Whether the page leans or is warped. One column alone may only seem to, where an outline covers its baseline. */
export function isWarped(columns: readonly BaselineRuns[]): boolean {
  return quantile(columns.map(({ wander }) => wander).filter(Number.isFinite), STRAIGHT_SHARE) > WARP_PX;
}

/** Lengths are measured from the line as it is drawn, so that a lean or a warp does not reach the values. */
export function fitBaseline(strip: Strip, runs: BaselineRuns, lineWidth: number, warped: boolean): Baseline {
  const { back, width, darkness, pale } = runs;
  const edge = smoothEdge(back);
  if (!edge) return { zero: new Float32Array(strip.height).fill(strip.zero), halfWidth: 0, darkness, wobble: 0 };
  const shown = finite(back).length;
  const bare = width.filter((one) => one <= lineWidth + 1).length;
  const middle = median(edge);
  // The back of a fill is unbroken too. Only what reaches behind zero is a line.
  const covered =
    shown > UNBROKEN_PRESENCE * back.length
      ? clamp(warped ? Infinity : strip.zero - middle + SNAP_PX / 2, 0, lineWidth / 2)
      : 0;
  const halfWidth = bare > MIN_BARE_SHARE * shown ? lineWidth / 2 : covered;
  const offset = middle + halfWidth - strip.zero;
  // A line that stays clear behind the origin is the edge of a box with an inset zero. It still shows the warp.
  const isWall = strip.zero - strip.near > 1.5 && offset < (strip.near - strip.zero) / 2 - SNAP_PX;
  const isBaseline = !pale && !isWall && offset > -(Math.max(1, halfWidth) + (warped ? runs.wander : 0));
  // A fill may cover the half of a pale baseline that faces it, so the user is believed anywhere on that half.
  const believed = !warped && offset < halfWidth + SNAP_PX;
  const shift = isBaseline && !believed ? offset : 0;
  const zero = edge.map((at) => strip.zero + shift + (warped ? at - middle : 0));
  const strays = finite(back.map((at, row) => Math.abs(at - edge[row])));
  const wobble = Math.min(quantile(strays, WOBBLE_QUANTILE), STEP_PX + halfWidth / 2);
  return { zero, halfWidth: isBaseline ? Math.max(0, halfWidth + offset - shift) : 0, darkness, wobble };
}

/** A zero that moves less than this owes it to rounding. */
const MOVED_PX = 1.5;

/** Whether the line that has moved zero is a flat stretch of the curve: it is missing wherever the curve is further out. */
export function isOwnCurve(
  { dark, width, zero, limit }: Strip,
  { back }: BaselineRuns,
  baseline: Baseline,
  faintest: number,
): boolean {
  if (!(median(baseline.zero) - zero > MOVED_PX)) return false;
  const beyond = Math.ceil(median(baseline.zero) + 4 * baseline.halfWidth + 2);
  const darkest = Math.max(faintest, baseline.darkness / 2);
  const away = [...back.keys()].filter((row) =>
    dark.subarray(row * width + beyond, row * width + limit).some((level) => level >= darkest),
  );
  return away.filter((row) => !Number.isNaN(back[row])).length < MIN_PRESENCE * away.length;
}
