import type { Dice } from '../dice';
import { textLength } from '../paint/lettering';
import { rectangle, type Sketch } from '../paint/sketch';
import { AGE_TITLES, DEPTH_TITLES, YEAR_TITLES } from '../words';
import { multiples, niceStep, printNumber } from './numbers';
import { isBoxed, type Style, UNIT } from './style';

export interface DepthScale {
  title: string;
  /** The values at the top and the bottom of the panels. */
  top: number;
  bottom: number;
  step: number;
  angle: number;
  /** Where a broken axis leaves out some depths, and how many. */
  jump: { y: number; by: number } | null;
}

export interface DepthTick {
  y: number;
  /** Null for a minor tick. */
  text: string | null;
}

export function chooseDepthScale(dice: Dice, style: Style): DepthScale {
  const { height, isHorizontal, padding, numbers } = style;
  const form = dice.weighted({ depth: isHorizontal ? 2 : 7, age: 3, year: 1.3 });
  const range =
    form === 'year'
      ? dice.size(60, 1000)
      : form === 'age'
        ? dice.pick([1000, 1000, 1]) * dice.size(2, 60)
        : dice.size(1, 1500);
  const angle = isHorizontal ? -90 : style.depthLabels === 'even' && dice.chance(0.06) ? 90 : 0;
  const pitch = numbers.face.height * (angle === 0 ? dice.size(1.3, 10) : dice.size(6, 12));
  const step = niceStep(Math.min(range / 4.5, (range * pitch) / height));
  const first = form === 'year' ? dice.whole(1985, 2020) : dice.chance(0.7) ? 0 : step * dice.whole(1, 25);
  const [sign, margin] = [form === 'year' ? -1 : 1, (range * padding.ends) / (1 - 2 * padding.ends)];
  const ends = [first - sign * margin, first + sign * (range + margin)];
  const [top, bottom] = dice.chance(isHorizontal ? 0.45 : 0.04) ? ends.toReversed() : ends;
  const jump = { y: height * dice.between(0.35, 0.65), by: Math.sign(bottom - top) * step * dice.whole(2, 9) };
  return {
    jump: style.depthLabels === 'broken' ? jump : null,
    title: dice.pick({ depth: DEPTH_TITLES, age: AGE_TITLES, year: YEAR_TITLES }[form]),
    top,
    bottom,
    step,
    angle,
  };
}

export function depthAt({ top, bottom, jump }: DepthScale, { height }: Style, y: number): number {
  return top + ((bottom - top) * y) / height + (jump && y > jump.y ? jump.by : 0);
}

export function depthTicks({ top, bottom, step, jump }: DepthScale, style: Style, minor: number): DepthTick[] {
  const [low, high] = [Math.min(top, bottom), Math.max(top, bottom)];
  const major = multiples(step, low, high);
  const parts = (style.height * step) / (high - low) / minor > 4 ? minor : 1;
  return multiples(step / parts, low, high).map((value) => {
    const y = (style.height * (value - top)) / (bottom - top);
    const printed = value + (jump && y > jump.y ? jump.by : 0);
    return { y, text: major.includes(value) ? printNumber(printed, step, style.numbers) : null };
  });
}

/** A tick at each sample, with its depth or its name where there is room. */
export function sampleTicks(dice: Dice, depth: DepthScale, style: Style, ys: readonly number[]): DepthTick[] {
  const code = dice.pick(['S', 'TP-', 'Unit ', 'KH']);
  const step = niceStep(Math.abs(depth.bottom - depth.top) / style.height / 10);
  let last = -Infinity;
  return ys.map((y, index) => {
    if (y - last < style.numbers.face.height * (depth.angle === 0 ? 1.3 : 6)) return { y, text: null };
    last = y;
    const isNamed = style.depthLabels === 'sample names';
    return { y, text: isNamed ? code + String(index + 1) : printNumber(depthAt(depth, style, y), step, style.numbers) };
  });
}

/** The two slashes across an axis where it is broken. */
export function drawBreak(sketch: Sketch, x: number, y: number, { pen }: Style): void {
  sketch.shape(null, rectangle({ left: x - 2, right: x + 2, top: y - 2, bottom: y + 2 }), { fill: '#fff' });
  for (const at of [y - 2, y + 2])
    sketch.line(
      'other',
      [
        [x - 4, at + 2],
        [x + 4, at - 2],
      ],
      pen,
    );
}

/** Round ages at uneven distances, as an age-depth model gives them. */
export function unevenTicks(dice: Dice, style: Style): DepthTick[] {
  const [step, pitch] = [dice.pick([20, 100, 500, 1000]), style.height / dice.whole(4, 12)];
  const ticks: DepthTick[] = [];
  for (let y = dice.between(0, pitch); y < style.height; y += Math.max(1.2 * UNIT, pitch * dice.size(0.4, 2))) {
    ticks.push({
      y,
      text: printNumber(step === 20 ? 2000 - step * ticks.length : step * ticks.length, step, style.numbers),
    });
  }
  return ticks;
}

interface DepthAxisPlace {
  x: number;
  /** The side of the axis on which its labels stand. */
  side: 1 | -1;
  angle: number;
  title: string | null;
}

/** Returns how far out its lettering reaches. */
export function drawDepthAxis(
  sketch: Sketch,
  dice: Dice,
  ticks: readonly DepthTick[],
  place: DepthAxisPlace,
  style: Style,
): number {
  const { x, side, angle, title } = place;
  const { pen, tick, numbers, names, height } = style;
  const [isShort, gap] = [dice.chance(0.3), dice.size(2, 8)];
  if (!isBoxed(style) && dice.chance(0.93))
    sketch.upright('axis', x, isShort ? ticks[0].y : 0, isShort ? ticks[ticks.length - 1].y : height, pen);
  const edge = x + side * (gap + (tick.isDrawn && tick.direction > 0 ? tick.length : 0));
  let widest = numbers.face.height;
  for (const { y, text } of ticks) {
    if (tick.isDrawn) sketch.level('tick', y, x, x + side * tick.direction * tick.length * (text ? 1 : 0.6), pen);
    if (!text) continue;
    const placing = angle === 0 ? { along: side > 0 ? 0 : 1 } : { angle, along: 0.5, down: angle * side > 0 ? 0 : 1 };
    sketch.text(text, [edge, y], numbers.face, { ...placing, colour: numbers.colour });
    if (angle === 0) widest = Math.max(widest, textLength(text, numbers.face));
  }
  const reach = edge + side * widest;
  if (!title) return reach;
  const face = { ...names.face, italic: false, height: UNIT * dice.between(0.9, 1.35) };
  const where = style.isHorizontal ? 'beside' : dice.weighted({ beside: 6, above: 3.5, below: 0.4 });
  if (where === 'beside') {
    const at = reach + side * dice.between(1, 2.2) * UNIT;
    sketch.text(title, [at, height / 2], face, { angle: style.isHorizontal || side > 0 ? -90 : 90, along: 0.5 });
    return at + side * UNIT;
  }
  if (where === 'below') sketch.text(title, [x - 4, height + 2 * UNIT], face, { along: 1 });
  else
    sketch.text(title, [(edge + reach) / 2, -names.gap - UNIT], names.face, {
      angle: names.angle,
      along: names.angle ? 0 : 0.8,
    });
  return reach;
}
