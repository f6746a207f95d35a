import type { Box, Span } from '../space';
import { cellsIn } from './labelMap';
import { darknessProfile, labelProfile, peaksOf, type Way } from './profile';
import type { PageView } from './view';

/** A thin stroke that stands square on an axis, or a line of a grid. */
export interface Tick {
  /** Its centre along the axis, to a fraction of a pixel. */
  px: number;
  /** Where it lies across the axis. */
  extent: Span;
}

/** The labeller's probabilities, summed along a tick, come to at least this many cells. */
const LEAST_TICK = 0.45;
const LEAST_GRID = 0.3;
const LEAST_STROKE = 15;

function boxOf(way: Way, along: Span, across: Span): Box {
  const [x, y] = way === 'x' ? [along, across] : [across, along];
  return { left: x.start, right: x.end, top: y.start, bottom: y.end };
}

/** The labeller says what is there, and the grey levels say where. A line may be lighter than its ground. */
function centreOfLine(
  { darkness, labels }: PageView,
  way: Way,
  near: number,
  across: Span,
  mayBeLight: boolean,
): number {
  const reach = 1.2 * labels.cell + 1;
  const { origin, values } = darknessProfile(
    darkness,
    boxOf(way, { start: near - reach, end: near + reach }, across),
    way,
  );
  const rim = (values[0] + values[values.length - 1]) / 2;
  const isLight = mayBeLight && rim - Math.min(...values) > Math.max(...values) - rim;
  const tones = values.map((value) => (isLight ? -value : value));
  const peak = tones.indexOf(Math.max(...tones));
  // Ink on one side, such as the end of the axis line, must not pull the centre its way.
  const ground = Math.max(Math.min(...tones.subarray(0, peak + 1)), Math.min(...tones.subarray(peak)));
  let [first, weight, moment] = [peak, 0, 0];
  while (tones[first - 1] > ground) first--;
  for (let index = first; tones[index] > ground; index++) {
    weight += tones[index] - ground;
    moment += (tones[index] - ground) * (origin + index + 0.5);
  }
  return weight > 0 ? moment / weight : near;
}

/** The ticks in a box, of axes that run along x or y. */
export function findTicks(view: PageView, box: Box, way: Way): Tick[] {
  const { labels } = view;
  const cells = cellsIn(labels, box);
  const depth = way === 'x' ? cells.bottom - cells.top : cells.right - cells.left;
  const profile = labelProfile(labels, ['tick'], box, way);
  const across = way === 'x' ? { start: box.top, end: box.bottom } : { start: box.left, end: box.right };
  return peaksOf(profile, LEAST_TICK / depth).map(({ at }) => {
    const strip = boxOf(way, { start: at - labels.cell / 2, end: at + labels.cell / 2 }, across);
    const { origin, step, values } = labelProfile(labels, ['tick'], strip, way === 'x' ? 'y' : 'x');
    const peak = values.indexOf(Math.max(...values));
    let [first, last] = [peak, peak];
    while (values[first - 1] > values[peak] / 2) first--;
    while (values[last + 1] > values[peak] / 2) last++;
    const extent = { start: origin + step * first, end: origin + step * (last + 1) };
    return { px: centreOfLine(view, way, at, extent, false), extent };
  });
}

/** The lines of a grid that cross a box, which serve as ticks where none are drawn. */
export function findGridLines(view: PageView, box: Box, way: Way): Tick[] {
  const extent = way === 'x' ? { start: box.top, end: box.bottom } : { start: box.left, end: box.right };
  const peaks = peaksOf(labelProfile(view.labels, ['rule'], box, way), LEAST_GRID);
  return peaks.map(({ at }) => ({ px: centreOfLine(view, way, at, extent, true), extent }));
}

/**
 * The tick that is meant by a click at `px` along the axis and `across` it. Only the nearest axis counts, so that a
 * tick of a second one, such as of ages beside depths, is never taken for it.
 */
export function nearestTick(ticks: readonly Tick[], px: number, across: number, margin: number): Tick | null {
  const away = ({ extent }: Tick): number => Math.max(0, extent.start - across, across - extent.end);
  const nearestAxis = ticks.reduce((least, tick) => Math.min(least, away(tick)), Infinity);
  const distance = (tick: Tick): number => Math.hypot(tick.px - px, away(tick) - nearestAxis);
  const within = ticks.filter((tick) => Math.abs(tick.px - px) <= margin && away(tick) <= nearestAxis + 2 * margin);
  return within.sort((a, b) => distance(a) - distance(b))[0] ?? null;
}

/** The x of a short upright stroke that points at the edge `y` of a label, from above if `side` is 1; null if there is none. */
export function strokeBefore({ darkness, textHeight }: PageView, x: number, y: number, side: 1 | -1): number | null {
  const [top, bottom] = [y - side * 0.3 * textHeight, y - side * textHeight].sort((a, b) => a - b);
  const { origin, values } = darknessProfile(
    darkness,
    { left: x - 0.3 * textHeight, right: x + 0.3 * textHeight, top, bottom },
    'x',
  );
  const ground = Math.min(...values);
  const peak = values.indexOf(Math.max(...values));
  const [before, here, after] = [-1, 0, 1].map((step) => (values[peak + step] ?? ground) - ground);
  return here > LEAST_STROKE ? origin + peak + 0.5 + (after - before) / (before + here + after) : null;
}
