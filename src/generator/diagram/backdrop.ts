import type { Box } from '../../core/space';
import { mean } from '../../core/statistics';
import type { Dice } from '../dice';
import { type Look, type Pen, rectangle, ring, type Sketch, type XY } from '../paint/sketch';
import { dateText, phrase } from '../words';
import type { DepthTick } from './depthAxis';
import { choosePattern } from './inking';
import { type Panel, xOf } from './panels';
import { colour, grey, isBoxed, type Style, UNIT } from './style';
import { tickValues } from './valueAxes';

/** Grounds, bands and grids, which lie under the data. */
export function drawGrounds(
  sketch: Sketch,
  dice: Dice,
  panels: readonly Panel[],
  ticks: readonly DepthTick[],
  style: Style,
): void {
  const { height, grid } = style;
  const whole = { left: 0, right: panels[panels.length - 1].right };
  const ground = grey(dice.between(0.88, 0.94));
  for (const { left, right } of style.panel === 'ground' ? panels : []) {
    sketch.shape(null, rectangle({ left, right, top: 0, bottom: height }), { fill: ground });
  }
  for (let bands = dice.chance(0.22) ? dice.whole(1, 5) : 0; bands > 0; bands--) {
    const top = dice.between(-0.1, 0.9) * height;
    const bottom = Math.min(height, top + height * dice.size(0.02, 0.5));
    const pale = { ...choosePattern(dice), pen: { colour: grey(dice.between(0.5, 0.8)), width: 0.7 } };
    const look = dice.chance(0.2)
      ? { pattern: pale }
      : { fill: dice.pick([grey(dice.between(0.68, 0.93)), colour(dice, dice.between(0.62, 0.93))]) };
    if (bottom > 0) sketch.shape(null, rectangle({ ...whole, top: Math.max(0, top), bottom }), look);
  }
  const minor = dice.pick([1, 2]);
  for (const panel of grid ? panels : []) {
    for (const value of tickValues(panel, minor))
      sketch.upright('rule', xOf(panel, value), 0, height, grid ?? undefined);
    for (const { y } of ticks) sketch.level('rule', y, panel.left, panel.right, grid ?? undefined);
  }
}

/** Baselines and boxes, and the labels that say where the panels are. */
export function drawWalls(
  sketch: Sketch,
  dice: Dice,
  panels: readonly Panel[],
  ys: readonly number[],
  ticks: readonly DepthTick[],
  style: Style,
): void {
  const { height, pen, panel: form, tick, valueAxis, quirks } = style;
  const isBare = valueAxis.offset > 0 && form === 'baseline' && dice.chance(0.6);
  const [top, bottom] = isBare ? [ys[0], ys[ys.length - 1]] : [0, height];
  const overshoot = form === 'baseline' && !isBare && dice.chance(0.3) ? tick.length : 0;
  const crossing = !isBoxed(style) && form !== 'open' && dice.chance(0.08) ? dice.pick([0, 2.5]) : null;
  const baseline = {
    ...pen,
    colour: dice.chance(0.12) ? grey(dice.between(0.4, 0.75)) : pen.colour,
    dash: quirks.baseline === 'dashed' ? [dice.aside.size(2, 10), dice.aside.size(2, 6)] : [],
  };
  for (const { left, right } of panels) {
    const box = { left, right, top, bottom };
    if (form === 'box' || form === 'abutting') sketch.outline('axis', box, pen);
    else if ((form === 'baseline' || form === 'ruled') && quirks.baseline !== 'under data')
      sketch.upright('axis', left, top - overshoot, bottom + overshoot, baseline);
    for (const { y, text } of quirks.hasWallTicks && (form === 'box' || form === 'abutting') ? ticks : []) {
      const length = Math.min(tick.length, (right - left) / 8) * (text ? 1 : 0.6);
      sketch.level('tick', y, left, left + length, pen);
      sketch.level('tick', y, right - length, right, pen);
    }
    for (const { y, text } of crossing === null ? [] : ticks)
      if (text) sketch.level('tick', y, left - 2.5, left + (crossing ?? 0), pen);
    sketch.upright('start', left, top, bottom);
    if (isBoxed(style) && style.gap > 0) sketch.upright('end', right, top, bottom);
  }
  const whole = { left: 0, right: panels[panels.length - 1].right, top, bottom };
  if (form === 'ruled') sketch.outline('axis', whole, pen);
  if (form === 'ruled' || form === 'abutting') sketch.upright('end', whole.right, top, bottom);
  sketch.shape('panel', rectangle(whole));
}

export function drawZoneLines(sketch: Sketch, dice: Dice, zones: readonly number[], left: number, right: number): void {
  const dashes = [[], [], [], [6, 4], [3, 3], [1.2, 2.5], [10, 3, 2, 3]];
  const pen = {
    colour: dice.pick(['#000', '#000', '#000', '#888', colour(dice)]),
    width: dice.size(0.5, 1.6),
    dash: dice.pick(dashes),
  };
  for (const y of zones)
    sketch.level('rule', y, left, right, dice.chance(0.2) ? { ...pen, dash: dice.pick(dashes) } : pen);
}

/** The band over a stretch without samples. */
export function drawHiatus(sketch: Sketch, dice: Dice, box: Box, { numbers, pen }: Style): void {
  const look = dice.pick<Look>([
    { fill: '#fff' },
    { fill: grey(dice.between(0.6, 0.9)) },
    { pattern: choosePattern(dice) },
  ]);
  sketch.shape(null, rectangle(box), look);
  for (const y of dice.chance(0.6) ? [box.top, box.bottom] : []) sketch.level('rule', y, box.left, box.right, pen);
  if (look.pattern || box.bottom - box.top < 1.4 * numbers.face.height) return;
  const middle = [(box.left + box.right) / 2, (box.top + box.bottom) / 2] as const;
  sketch.text(dice.pick(['Hiatus', 'HIATUS', 'No pollen', 'barren']), middle, numbers.face, { along: 0.5 });
}

function drawArrow(sketch: Sketch, dice: Dice, [x, y]: XY, pen: Pen): void {
  const head = dice.between(3, 6);
  sketch.level('other', y, x, x + dice.between(1.2, 2.4) * UNIT, pen);
  if (dice.chance(0.6)) sketch.shape('other', ring([x + head / 2, y], head, 3, -0.25), { fill: pen.colour });
  else
    sketch.line(
      'other',
      [
        [x + head, y - 0.7 * head],
        [x, y],
        [x + head, y + 0.7 * head],
      ],
      pen,
    );
}

/** Arrows, remarks and mean lines that an author has put inside the panels. Most point at the curve. */
export function drawNotes(
  sketch: Sketch,
  dice: Dice,
  panels: readonly Panel[],
  ys: readonly number[],
  style: Style,
): void {
  const pen = { colour: dice.pick(['#000', '#d00', colour(dice)]), width: dice.size(0.7, 1.6) };
  const usual = dice.weighted({ arrow: 2.5, words: 2, mean: 1.5 });
  for (const panel of panels.filter(({ left, right }) => right - left > 4 * UNIT)) {
    const { values } = panel.series[0];
    const known = [...ys.keys()].filter((index) => Number.isFinite(values[index]));
    const note = dice.chance(0.6) ? usual : dice.weighted({ none: 4, arrow: 1, words: 1 });
    if (note === 'mean') {
      const x = mean(known.map((index) => xOf(panel, values[index])));
      sketch.upright('rule', x, 0, style.height, { ...pen, width: 0.7, dash: dice.pick([[], [4, 3]]) });
    }
    for (const index of dice.several(1, 3, () => dice.pick(known))) {
      const at: XY = [Math.min(panel.right - UNIT, xOf(panel, values[index]) + dice.size(5, 25)), ys[index]];
      if (at[1] < UNIT || at[1] > style.height - UNIT) continue;
      if (note === 'arrow') drawArrow(sketch, dice, at, pen);
      if (note !== 'words') continue;
      const age = `${dice.whole(1, 14)}.${dice.whole(0, 9)} ka`;
      const text = dice.pick(['?', '*', dateText(dice), phrase(dice, 1), age]);
      sketch.text(text, at, style.numbers.face, { along: 0.2, colour: pen.colour });
    }
  }
}
