import type { Dice } from '../dice';
import { textLength } from '../paint/lettering';
import { measureName, taxonName } from '../words';
import { niceStep } from './numbers';
import { countPercentages, measurements, wander, withAbsence, withSpikes } from './record';
import { colour, isBoxed, type SeriesStyle, type Style, UNIT } from './style';

export interface Series {
  name: string;
  /** One for each sample; NaN where it was not measured. */
  values: number[];
}

export interface Panel {
  name: string;
  look: SeriesStyle | 'stack' | 'presence';
  /** The layers of a stack, or two curves. */
  series: Series[];
  isCounts: boolean;
  /** Of its curve and its labels, if it has one of its own. */
  colour?: string;
  left: number;
  right: number;
  /** The values at which the axis starts and ends, and where. `low` is the greater on a reversed axis. */
  scale: { low: number; high: number; from: number; to: number; log: boolean; step: number };
}

export function xOf({ scale: { low, high, from, to, log } }: Panel, value: number): number {
  const share = log ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low);
  return from + share * (to - from);
}

type Unplaced = Omit<Panel, 'left' | 'right' | 'scale'> &
  Pick<Panel['scale'], 'low' | 'high' | 'log' | 'step'> & { width: number };

/** The room that a name needs beside the next. */
function leastWidth(name: string, { names, gap }: Style): number {
  const lines = Math.ceil(name.length / names.wrapAt) || 1;
  if (names.angle !== 0) return (1.45 * UNIT * lines) / Math.abs(Math.sin((names.angle * Math.PI) / 180)) - gap;
  return textLength(name.slice(0, names.wrapAt + 4), names.face) + UNIT;
}

function countPanels(dice: Dice, style: Style, taxa: number, samples: number): Unplaced[] {
  const table = countPercentages(dice, taxa, samples).map((values) =>
    style.quirks.hasAbsences ? withAbsence(dice.aside, values) : values,
  );
  // Some column must be wide enough for a label, and early enough to be on the page.
  const top = Math.max(...table.flat());
  table.splice(
    dice.whole(0, 1),
    0,
    ...table.splice(
      table.findIndex((values) => values.includes(top)),
      1,
    ),
  );
  const [perPercent, crowding] = [
    Math.max(dice.size(0.7, dice.chance(0.2) ? 9 : 4), (2.5 * style.valueAxis.pitch) / top),
    dice.chance(0.2) ? dice.between(0.8, 1) : dice.between(1, 1.6),
  ];
  const step = niceStep(style.valueAxis.pitch / perPercent);
  const [isRounded, hasPresence] = [dice.chance(0.6), dice.chance(0.12)];
  const ownScales = dice.chance(0.1) && ['all', 'ends'].includes(style.valueAxis.policy) ? UNIT * dice.size(4, 14) : 0;
  const panels = table.map((values): Unplaced => {
    const name = taxonName(dice);
    const most = Math.max(...values, 0.5);
    const least = Math.max(0.9 * UNIT, crowding * leastWidth(name, style));
    const look = hasPresence && most < 2 ? 'presence' : style.series;
    const common = { name, look, series: [{ name, values }], isCounts: true, low: 0, log: false } as const;
    if (ownScales) {
      const width = Math.max(least, ownScales);
      const ownStep = niceStep((most * Math.min(style.valueAxis.pitch, width / 2)) / width / 1.3);
      return { ...common, series: [...common.series], high: Math.ceil(most / ownStep) * ownStep, step: ownStep, width };
    }
    const unit = step / Math.min(2, style.tick.minor);
    const high = Math.max(least / perPercent, isRounded ? Math.ceil(most / unit) * unit : most * 1.05);
    return { ...common, series: [...common.series], high, step, width: high * perPercent };
  });
  if (dice.chance(0.25)) {
    const stack = dice.chance(0.6) ? summary(dice, style, samples, perPercent) : split(dice, panels[0]);
    panels.splice(dice.pick([0, 0, 2, panels.length]), 0, stack);
  }
  for (let more = 0; more < style.quirks.moreStacks; more++)
    panels.splice(dice.aside.pick([0, 1, panels.length]), 0, summary(dice.aside, style, samples, perPercent));
  return panels;
}

/** Groups of taxa that add up to the whole. */
function summary(dice: Dice, style: Style, samples: number, perPercent: number): Unplaced {
  const series = countPercentages(dice, 5, samples)
    .slice(0, dice.whole(2, 4))
    .map((values) => ({ name: taxonName(dice), values }));
  const { name } = series[0];
  const width = Math.max(leastWidth(name, style), 100 * perPercent * dice.pick([1, 0.5]), 2.5 * style.valueAxis.pitch);
  const step = niceStep((100 * style.valueAxis.pitch) / width);
  return { name, look: 'stack', series, isCounts: false, low: 0, high: 100, log: false, width, step };
}

/** A taxon like that one, in two or three parts. */
function split(dice: Dice, like: Unplaced): Unplaced {
  const { values } = like.series[0];
  const series = countPercentages(dice, dice.whole(2, 3), values.length).map((shares) => ({
    name: taxonName(dice),
    values: shares.map((share, index) => (share * values[values.length - 1 - index]) / 100),
  }));
  return { ...like, name: series[0].name, look: 'stack', series };
}

/** Measured at fewer levels than the rest, or not all the way down. */
function thinned(dice: Dice, values: number[]): number[] {
  if (values.length < 20 || !dice.chance(0.15)) return values;
  const [every, last] = [dice.pick([1, 1, 2]), values.length * dice.pick([1, dice.between(0.2, 0.9)])];
  return values.map((value, index) => (index % every === 0 && index < last ? value : NaN));
}

/** Another record of about the same size, measured at the same levels. */
function companion(dice: Dice, values: readonly number[]): number[] {
  const known = values.filter(Number.isFinite);
  const [low, high] = [Math.min(...known), Math.max(...known)];
  return wander(dice, values.length).map((one, index) =>
    Number.isNaN(values[index]) ? NaN : low + (high - low) / (1 + Math.exp(-one)),
  );
}

function measuredPanel(dice: Dice, style: Style, samples: number, usualWidth: number): Unplaced {
  const name = measureName(dice);
  const look =
    !style.isCounts && dice.chance(0.8) ? style.series : dice.pick(['line', 'marked line', 'silhouette', 'bars']);
  const isFilled = look === 'silhouette' || look === 'bars' || look === 'lollipops';
  const form = isFilled ? 'positive' : dice.weighted({ positive: 3, offset: 5, log: 0.5 });
  const record = measurements(dice, samples, form);
  const values = thinned(dice, style.quirks.hasSpikes ? withSpikes(dice.aside, record) : record);
  const series = [{ name, values }];
  if ((look === 'line' || look === 'marked line') && form !== 'log' && dice.chance(style.pairedCurves))
    series.push({ name: measureName(dice), values: companion(dice, values) });
  const known = series.flatMap((one) => one.values).filter(Number.isFinite);
  const width = Math.max(usualWidth, leastWidth(name, style), 2.2 * style.valueAxis.pitch);
  let [low, high] = [form === 'positive' ? 0 : Math.min(...known), Math.max(...known)];
  const step = niceStep(((high - low) * style.valueAxis.pitch) / width / 1.25, [
    1,
    2,
    dice.pick([2.5, 3, 4, 5, 5, 5]),
    5,
    10,
  ]);
  if (form === 'log') low = Math.min(low, high / 30);
  else if (!isBoxed(style) || high - low < 2 * step)
    [low, high] = [Math.floor(low / step) * step, Math.ceil(high / step) * step];
  if (form === 'offset' && look !== 'hollow' && dice.chance(0.08)) [low, high] = [high, low];
  const own = style.quirks.hasOwnColours ? colour(dice.aside) : undefined;
  return { name, look, series, isCounts: false, colour: own, low, high, log: form === 'log', step, width };
}

/** Side by side from x = 0, as many as fit into `room`. */
export function layOutPanels(dice: Dice, style: Style, samples: number, room: number): Panel[] {
  const usualWidth = UNIT * dice.size(4.5, style.isCounts ? 9 : 26);
  const measured = (): Unplaced => measuredPanel(dice, style, samples, usualWidth);
  const extras = (): Unplaced[] => (dice.chance(0.22) ? dice.several(1, 3, measured) : []);
  const taxa = Math.round(dice.size(dice.chance(0.25) ? 3 : room / 45, style.isHorizontal ? 12 : room / 15));
  const unplaced = style.isCounts
    ? [...extras(), ...countPanels(dice, style, taxa, samples), ...extras()]
    : dice.several(2, 9, measured);
  const panels: Panel[] = [];
  let left = 0;
  for (const { low, high, log, step, width, ...panel } of unplaced) {
    if (left + width > room && panels.length > 1) break;
    const padding = panel.isCounts && !isBoxed(style) ? 0 : style.padding.units + style.padding.share * width;
    const right = left + width + 2 * padding;
    panels.push({ ...panel, left, right, scale: { low, high, log, step, from: left + padding, to: right - padding } });
    left = right + style.gap;
  }
  return panels;
}
