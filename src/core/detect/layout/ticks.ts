import type { InkMap } from '../../raster/ink';
import { type Box, pixelBox, type Span } from '../../space';
import { median } from '../../statistics';
import { middleOf } from './spans';

/** A thin stroke that stands square on an axis line. */
export interface Tick {
  /** Its centre along the axis, to a fraction of a pixel. */
  px: number;
  /** Where it lies across the axis. */
  extent: Span;
}

/** An axis is at least this many strokes long, which no stem or bar of a digit is. Digits are taller than wide. */
const SHORTEST_AXIS_STROKES = { upright: 20, level: 8 };
/** A value axis lies within this many strokes, or this share of the frame's height, of the frame's edge. */
const AXIS_REACH = { strokes: 12, share: 0.04 };
/** Only this much of a stroke is measured, next to its axis: further out, a long one may slant or touch its number. */
const MEASURED_STROKES = 4;
/** A stroke whose middle strays further than this from where it began is slanted or curved. */
const STRAY_PX = 0.75;

/** Blur drowns short ticks in the fringe of their axis. They stand out again in the ink that is this dark. */
const CORE_DARKNESS = 100;

/** A part of the picture in which u runs along the axes that are sought and v across them. */
interface Band {
  along: Span;
  across: Span;
  isInk(u: number, v: number): boolean;
  darkness(u: number, v: number): number;
}

/** The cross-sections of a stroke, from `first` on. */
interface Stroke {
  first: number;
  sections: Span[];
}

function bandOf({ mask, darkness }: InkMap, box: Box, upright: boolean, level: number): Band {
  const { left, top, right, bottom } = pixelBox(box, mask);
  const [xs, ys] = [
    { start: left, end: right },
    { start: top, end: bottom },
  ];
  const [alongStride, acrossStride] = upright ? [mask.width, 1] : [1, mask.width];
  const [alongSize, acrossSize] = upright ? [mask.height, mask.width] : [mask.width, mask.height];
  const at = (plane: Uint8Array, u: number, v: number): number =>
    u >= 0 && u < alongSize && v >= 0 && v < acrossSize ? plane[u * alongStride + v * acrossStride] : 0;
  return {
    along: upright ? ys : xs,
    across: upright ? xs : ys,
    isInk: (u, v) => at(mask.bits, u, v) > 0 && at(darkness.data, u, v) >= level,
    darkness: (u, v) => at(darkness.data, u, v),
  };
}

/** The whole run of ink through a pixel, also where it leaves the band. */
function runThrough({ isInk }: Band, u: number, v: number): Span {
  let [start, end] = [u, u];
  while (isInk(end, v)) end++;
  if (end > u) while (isInk(start - 1, v)) start--;
  return { start, end };
}

function thinStrokes(band: Band, widest: number): Stroke[] {
  const strokes: Stroke[] = [];
  let open: Stroke[] = [];
  for (let v = band.across.start; v < band.across.end; v++) {
    const continued: Stroke[] = [];
    for (let u = band.along.start; u < band.along.end; u++) {
      if (!band.isInk(u, v)) continue;
      const run = runThrough(band, u, v);
      u = run.end;
      if (run.end - run.start > widest) continue;
      const begun = open.find(({ sections }) => Math.abs(middleOf(sections[0]) - middleOf(run)) <= STRAY_PX);
      const stroke = begun ?? { first: v, sections: [] };
      if (!begun) strokes.push(stroke);
      stroke.sections.push(run);
      continued.push(stroke);
    }
    open = continued;
  }
  return strokes;
}

/** The centre of darkness, with the pixel on each side that may be too faint to count as ink. */
function centreOf(band: Band, { start, end }: Span, v: number): number {
  let [weight, moment] = [0, 0];
  for (let u = start - 1; u <= end; u++) {
    weight += band.darkness(u, v);
    moment += band.darkness(u, v) * (u + 0.5);
  }
  return moment / weight;
}

function ticksAtLevel(ink: InkMap, box: Box, way: keyof typeof SHORTEST_AXIS_STROKES, level: number): Tick[] {
  const { strokeWidth } = ink;
  const band = bandOf(ink, box, way === 'upright', level);
  const measured = Math.ceil(MEASURED_STROKES * strokeWidth);
  return thinStrokes(band, 2 * strokeWidth + 2).flatMap(({ first, sections }): Tick[] => {
    if (sections.length < Math.max(2, strokeWidth / 2)) return [];
    const extent = { start: first, end: first + sections.length };
    const isAxis = (section: Span, v: number): boolean => {
      const { start, end } = runThrough(band, Math.floor(middleOf(section)), v);
      return end - start >= SHORTEST_AXIS_STROKES[way] * strokeWidth;
    };
    // The ragged or blurred edge of the axis may come between it and the tick.
    const leaves = [1, 2].some((gap) => isAxis(sections[0], first - gap));
    if (!leaves && ![0, 1].some((gap) => isAxis(sections[sections.length - 1], extent.end + gap))) return [];
    const centres = sections.map((section, i) => centreOf(band, section, first + i));
    return [{ px: median(leaves ? centres.slice(0, measured) : centres.slice(-measured)), extent }];
  });
}

function ticksIn(ink: InkMap, box: Box, way: keyof typeof SHORTEST_AXIS_STROKES): Tick[] {
  const plain = ticksAtLevel(ink, box, way, 0);
  const isNew = ({ px, extent }: Tick): boolean =>
    !plain.some(
      (other) =>
        Math.abs(other.px - px) <= ink.strokeWidth &&
        other.extent.start <= extent.end &&
        extent.start <= other.extent.end,
    );
  return [...plain, ...ticksAtLevel(ink, box, way, CORE_DARKNESS).filter(isNew)].sort((a, b) => a.px - b.px);
}

/** The ticks of every upright axis on one side of the frame, from top to bottom. `extent` tells the axes apart. */
export function findDepthTicks(ink: InkMap, frame: Box, side: 'left' | 'right'): Tick[] {
  const inward = MEASURED_STROKES * ink.strokeWidth;
  const reach = AXIS_REACH.strokes * ink.strokeWidth;
  const beside =
    side === 'left' ? { left: 0, right: frame.left + inward } : { left: frame.right - inward, right: ink.mask.width };
  return ticksIn(ink, { ...beside, top: frame.top - reach, bottom: frame.bottom + reach }, 'upright');
}

/**
 * The ticks of the level axes at the top or bottom of a column, or of the whole frame, from left to right. A baseline
 * that meets the axis counts as one.
 */
export function findScaleTicks(ink: InkMap, { left, top, right, bottom }: Box, side: 'top' | 'bottom'): Tick[] {
  const inward = MEASURED_STROKES * ink.strokeWidth;
  const reach = Math.max(AXIS_REACH.strokes * ink.strokeWidth, AXIS_REACH.share * (bottom - top));
  const rows =
    side === 'top' ? { top: top - reach, bottom: top + inward } : { top: bottom - inward, bottom: bottom + reach };
  return ticksIn(ink, { ...rows, left: left - inward, right: right + inward }, 'level');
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
