import { sum } from '../../core/statistics';
import type { Dice } from '../dice';
import { type Look, type Pattern, type Pen, rectangle, ring, type Sketch, type XY } from '../paint/sketch';
import { type Panel, xOf } from './panels';
import { colour, grey, type Style } from './style';

/** How the data of one diagram are inked. */
export interface Inking {
  /** One colour, or one for each group of columns. */
  fills: Look[];
  pen: Pen;
  sampleLines: Pen | null;
  barHeight: number;
  exaggeration: { factor: number; look: Look; hasSampleLines: boolean } | null;
  marker: { radius: number; sides: number; isOpen: boolean; isTranslucent: boolean };
  hasErrorBars: boolean;
  /** Each bar has the tone of its value. */
  isShaded: boolean;
  hasRoundBars: boolean;
  /** A fitted trend in a pale ribbon lies behind markers. */
  hasTrend: boolean;
  /** Of the second curve in a panel. */
  secondPen: Pen;
  presence: 'dot' | 'cross';
}

export function choosePattern(dice: Dice): Pattern {
  const motif = dice.pick(['hatch', 'hatch', 'cross', 'stipple', 'stipple', 'dashes']);
  return { motif, pitch: dice.size(2.5, 7), pen: { colour: '#000', width: dice.size(0.5, 1.1) } };
}

function chooseFills(dice: Dice, pen: Pen): Look[] {
  const outline = dice.chance(0.55) ? { ...pen, colour: '#000' } : undefined;
  const kinds = {
    black: () => [{ fill: '#000' }],
    grey: () => [{ fill: grey(dice.between(0.25, 0.72)), pen: outline }],
    colours: () => dice.several(1, 4, () => ({ fill: colour(dice), pen: outline })),
    white: () => [
      { fill: dice.pick(['#fff', '#ccc']), pen },
      ...dice.several(0, 2, () => ({ fill: grey(dice.pick([0, 0.6])), pen })),
    ],
    patterned: () => [{ pattern: choosePattern(dice), pen }],
  };
  return kinds[dice.weighted({ black: 9, grey: 2.5, colours: 5, white: 1.6, patterned: 0.8 })]();
}

function chooseExaggeration(dice: Dice, { fill }: Look): Inking['exaggeration'] {
  const pen = { colour: dice.pick(['#000', '#000', '#777']), width: dice.size(0.45, 1.1) };
  const pale = fill?.startsWith('hsl')
    ? fill.replace(/\d+%\)$/, `${dice.whole(80, 90)}%)`)
    : grey(dice.between(0.68, 0.88));
  const stipple = { ...choosePattern(dice), motif: 'stipple' } as const;
  const look = dice.pick([
    { pen },
    { pen },
    { pen },
    { fill: pale },
    { fill: pale },
    { fill: pale, pen },
    { pattern: stipple, pen },
  ]);
  return {
    factor: dice.pick([2, 3, 5, 5, 5, 10, 10, 10]),
    look,
    hasSampleLines: !('fill' in look) && dice.chance(0.45),
  };
}

export function chooseInking(dice: Dice, style: Style, spacing: number): Inking {
  const pen = { colour: dice.chance(0.7) ? '#000' : colour(dice), width: dice.size(0.6, 2) };
  const fills = chooseFills(dice, { colour: '#000', width: dice.size(0.5, 1.1) });
  const isSolid = fills.every(({ fill }) => fill && fill !== '#fff' && fill !== '#ccc');
  const hasLines = spacing > 2.5 && dice.chance(style.series === 'hollow' ? 0.85 : 0.3);
  const linePen = {
    colour: dice.pick([pen.colour, pen.colour, '#000', '#aaa', colour(dice)]),
    width: dice.size(0.5, style.series === 'hollow' ? 1.8 : 1),
  };
  return {
    fills,
    pen,
    sampleLines: hasLines ? linePen : null,
    barHeight: Math.max(
      isSolid ? 0.9 : 2.5,
      Math.min(30, spacing * dice.pick([dice.between(0.08, 0.4), dice.between(0.3, 1.1)])),
    ),
    exaggeration:
      style.isCounts && style.series === 'silhouette' && isSolid && dice.chance(0.55)
        ? chooseExaggeration(dice, fills[0])
        : null,
    marker: {
      radius: dice.size(1.5, 6),
      sides: dice.pick([12, 12, 12, 12, 4, 3]),
      isOpen: dice.chance(0.3),
      isTranslucent: dice.chance(0.15),
    },
    hasErrorBars: spacing > 8 && dice.chance(0.15),
    isShaded: dice.chance(0.06),
    hasRoundBars: dice.chance(0.08),
    hasTrend: dice.chance(0.2),
    secondPen: dice.pick([
      {
        ...pen,
        dash: dice.pick([
          [5, 3],
          [1.5, 2.5],
        ]),
      },
      { ...pen, colour: pen.colour === '#000' ? colour(dice, 0.5) : '#000' },
    ]),
    presence: dice.pick(['dot', 'dot', 'cross']),
  };
}

function silhouette(foot: number, curve: readonly XY[]): XY[] {
  return [[foot, curve[0][1]], ...curve, [foot, curve[curve.length - 1][1]]];
}

function drawMarkers(sketch: Sketch, curve: readonly XY[], { marker, pen, hasErrorBars }: Inking, dice: Dice): void {
  const fill = marker.isTranslucent ? '#0008' : marker.isOpen ? dice.pick(['#fff', undefined]) : pen.colour;
  const thin = { ...pen, width: Math.min(pen.width, 1) };
  for (const [x, y] of curve) {
    if (hasErrorBars) {
      const reach = dice.size(3, 20);
      sketch.level('other', y, x - reach, x + reach, thin);
      for (const end of [x - reach, x + reach]) sketch.upright('other', end, y - 2, y + 2, thin);
    }
    sketch.shape('marker', ring([x, y], marker.radius, marker.sides), { fill, pen: thin });
  }
}

function drawTrend(sketch: Sketch, dice: Dice, curve: readonly XY[]): void {
  const [reach, half] = [(curve[curve.length - 1][1] - curve[0][1]) / 8, dice.size(2, 8)];
  const trend = curve.map(([, y]): XY => {
    const weights = curve.map(([, other]) => Math.exp(-(((other - y) / reach) ** 2)));
    return [sum(curve.map(([x], index) => x * weights[index])) / sum(weights), y];
  });
  const [left, right] = [-half, half].map((by) => trend.map(([x, y]): XY => [x + by, y]));
  sketch.shape(null, [...left, ...right.toReversed()], { fill: grey(0.85) });
  sketch.line('other', trend, { colour: colour(dice, 0.55), width: dice.size(1, 2.2) });
}

function bar(foot: number, [x, y]: XY, height: number, isRound: boolean): XY[] {
  const corners = rectangle({ left: foot, right: x, top: y - height / 2, bottom: y + height / 2 });
  if (!isRound || x - foot < height) return corners;
  return [corners[0], ...ring([x - height / 2, y], height / 2).slice(0, 7), corners[3]];
}

/** What a legend says of one layer. */
export interface Key {
  name: string;
  look: Look;
}

export function drawStack(
  sketch: Sketch,
  dice: Dice,
  panel: Panel,
  ys: readonly number[],
  inking: Inking,
  asBars: boolean,
): Key[] {
  let inner = ys.map(() => 0);
  const isColoured = dice.chance(0.4);
  const middle: Look[] = [{ fill: grey(dice.between(0.5, 0.75)) }, { pattern: choosePattern(dice) }, { fill: '#fff' }];
  const turn = dice.whole(0, 2);
  const looks: Look[] = [{ fill: '#000' }, ...middle.slice(turn), ...middle.slice(0, turn)];
  return panel.series.map(({ name, values }, layer) => {
    const outer = inner.map((value, i) => value + values[i]);
    const look = { ...(isColoured ? { fill: colour(dice) } : looks[layer]), pen: { colour: '#000', width: 0.6 } };
    const [from, to] = [inner, outer].map((edge) => edge.map((value, i): XY => [xOf(panel, value), ys[i]]));
    const half = inking.barHeight / 2;
    if (!asBars) sketch.shape('stack', [...to, ...from.toReversed()], look);
    else
      for (const [i, y] of ys.entries())
        sketch.shape('stack', rectangle({ left: from[i][0], right: to[i][0], top: y - half, bottom: y + half }), look);
    inner = outer;
    return { name, look };
  });
}

export function drawSeries(
  sketch: Sketch,
  dice: Dice,
  panel: Panel,
  ys: readonly number[],
  inking: Inking,
  fill: Look,
): void {
  const { look, series, scale } = panel;
  const curveOf = (factor: number, { values } = series[0]): XY[] =>
    values.flatMap((value, i): XY[] =>
      Number.isNaN(value) ? [] : [[Math.min(panel.right, xOf(panel, factor * value)), ys[i]]],
    );
  const [curve, foot] = [curveOf(1), scale.from];
  const present = curve.filter(([x]) => x > foot);
  const { exaggeration, sampleLines, pen, barHeight } = inking;
  if (look === 'presence') {
    const [radius, thin] = [Math.min(2.2, inking.marker.radius), { colour: '#000', width: 0.7 }];
    for (const [, y] of present) {
      sketch.shape('presence', ring([foot + 4, y], radius), inking.presence === 'dot' ? { fill: '#000' } : {});
      if (inking.presence === 'dot') continue;
      sketch.level(null, y, foot + 4 - radius, foot + 4 + radius, thin);
      sketch.upright(null, foot + 4, y - radius, y + radius, thin);
    }
  } else if (look === 'silhouette') {
    if (exaggeration && panel.isCounts) {
      const wider = curveOf(exaggeration.factor);
      const { look: ink, hasSampleLines } = exaggeration;
      sketch.shape(null, silhouette(foot, wider), ink);
      for (const [x, y] of hasSampleLines ? wider : []) sketch.level(null, y, foot, x, ink.pen);
      sketch.shape('exaggeration', [...wider, ...curve.toReversed()]);
    }
    sketch.shape('area', silhouette(foot, curve), fill);
    for (const [x, y] of sampleLines ? present : []) sketch.level(null, y, foot, x, { colour: '#000', width: 0.7 });
  } else if (look === 'bars') {
    for (const [x, y] of present)
      sketch.shape(
        'bars',
        bar(foot, [x, y], barHeight, inking.hasRoundBars),
        inking.isShaded ? { fill: grey(0.2 + (0.55 * (x - foot)) / (scale.to - foot)) } : fill,
      );
  } else if (look === 'lollipops') {
    for (const [x, y] of present) sketch.level('bars', y, foot, x, pen);
    drawMarkers(sketch, present, { ...inking, hasErrorBars: false }, dice);
  } else {
    if (look === 'points' && inking.hasTrend) drawTrend(sketch, dice, curve);
    if (look === 'hollow' && sampleLines) for (const [x, y] of present) sketch.level('stems', y, foot, x, sampleLines);
    if (look !== 'points')
      sketch.line('line', look === 'hollow' && !sampleLines ? silhouette(foot, curve) : curve, pen);
    if (look === 'points' || look === 'marked line') drawMarkers(sketch, curve, inking, dice);
    if (series.length > 1) sketch.line('line', curveOf(1, series[1]), inking.secondPen);
  }
}
