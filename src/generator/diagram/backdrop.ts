import type { Dice } from '../dice';
import { rectangle, ring, type Sketch } from '../paint/sketch';
import { dateText, phrase } from '../words';
import type { DepthTick } from './depthAxis';
import { type Panel, xOf } from './panels';
import { choosePattern } from './series';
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
  const { height, pen, panel: form, tick, valueAxis } = style;
  const isBare = valueAxis.offset > 0 && form === 'baseline' && dice.chance(0.6);
  const [top, bottom] = isBare ? [ys[0], ys[ys.length - 1]] : [0, height];
  const overshoot = form === 'baseline' && !isBare && dice.chance(0.3) ? tick.length : 0;
  const crossing = !isBoxed(style) && form !== 'open' && dice.chance(0.08) ? dice.pick([0, 2.5]) : null;
  const baseline = dice.chance(0.12) ? { ...pen, colour: grey(dice.between(0.4, 0.75)) } : pen;
  for (const { left, right } of panels) {
    const box = { left, right, top, bottom };
    if (form === 'box' || form === 'abutting') sketch.outline('axis', box, pen);
    else if (form === 'baseline' || form === 'ruled')
      sketch.upright('axis', left, top - overshoot, bottom + overshoot, baseline);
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

/** Arrows, remarks and mean lines that an author has put inside the panels. */
export function drawNotes(sketch: Sketch, dice: Dice, panels: readonly Panel[], style: Style): void {
  const pen = { colour: dice.pick(['#000', '#d00', colour(dice)]), width: dice.size(0.7, 1.6) };
  for (const { left, right } of panels.filter((panel) => panel.right - panel.left > 4 * UNIT)) {
    const [x, y] = [left + (right - left) * dice.between(0.3, 0.8), dice.between(0.08, 0.92) * style.height];
    const note = dice.weighted({ none: 3, arrow: 2.5, words: 2, mean: 1 });
    if (note === 'mean')
      sketch.upright('rule', x, 0, style.height, { ...pen, width: 0.7, dash: dice.pick([[], [4, 3]]) });
    if (note === 'words') {
      const text = dice.pick([
        '?',
        '*',
        dateText(dice),
        phrase(dice, 1),
        `${dice.whole(1, 14)}.${dice.whole(0, 9)} ka`,
      ]);
      sketch.text(text, [x, y], style.numbers.face, { along: 0.5, colour: pen.colour });
    }
    if (note === 'arrow') {
      sketch.level('other', y, x, x + dice.between(1.2, 2.2) * UNIT, pen);
      sketch.shape('other', ring([x, y], dice.between(3, 5), 3, -0.25), { fill: pen.colour });
    }
  }
}
