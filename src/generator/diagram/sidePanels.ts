import { clamp } from '../../core/space';
import type { Dice } from '../dice';
import { textLength } from '../paint/lettering';
import { rectangle, ring, type Sketch } from '../paint/sketch';
import { dateText, phrase, zoneName } from '../words';
import type { Heading } from './headings';
import { choosePattern } from './inking';
import type { Key } from './stack';
import { colour, grey, isBoxed, type Style, UNIT } from './style';

/** What the panels beside the data are drawn from. */
export interface Beside {
  sketch: Sketch;
  dice: Dice;
  style: Style;
  ys: readonly number[];
  zones: readonly number[];
  /** The layers of the stack, if there is one. */
  keys: readonly Key[];
}

/** Draws from x rightwards, and says how far it reached and what its heading is. */
export type SidePanel = (beside: Beside, x: number) => Heading;

export const lithology: SidePanel = ({ sketch, dice, style }, start) => {
  const end = start + UNIT * dice.size(1.2, 4);
  const isPhotograph = dice.chance(0.25);
  for (let top = 0, bottom = 0; top < style.height; top = bottom) {
    bottom = Math.min(style.height, top + (isPhotograph ? dice.size(1, 14) : style.height * dice.size(0.05, 0.6)));
    const pattern = dice.chance(0.15)
      ? ({ ...choosePattern(dice), motif: 'rings', pitch: 7 } as const)
      : choosePattern(dice);
    const look = dice.chance(0.7) ? { pattern } : { fill: dice.pick([colour(dice), grey(dice.next())]) };
    const box = rectangle({ left: start, right: end, top, bottom });
    sketch.shape('other', box, isPhotograph ? { fill: grey(dice.between(0.15, 0.55)) } : { ...look, pen: style.pen });
  }
  return { start, end, text: dice.pick(['Lithology', 'Stratigraphy', 'Core', '']) };
};

/** Layers with grain, cracks and a ragged edge. */
export const corePhotograph: SidePanel = ({ sketch, dice, style: { height } }, start) => {
  const end = start + UNIT * dice.size(2.5, 9);
  let tone = dice.between(0.2, 0.6);
  for (let top = 0, bottom = 0; top < height; top = bottom) {
    bottom = Math.min(height, top + dice.size(1, 8));
    tone = clamp(tone + 0.06 * dice.normal(), 0.08, 0.75);
    const box = { left: start, right: end - dice.next() ** 4 * 3, top, bottom: bottom + 0.3 };
    sketch.shape('other', rectangle(box), { fill: `hsl(30 25% ${Math.round(100 * tone)}%)` });
    for (const x of dice.several(0, 4, () => dice.between(start + 3, end - 3)))
      sketch.shape(null, ring([x, Math.max(3, top)], dice.size(0.4, 3), 5), { fill: dice.pick(['#0004', '#fff3']) });
  }
  return { start, end, text: dice.pick(['Core', 'Photo', '', '']) };
};

/** Named periods in wide, coloured boxes. */
export const periods: SidePanel = ({ sketch, dice, style: { height, names, pen } }, start) => {
  const end = start + UNIT * dice.size(8, 14);
  for (let top = 0, bottom = 0; top < height; top = bottom) {
    bottom = Math.min(height, top + Math.max(1.6 * UNIT, height * dice.size(0.04, 0.3)));
    const lightness = dice.between(0.25, 0.9);
    sketch.shape('other', rectangle({ left: start, right: end, top, bottom }), { fill: colour(dice, lightness), pen });
    const [text, face] = [phrase(dice, 1), { ...names.face, italic: false }];
    if (bottom - top < 1.5 * UNIT || textLength(text, face) > end - start) continue;
    sketch.text(text, [(start + end) / 2, (top + bottom) / 2], face, {
      along: 0.5,
      colour: lightness < 0.5 ? '#fff' : '#000',
    });
  }
  return { start, end, text: '' };
};

export const dates: SidePanel = ({ sketch, dice, style: { numbers, height, pen } }, start) => {
  const end = start + textLength('00000 ± 000', numbers.face) + UNIT;
  for (let y = dice.between(0, height / 3); y < height; y += UNIT * dice.size(1.5, 15)) {
    sketch.text(dateText(dice), [end - UNIT, y], numbers.face, { along: 1 });
    sketch.level('other', y, end - 0.7 * UNIT, end - 2, { ...pen, width: dice.pick([pen.width, 4]) });
  }
  return { start: start + UNIT, end, text: dice.pick(['¹⁴C dates', 'Dates', '']) };
};

export const zoneNames: SidePanel = ({ sketch, dice, style, zones }, start) => {
  const end = start + UNIT * dice.size(3.2, 6);
  const edges = [0, ...zones, style.height];
  const [isBoxedIn, angle] = [dice.chance(0.7), dice.pick([0, 0, 0, 90])];
  for (const [index, top] of edges.slice(0, -1).entries()) {
    const bottom = edges[index + 1];
    if (isBoxedIn) sketch.outline('other', { left: start, right: end, top, bottom }, style.pen);
    if (bottom - top < 1.5 * UNIT) continue;
    sketch.text(zoneName(dice, index), [(start + end) / 2, (top + bottom) / 2], style.numbers.face, {
      along: 0.5,
      angle,
    });
  }
  return { start, end, text: dice.pick(['Zone', 'Zones', 'LPAZ', 'Phase', '']) };
};

export const printedSums: SidePanel = ({ sketch, dice, style, ys }, start) => {
  const face = { ...style.numbers.face, height: 0.8 * style.numbers.face.height };
  let last = -Infinity;
  if (dice.chance(0.5)) sketch.upright('other', start, 0, style.height, style.pen);
  for (const y of ys) {
    if (y - last < face.height) continue;
    sketch.text(String(dice.whole(90, 900)), [start + 3, y], face);
    last = y;
  }
  return { start, end: start + 3.5 * UNIT, text: dice.pick(['Pollen sum', 'Sum', 'Total count']) };
};

export const dendrogram: SidePanel = ({ sketch, dice, style, ys }, start) => {
  const [width, pen] = [UNIT * dice.size(4, 14), { colour: '#000', width: dice.size(0.5, 1.2) }];
  const nodes = ys.filter((_, index) => index % Math.ceil(ys.length / 90) === 0).map((y) => ({ x: start, y, size: 1 }));
  const [leaves, bend] = [nodes.length, dice.size(1.2, 8)];
  while (nodes.length > 1) {
    const costs = nodes.slice(1).map(({ size }, index) => (size + nodes[index].size) * dice.size(1, 4));
    const at = costs.indexOf(Math.min(...costs));
    const [a, b] = nodes.slice(at, at + 2);
    const x = Math.max(a.x + 1, b.x + 1, start + 0.95 * width * ((leaves - nodes.length + 2) / leaves) ** bend);
    sketch.line(
      'other',
      [
        [a.x, a.y],
        [x, a.y],
        [x, b.y],
        [b.x, b.y],
      ],
      pen,
    );
    nodes.splice(at, 2, { x, y: (a.y + b.y) / 2, size: a.size + b.size });
  }
  const y = style.height + style.valueAxis.offset;
  if (isBoxed(style)) sketch.outline('axis', { left: start - 2, right: start + width, top: 0, bottom: y }, style.pen);
  else sketch.level('axis', y, start, start + width, style.pen);
  for (let step = 0; step * 2.5 * UNIT <= width; step++) {
    const x = start + step * 2.5 * UNIT;
    sketch.upright('tick', x, y, y + style.tick.length, style.pen);
    sketch.text(String(2 * step), [x, y + style.tick.length + 3], style.numbers.face, { along: 0.5, down: 0 });
  }
  return { start, end: start + width, text: dice.pick(['CONISS', 'CONISS', '']) };
};

export const legend: SidePanel = ({ sketch, dice, style, keys }, start) => {
  const top = dice.between(0, style.height / 2);
  const others = (): Key[] => dice.several(2, 5, () => ({ look: { fill: colour(dice) }, name: phrase(dice, 1) }));
  for (const [index, { name, look }] of (keys.length > 0 ? keys : others()).entries()) {
    const y = top + 2 * UNIT * index;
    const swatch = rectangle({ left: start + UNIT, right: start + 2.5 * UNIT, top: y, bottom: y + 1.3 * UNIT });
    sketch.shape('other', swatch, { ...look, pen: style.pen });
    sketch.text(name, [start + 3 * UNIT, y + 0.6 * UNIT], style.numbers.face);
  }
  return { start, end: start + 12 * UNIT, text: '' };
};

/** A narrow strip of letters, whose lines may slant over to the next panel. */
export const subzones: SidePanel = ({ sketch, dice, style, zones }, start) => {
  const end = start + UNIT * dice.size(1.8, 4);
  sketch.upright('other', start, 0, style.height, style.pen);
  for (const [index, y] of zones.entries()) {
    sketch.line(
      'other',
      [
        [start, y],
        [end, y + dice.pick([0, 0, dice.between(-2, 2) * UNIT])],
      ],
      style.pen,
    );
    sketch.text('abc'[index % 3], [(start + end) / 2, y - UNIT], style.numbers.face, { along: 0.5 });
  }
  return { start, end, text: '' };
};

export const remarks: SidePanel = ({ sketch, dice, style: { numbers, height } }, start) => {
  let end = start;
  for (let y = dice.between(0, height / 4); y < height; y += UNIT * dice.pick([1.6, dice.size(4, 16)]))
    end = Math.max(end, start + sketch.text(phrase(dice, 3), [start, y], numbers.face).length);
  return { start, end, text: '' };
};
