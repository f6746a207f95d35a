import type { Dice } from '../dice';
import { textLength } from '../paint/lettering';
import type { Placing, Sketch } from '../paint/sketch';
import { raised, unitName } from '../words';
import { multiples, printNumber } from './numbers';
import { type Panel, xOf } from './panels';
import { isBoxed, type Style, UNIT } from './style';

/** 1 is below the panels, and -1 above them. */
export type Side = 1 | -1;

export function tickValues({ scale: { low, high, log, step } }: Panel, minor = 1): number[] {
  const [least, most] = [Math.min(low, high), Math.max(low, high)];
  if (!log) return multiples(step / minor, least, most);
  const mantissas = minor > 1 ? [1, 2, 3, 4, 5, 6, 7, 8, 9] : most / least < 300 ? [1, 3] : [1];
  const powers = multiples(1, Math.log10(least) - 1, Math.log10(most));
  return powers
    .flatMap((power) => mantissas.map((one) => Number(`${one}e${power}`)))
    .filter((one) => one >= least && one <= most);
}

function labelledValues(panel: Panel, { valueAxis: { policy } }: Style, isWidest: boolean): number[] {
  const all = tickValues(panel);
  if (!panel.isCounts)
    return policy === 'ends'
      ? [all[0], all[all.length - 1]]
      : all.filter((_, i) => policy !== 'every other' || all.length < 4 || i % 2 === 0);
  const policies = {
    all,
    'no zero': all.slice(1),
    'every other': all.filter((_, index) => index % 2 === 1),
    ends: [...new Set([all[0], all[all.length - 1]])],
    one: all.slice(1).slice(-1),
    'zero and wide': all.length > 2 || isWidest ? all : [0],
    few: isWidest || all.length > 4 ? all : [],
    'scale bar': [],
  };
  return policies[policy];
}

function labelPlacing(angle: number, colour: string, side: Side): Placing {
  if (angle === 0) return { along: 0.5, down: side > 0 ? 0 : 1, colour };
  return { angle, along: angle * side > 0 ? 1 : 0, colour };
}

function printLabel(value: number, { scale, isCounts }: Panel, style: Style, form: 'plain' | 'exponent'): string {
  const power = Math.floor(Math.log10(value) + 1e-9);
  if (form === 'exponent' && scale.log && value === Number(`1e${power}`)) return `10${raised(String(power))}`;
  if (form === 'exponent' && scale.step >= 1e4) return value.toExponential().replace('+', '+0');
  return (
    printNumber(value, scale.log ? value : scale.step, style.numbers) +
    (isCounts && value ? style.valueAxis.suffix : '')
  );
}

function drawRuler(sketch: Sketch, panel: Panel, style: Style, y: number, side: Side, endsAtTicks: boolean): void {
  const { pen, tick } = style;
  const major = tickValues(panel);
  const xs = major.map((value) => xOf(panel, value));
  const spansTicks = endsAtTicks && xs.length > 1;
  if (!isBoxed(style))
    sketch.level('axis', y, spansTicks ? Math.min(...xs) : panel.left, spansTicks ? Math.max(...xs) : panel.right, pen);
  if (!tick.isDrawn) return;
  for (const value of tickValues(panel, style.valueAxis.pitch / tick.minor > 4.5 ? tick.minor : 1)) {
    const length = tick.length * (major.includes(value) ? 1 : 0.6);
    sketch.upright('tick', xOf(panel, value), y, y + side * tick.direction * length, pen);
  }
}

function drawScaleBar(sketch: Sketch, dice: Dice, panel: Panel, style: Style): void {
  const { step } = panel.scale;
  const [from, high] = [panel.left + dice.between(0, 60), step * dice.whole(1, 5)];
  const bar = { ...panel, left: from, right: from + xOf(panel, high) - xOf(panel, 0) };
  bar.scale = { ...panel.scale, high, from, to: bar.right };
  const y = style.height + dice.between(12, 30) + (style.valueAxis.side === 'below' ? style.valueAxis.offset : 0);
  if (style.quirks.hasPlainScaleBar) {
    sketch.level('axis', y, from, bar.right, { ...style.pen, width: dice.aside.size(1, 4) });
    const text = printNumber(high, step, style.numbers) + dice.aside.pick(['%', ' %']);
    sketch.text(text, [(from + bar.right) / 2, y + 5], style.numbers.face, { along: 0.5, down: 0 });
    return;
  }
  drawRuler(
    sketch,
    bar,
    { ...style, panel: 'baseline', tick: { ...style.tick, isDrawn: true, direction: 1 } },
    y,
    1,
    true,
  );
  for (const value of tickValues(bar)) {
    const text = printNumber(value, step, style.numbers) + (value === high ? '%' : '');
    sketch.text(text, [xOf(bar, value), y + style.tick.length + 3], style.numbers.face, { along: 0.5, down: 0 });
  }
}

interface LabelRow {
  y: number;
  side: Side;
  form: 'plain' | 'exponent';
  isWidest: boolean;
}

function drawLabels(
  sketch: Sketch,
  dice: Dice,
  panel: Panel,
  style: Style,
  { y, side, form, isWidest }: LabelRow,
): void {
  const { valueAxis, numbers } = style;
  const angle = panel.isCounts ? valueAxis.angle : valueAxis.measureAngle;
  const { step, log } = panel.scale;
  const power = valueAxis.hasMultipliers && side > 0 && !log && step >= 100 ? Math.floor(Math.log10(step)) : 0;
  const printed = { ...panel, scale: { ...panel.scale, step: step / 10 ** power } };
  const first = sketch.marks.length;
  let last = -Infinity;
  for (const value of labelledValues(panel, style, isWidest).toSorted((a, b) => xOf(panel, a) - xOf(panel, b))) {
    const [text, x] = [printLabel(value / 10 ** power, printed, style, form), xOf(panel, value)];
    const half = angle === 0 ? textLength(text, numbers.face) / 2 : numbers.face.height / 2;
    // Labels of one axis may touch, and those of neighbours may overlap.
    if (x - half < last - 1) continue;
    last = x + half;
    sketch.text(text, [x, y], numbers.face, labelPlacing(angle, panel.colour ?? numbers.colour, side));
  }
  const unit = valueAxis.hasUnits && side > 0 && !panel.isCounts ? unitName(dice) : '';
  const note = power ? dice.pick([`×10${raised(String(power))}`, `(x${10 ** power})`]) : unit;
  if (note === '' || sketch.marks.length === first) return;
  const below = sketch.bounds(first).bottom + dice.between(0.5, 1.5) * UNIT;
  sketch.text(note, [(panel.left + panel.right) / 2, below], numbers.face, { along: 0.5, down: 0 });
}

export function drawValueAxes(sketch: Sketch, dice: Dice, panels: readonly Panel[], style: Style): void {
  const { valueAxis, tick, height } = style;
  const widest = panels.filter(({ isCounts }) => isCounts).toSorted((a, b) => b.right - b.left - (a.right - a.left))[0];
  const endsAtTicks = valueAxis.offset > 0 && dice.chance(0.7);
  const [gap, form] = [dice.size(2, 8), dice.chance(0.25) ? 'exponent' : 'plain'] as const;
  for (const [index, panel] of panels.entries()) {
    const side: Side = valueAxis.side === 'below' || (valueAxis.side === 'alternate' && index % 2 === 1) ? 1 : -1;
    const edge = (at: Side): number => (at > 0 ? height + valueAxis.offset : -valueAxis.offset);
    drawRuler(sketch, panel, style, edge(side), side, endsAtTicks);
    if (valueAxis.isMirrored) drawRuler(sketch, panel, style, edge(-side as Side), -side as Side, endsAtTicks);
    const y = edge(side) + side * (gap + (tick.isDrawn && tick.direction > 0 ? tick.length : 0));
    drawLabels(sketch, dice, panel, style, { y, side, form, isWidest: panel === widest });
  }
  if (valueAxis.policy === 'scale bar' && widest) drawScaleBar(sketch, dice, widest, style);
}
