import { sum } from '../../core/statistics';
import type { Dice } from '../dice';
import { type Look, rectangle, ring, type Sketch, type XY } from '../paint/sketch';
import type { Inking } from './inking';
import { type Panel, xOf } from './panels';
import { pathThrough, stretchesOff } from './paths';
import type { Quirks } from './quirks';
import { colour, grey } from './style';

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

/** Percentages below this are too small to see, and may be marked. */
const TRACE = 1;

function drawMark(sketch: Sketch, [x, y]: XY, radius: number, form: Quirks['traces']): void {
  const thin = { colour: '#000', width: 0.7 };
  sketch.shape(
    'presence',
    ring([x, y], radius),
    form === 'dot' ? { fill: '#000' } : form === 'circle' ? { pen: thin } : {},
  );
  if (form !== 'cross') return;
  sketch.level(null, y, x - radius, x + radius, thin);
  sketch.upright(null, x, y - radius, y + radius, thin);
}

function drawSilhouette(
  sketch: Sketch,
  foot: number,
  samples: XY[],
  wider: XY[] | null,
  inking: Inking,
  fill: Look,
): void {
  const { exaggeration, sampleLines, quirks } = inking;
  const curve = pathThrough(samples, quirks.path);
  if (exaggeration && wider) {
    const { look, hasSampleLines } = exaggeration;
    const outer = pathThrough(wider, quirks.path);
    sketch.shape(null, silhouette(foot, outer), look);
    for (const [x, y] of hasSampleLines ? wider : []) sketch.level(null, y, foot, x, look.pen);
    sketch.shape('exaggeration', [...outer, ...curve.toReversed()]);
  }
  for (const part of drawnParts(samples, foot, quirks)) sketch.shape('area', silhouette(foot, part), fill);
  for (const [x, y] of sampleLines ? samples : [])
    if (x > foot) sketch.level(null, y, foot, x, { colour: '#000', width: 0.7 });
}

/** An outline would stand in for a baseline that is left out. */
function drawnParts(samples: XY[], foot: number, { baseline, path }: Quirks): XY[][] {
  return (baseline === 'solid' ? [samples] : stretchesOff(samples, foot)).map((part) => pathThrough(part, path));
}

function drawLine(sketch: Sketch, dice: Dice, { look, scale, isCounts }: Panel, samples: XY[], inking: Inking): void {
  const { sampleLines, pen, quirks } = inking;
  const foot = scale.from;
  if (look === 'points' && inking.hasTrend) drawTrend(sketch, dice, samples);
  const isStemmed = look === 'marked line' && isCounts && quirks.hasStemmedMarkers;
  const stems = isStemmed ? pen : look === 'hollow' ? sampleLines : null;
  if (stems) for (const [x, y] of samples) if (x > foot) sketch.level('stems', y, foot, x, stems);
  if (look === 'hollow' && !sampleLines)
    for (const part of drawnParts(samples, foot, quirks)) sketch.line('line', silhouette(foot, part), pen);
  else if (look !== 'points')
    sketch.line('line', look === 'marked line' ? samples : pathThrough(samples, quirks.path), pen);
  if (look === 'points' || look === 'marked line') drawMarkers(sketch, samples, inking, dice);
}

export function drawSeries(
  sketch: Sketch,
  dice: Dice,
  panel: Panel,
  ys: readonly number[],
  inking: Inking,
  fill: Look,
): void {
  const { look, series, scale, isCounts } = panel;
  const curveOf = (factor: number, { values } = series[0]): XY[] =>
    values.flatMap((value, i): XY[] =>
      Number.isNaN(value) ? [] : [[Math.min(panel.right, xOf(panel, factor * value)), ys[i]]],
    );
  const [curve, foot] = [curveOf(1), scale.from];
  if (curve.length === 0) return;
  const present = curve.filter(([x]) => x > foot);
  const { exaggeration, pen, barHeight, quirks } = inking;
  const radius = Math.min(2.2, inking.marker.radius);
  if (look === 'presence') {
    for (const [, y] of present) drawMark(sketch, [foot + 4, y], radius, inking.presence);
  } else if (look === 'silhouette') {
    drawSilhouette(sketch, foot, curve, exaggeration && isCounts ? curveOf(exaggeration.factor) : null, inking, fill);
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
    drawLine(sketch, dice, panel, curve, inking);
    if (series.length > 1) sketch.line('line', curveOf(1, series[1]), inking.secondPen);
  }
  const isTraced =
    isCounts && quirks.traces !== 'none' && !exaggeration && ['silhouette', 'bars', 'hollow'].includes(look);
  for (const [x, y] of isTraced ? present : [])
    if (x < xOf(panel, TRACE))
      drawMark(sketch, [foot + (quirks.traces === 'circle' ? 0 : 2 * radius + 1), y], radius, quirks.traces);
}
