import type { Span } from '../../core/space';
import type { Dice } from '../dice';
import type { FontSet } from '../paint/fonts';
import { textLength } from '../paint/lettering';
import { Sketch } from '../paint/sketch';
import { phrase } from '../words';
import { drawGrounds, drawHiatus, drawNotes, drawWalls, drawZoneLines } from './backdrop';
import { chooseDepthScale, type DepthScale, depthTicks } from './depthAxis';
import { drawGroups, drawHangingNames, drawHeadings, drawNamesInside, type Heading } from './headings';
import { chooseInking, type Inking } from './inking';
import { layOutPanels, type Panel } from './panels';
import { sampleLevels } from './record';
import { drawSeries } from './series';
import { drawSides } from './sides';
import { drawStack, type Key } from './stack';
import { chooseStyle, type Style, UNIT } from './style';
import { drawValueAxes } from './valueAxes';

/** Its panels reach from x = 0 rightwards, and from y = 0 down to the style's height. */
export interface Diagram {
  sketch: Sketch;
  style: Style;
  panels: Panel[];
  /** The levels of the samples. */
  ys: number[];
  depth: DepthScale;
  inking: Inking;
}

export interface DiagramOptions {
  fonts: FontSet;
  /** The most that the panels may take up side by side, in heights of a capital. */
  room: number;
  /** Conventions to fix, whatever the seed would choose. */
  restyle?: (style: Style) => void;
}

function drawTitles(sketch: Sketch, dice: Dice, style: Style, right: number): void {
  const face = { ...style.names.face, italic: false, height: UNIT * dice.between(0.9, 1.4) };
  if (style.isHorizontal) {
    if (dice.chance(0.4)) sketch.text(phrase(dice), [sketch.bounds().right + 1.5 * UNIT, 0], face, { angle: -90 });
    return;
  }
  if (style.isCounts && dice.chance(0.4)) {
    const title = dice.pick(['Relative abundance (%)', '%', 'Percent of total', '% of pollen sum']);
    sketch.text(title, [right / 2, sketch.bounds().bottom + dice.between(1, 2.5) * UNIT], face, { along: 0.5 });
  }
  if (dice.chance(0.3)) {
    const at = [dice.pick([0, right / 3]), sketch.bounds().top - dice.between(1, 4) * UNIT] as const;
    sketch.text(phrase(dice, 4), at, { ...face, bold: dice.chance(0.5), height: UNIT * dice.between(1.1, 1.9) });
  }
}

function chooseLevels(dice: Dice, { series, isCounts, depthLabels, height, padding }: Style): number[] {
  const isDense = series !== 'lollipops' && dice.chance(isCounts ? 0.12 : 0.28);
  const spacing = isDense ? dice.size(series === 'line' ? 0.5 : 1.2, 4) : dice.size(4.5, 32);
  // Each named sample needs room for its name.
  const isNamed = depthLabels === 'sample names';
  const count = Math.max(isNamed ? 5 : 8, Math.round(height / (isNamed ? Math.max(2.2 * UNIT, spacing) : spacing)));
  const levels = isNamed ? Array.from({ length: count }, (_, index) => index / (count - 1)) : sampleLevels(dice, count);
  return levels.map((level) => height * (padding.ends + level * (1 - 2 * padding.ends)));
}

/** Presses the levels together, to leave a gap before the sample with that index. */
function withGap(ys: readonly number[], index: number, share: number): number[] {
  const [first, last] = [ys[0], ys[ys.length - 1]];
  return ys.map((y, at) => (at < index ? first + (y - first) * (1 - share) : last - (last - y) * (1 - share)));
}

/** `parts` are the runs of samples that are joined. Returns the layers of the stacks. */
function drawData({ sketch, style, panels, ys, inking }: Diagram, dice: Dice, parts: readonly Span[]): Key[] {
  return panels.flatMap((panel, index) => {
    if (panel.look === 'stack') return drawStack(sketch, dice, panel, ys, inking, style.series === 'bars');
    const usual = inking.fills[Math.floor((index * inking.fills.length) / panels.length)];
    const [fill, pen] = panel.colour
      ? [{ fill: panel.colour }, { ...inking.pen, colour: panel.colour }]
      : [usual, inking.pen];
    for (const { start, end } of parts) {
      const series = panel.series.map((one) => ({ ...one, values: one.values.slice(start, end) }));
      drawSeries(sketch, dice, { ...panel, series }, ys.slice(start, end), { ...inking, pen }, fill);
    }
    return [];
  });
}

const headingOf = ({ name, left, right }: Panel): Heading => ({ text: name, start: left, end: right });

/** `clear` gives the nearest levels above and below the panels that their axes leave free. */
function drawNames({ sketch, style, panels, ys }: Diagram, dice: Dice, sideHeadings: Heading[], clear: Span): void {
  const { names, quirks } = style;
  if (quirks.names === 'inside') return drawNamesInside(sketch, dice.aside, panels, ys, clear.end, style);
  if (quirks.names === 'hanging') return drawHangingNames(sketch, dice.aside, panels.map(headingOf), clear.end, style);
  const inStrips = panels.filter(
    ({ isCounts, name, left, right }) =>
      names.hasStripsForMeasures && !isCounts && textLength(name, names.face) < right - left,
  );
  const headings = panels.filter((panel) => !inStrips.includes(panel)).map(headingOf);
  drawHeadings(sketch, dice, inStrips.map(headingOf), clear, {
    ...style,
    names: { ...names, place: 'strip', angle: 0 },
  });
  const boxes = drawHeadings(sketch, dice, [...headings, ...sideHeadings], clear, style);
  if (names.angle > 0 && dice.chance(0.28)) drawGroups(sketch, dice, boxes.slice(0, headings.length), style);
}

export function drawDiagram(dice: Dice, { fonts, room, restyle }: DiagramOptions): Diagram {
  const style = chooseStyle(dice, fonts);
  if (style.isCounts) style.height = Math.max(style.height, (room * UNIT) / 6);
  restyle?.(style);
  const { height, quirks } = style;
  if (quirks.hasStemmedMarkers) style.series = 'marked line';
  const levels = chooseLevels(dice, style);
  const count = levels.length;
  const gap = quirks.hiatus === 'none' ? 0 : Math.round(count * dice.aside.between(0.25, 0.75));
  const ys = gap ? withGap(levels, gap, dice.aside.size(0.03, 0.15)) : levels;
  const panels = layOutPanels(dice, style, count, room * UNIT);
  const right = panels[panels.length - 1].right;
  const depth = chooseDepthScale(dice, style);
  const ticks = depthTicks(depth, style, 1);
  const zones = dice.chance(0.55)
    ? dice.several(1, dice.pick([3, 5, 12]), () => dice.between(0.05, 0.95) * height).sort((a, b) => a - b)
    : [];
  const inking = chooseInking(dice, style, height / count);

  const sketch = new Sketch();
  drawGrounds(sketch, dice, panels, ticks, style);
  for (const y of style.isCounts && count < 70 && dice.chance(0.05) ? ys : []) {
    sketch.level('rule', y, 0, right, { colour: '#888', width: 0.6, dash: [1, 2] });
  }
  const diagram = { sketch, style, panels, ys, depth, inking };
  const parts = [
    { start: 0, end: gap },
    { start: gap, end: count },
  ];
  const keys = drawData(diagram, dice, parts);
  if (quirks.hiatus === 'marked') {
    const half = inking.barHeight / 2;
    drawHiatus(sketch, dice.aside, { left: 0, right, top: ys[gap - 1] + half, bottom: ys[gap] - half }, style);
  }
  drawWalls(sketch, dice, panels, ys, ticks, style);
  drawValueAxes(sketch, dice, panels, style);
  const { top, bottom } = sketch.bounds();
  const sideHeadings = drawSides({ sketch, dice, style, ys, zones, keys }, depth, right);
  drawZoneLines(sketch, dice, zones, 0, right + dice.pick([0, 0, 3 * UNIT]));
  if (dice.chance(style.isCounts ? 0.12 : 0.3)) drawNotes(sketch, dice, panels, ys, style);
  drawNames(diagram, dice, sideHeadings, { start: top, end: bottom });
  drawTitles(sketch, dice, style, right);
  return diagram;
}
