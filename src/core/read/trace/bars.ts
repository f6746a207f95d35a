import { median, quantile } from '../../statistics';
import { type Edges, edgesOf, outerEdges } from './edges';
import { endPixel, type Lane } from './lane';
import type { LaneInk, Piece } from './pieces';
import { baselineReach, crossing } from './strip';

/** Bars of one length might be presence marks. */
const MIN_FEET = 3;
const UNEVEN_PX = 3;
const SOLID_SHARE = 0.8;

/** The far edge of the bars. In a box they stand a little clear of its side, all on one line. */
export function barEdges(lane: Lane, ink: LaneInk): Edges {
  const { baseline, strokeWidth } = lane;
  const gapOf = ({ left, top }: Piece): number => left - baseline.zero[top] - baseline.halfWidth;
  const near = ink.pieces.filter((piece) => !piece.rooted && gapOf(piece) < baselineReach(strokeWidth) / 2 + 1);
  const gap = median(near.map(gapOf));
  const feet = near.filter((piece) => Math.abs(gapOf(piece) - gap) <= 1);
  const lengths = feet.map(({ left, right }) => right - left);
  const isUneven = feet.length >= MIN_FEET && Math.max(...lengths) - Math.min(...lengths) >= UNEVEN_PX;
  const isLong = (piece: Piece): boolean =>
    piece.right - piece.left > 2 * Math.max(piece.bottom - piece.top, 2 * strokeWidth);
  const own = new Set(
    isUneven ? feet : near.filter((piece) => isLong(piece) || piece.bottom - piece.top > lane.strip.height / 4),
  );
  return outerEdges(lane, ink, (piece) => piece.rooted || own.has(piece));
}

/** Whether the edge runs straight and aslant for some strokes, to this row, from it or through it. */
function isOnSlant(edges: Edges, row: number, strokeWidth: number): boolean {
  const reach = Math.ceil(4 * strokeWidth + 4);
  return [row - reach, row - (reach >> 1), row].some((top) => {
    const rise = edges[top + reach] - edges[top];
    const isOnLine = (edge: number, k: number): boolean => Math.abs(edge - edges[top] - (rise * k) / reach) < 0.75;
    return Math.abs(rise) > 2 && edges.subarray(top, top + reach).every(isOnLine);
  });
}

/** Where bars are solid, ink beyond a gap is an arrow or a letter that touches one of them. */
export function withoutNotes({ baseline, strokeWidth }: Lane, ink: LaneInk, outer: Edges): Edges {
  const solid = outer.map((edge, row) => {
    const zero = baseline.zero[row];
    let end = zero + baseline.halfWidth;
    for (const run of ink.rows[row])
      if (run.start - end <= 2 * strokeWidth + 2 && run.edge - zero <= edge + 0.01) end = run.edge;
    return Number.isFinite(edge) ? Math.min(edge, end - zero) : edge;
  });
  // The end of a hollow bar is upright, so a long slanting stroke is an arrow beside those too.
  const isShaft = (row: number): boolean => solid[row] < outer[row] - 0.01 && isOnSlant(outer, row, strokeWidth);
  const long = [...outer.keys()].filter((row) => outer[row] > baseline.halfWidth + 4 * strokeWidth && !isShaft(row));
  const unbroken = long.filter((row) => solid[row] >= outer[row] - 0.01);
  // The sides of a hollow bar are unbroken too, but never for so many rows.
  const isBody = (row: number): boolean => solid[row + Math.ceil(strokeWidth) + 1] === solid[row];
  const isSolid = unbroken.length > SOLID_SHARE * long.length && unbroken.filter(isBody).length > unbroken.length / 4;
  return isSolid ? solid : outer.map((edge, row) => (isShaft(row) ? solid[row] : edge));
}

/** The height of the ink at a place. */
function heightAt({ strip: { dark, width } }: Lane, row: number, at: number, level: number): number {
  let [top, bottom] = [row, row + 1];
  while (dark[(top - 1) * width + at] >= level) top--;
  while (dark[bottom * width + at] >= level) bottom++;
  return bottom - top;
}

/** A head is this many times as tall as its stem. */
const HEAD_RATIO = 1.8;

/**
 * For each bar that is long enough to tell, the diameter of the marker at its end, or 0 if it has none. The rows of a
 * head above and below its stem have paper between them and the baseline, which those of a bar never do.
 */
export function measureHeads(lane: Lane, ink: LaneInk, edges: Edges, level: number): number[] {
  const { strip, baseline, strokeWidth } = lane;
  const sizes: number[] = [];
  for (let row = 0; row < edges.length; row++) {
    const start = row;
    while (edges[row] > baseline.halfWidth + 1 && edges[row] < Infinity) row++;
    const middle = (start + row - 1) >> 1;
    const height = row - start;
    const length = edges[middle];
    if (!(height > 2 && length > 2 * height + strokeWidth)) continue;
    const at = Math.floor(baseline.zero[middle] + (length - height) / 2);
    const stem = [middle, middle + 1, middle - 1].find((one) => strip.dark[one * strip.width + at] >= level / 2);
    const isThin = stem !== undefined && height >= HEAD_RATIO * heightAt(lane, stem, at, level) + 0.5;
    const outer = [start, row - 1].map((one) =>
      ink.rows[one].findLast((run) => run.end - baseline.zero[one] <= edges[one] + 1),
    );
    const isRound = outer.every(
      (run) => run && run.start > at && run.end > baseline.zero[middle] + length - height - 1,
    );
    sizes.push(isThin && isRound ? height : 0);
  }
  return sizes;
}

/** Lollipops as the bars that their stems are: from the baseline to the centre of each head. */
export function stemEdges(lane: Lane, stems: LaneInk, outer: Edges, head: number): Edges {
  const reach = edgesOf(lane, stems, (runs) => runs.find((run) => run.piece.rooted && run.end > lane.strip.zero + 1));
  // The head of a short one hides its stem.
  const isShort = (edge: number): boolean => edge <= 1.5 * head + lane.baseline.halfWidth;
  const stemmed = outer.map((edge, row) => (isShort(edge) || reach[row] > edge - head - 1.5 ? edge : 0));
  const centres = outer.map((edge, row) => {
    if (!Number.isFinite(edge) || edge <= lane.baseline.halfWidth + 1) return edge;
    const rivals = isShort(edge) ? outer : stemmed;
    const isWidest = stemmed[row] === edge && !(rivals[row - 1] >= edge) && !(rivals[row + 1] > edge);
    return isWidest ? Math.max(0, edge - head / 2) : 0;
  });
  // The widest row differs by one from column to column.
  return centres.map((edge, row) => (edge === 0 ? Math.max(0, centres[row - 1] || 0, centres[row + 1] || 0) : edge));
}

/** How far the bars reach behind a baseline, which is as far as an outline in their own colour reaches beyond their ends. */
export function measureOverhang({ strip, baseline, strokeWidth }: Lane, edges: Edges, level: number): number {
  const [behindBars, behindLine]: number[][] = [[], []];
  edges.forEach((edge, row) => {
    const [start, zero] = [row * strip.width, baseline.zero[row]];
    let at = Math.floor(zero);
    if (strip.dark[start + at] < level) return;
    while (at > zero - strokeWidth - 2 && strip.dark[start + at - 1] >= level) at--;
    // What goes on further is a zone line or a tick.
    if (strip.dark[start + at - 1] >= level) return;
    const behind = zero - crossing(strip.dark, start, at, level);
    if (edge > baseline.halfWidth + 3) behindBars.push(behind);
    else if (edge < baseline.halfWidth + 0.5) behindLine.push(behind);
  });
  const overhang = quantile(behindBars, 0.5);
  return overhang > median(behindLine) + 0.3 ? overhang : Number.isNaN(overhang + median(behindLine)) ? NaN : 0;
}

/** The rows of one bar differ in tone by less than this, and its blurred sides by more. */
const SAME_TONE = 12;

/** Adds the bars that are paler than `level`, as where their tone follows their value. Grid lines run on to the end. */
export function withPaleBars(lane: Lane, edges: Edges, level: number): Edges {
  const { strip, baseline, faintest, strokeWidth } = lane;
  const { dark, width } = strip;
  const shortest = 4 * strokeWidth + 4;
  return edges.map((edge, row) => {
    const [start, foot] = [row * width, Math.ceil(baseline.zero[row] + baseline.halfWidth + 2)];
    const toneIn = (step: number): number =>
      median(dark.subarray(start + step * width + foot, start + step * width + foot + shortest));
    if (Number.isNaN(edge) || dark[start + foot] < faintest || dark[start + foot + 1] > 1.3 * level) return edge;
    const [tone, last] = [toneIn(0), endPixel(lane, row)];
    if (tone < faintest || tone > 1.2 * level || toneIn(-1) > tone + SAME_TONE || toneIn(1) > tone + SAME_TONE)
      return edge;
    let at = foot;
    while (at < last && dark[start + at] >= 0.6 * tone) at++;
    const beyond = dark.subarray(start + at + 2, start + Math.min(last, at + 2 + shortest));
    const ends = beyond.length > 2 && median(beyond) < tone / 4;
    return ends && at > foot + shortest
      ? Math.max(edge, crossing(dark, start, at, tone / 2) - baseline.zero[row])
      : edge;
  });
}
