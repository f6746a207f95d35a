import type { Dice } from '../dice';
import type { FontSet } from '../paint/fonts';
import { textLength } from '../paint/lettering';
import { Sketch } from '../paint/sketch';
import { AGE_TITLES, phrase } from '../words';
import { drawGrounds, drawNotes, drawWalls, drawZoneLines } from './backdrop';
import {
  chooseDepthScale,
  type DepthScale,
  depthTicks,
  drawBreak,
  drawDepthAxis,
  sampleTicks,
  unevenTicks,
} from './depthAxis';
import { drawGroups, drawHeadings, type Heading } from './headings';
import { layOutPanels, type Panel } from './panels';
import { sampleLevels } from './record';
import { chooseInking, drawSeries, drawStack, type Inking, type Key } from './series';
import {
  type Beside,
  dates,
  dendrogram,
  legend,
  lithology,
  printedSums,
  remarks,
  type SidePanel,
  subzones,
  zoneNames,
} from './sidePanels';
import { chooseStyle, isBoxed, type Style, UNIT } from './style';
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

/** Draws them one after another, rightwards from x or leftwards. */
function drawSidePanels(beside: Beside, chances: [SidePanel, number][], x: number, direction: 1 | -1): Heading[] {
  const { sketch, dice, style } = beside;
  const headings: Heading[] = [];
  let edge = x;
  for (const [panel, chance] of chances) {
    if (!dice.chance(style.isHorizontal ? chance / 4 : chance)) continue;
    const own = new Sketch();
    const { start, end, text } = panel({ ...beside, sketch: own }, 0);
    const gap = dice.size(2, 14);
    const dx = direction > 0 ? edge + gap : edge - gap - end;
    sketch.add(own, dx, 0);
    headings.push({ start: start + dx, end: end + dx, text });
    edge = direction > 0 ? dx + end : dx;
  }
  return headings;
}

function drawSides(beside: Beside, depth: DepthScale, right: number): Heading[] {
  const { sketch, dice, style } = beside;
  const isAtSamples = style.depthLabels === 'at samples' || style.depthLabels === 'sample names';
  const ticks = isAtSamples ? sampleTicks(dice, depth, style, beside.ys) : depthTicks(depth, style, style.tick.minor);
  const inner = isBoxed(style)
    ? []
    : drawSidePanels(
        beside,
        [
          [lithology, 0.15],
          [zoneNames, 0.03],
        ],
        0,
        -1,
      );
  const x =
    (inner.at(-1)?.start ?? 0) - (isBoxed(style) || style.panel === 'ruled' || dice.chance(0.2) ? 0 : dice.size(4, 22));
  const title = style.depthLabels !== 'sample names' && dice.chance(0.88) ? depth.title : null;
  let left = drawDepthAxis(sketch, dice, ticks, { x, side: -1, angle: depth.angle, title }, style);
  if (depth.jump) drawBreak(sketch, x, depth.jump.y, style);
  const second = isAtSamples ? 'none' : dice.weighted({ none: 7, left: style.isHorizontal ? 0 : 1.5, right: 1.3 });
  const ages = { angle: depth.angle, title: dice.pick(AGE_TITLES) };
  if (second === 'left')
    left = drawDepthAxis(
      sketch,
      dice,
      unevenTicks(dice, style),
      { ...ages, x: left - UNIT, side: -1 },
      { ...style, panel: 'baseline' },
    );
  const outer = drawSidePanels(
    beside,
    [
      [lithology, 0.06],
      [dates, 0.14],
    ],
    left,
    -1,
  );
  const hasZones = beside.zones.length > 0;
  const after = drawSidePanels(
    beside,
    [
      [printedSums, 0.08],
      [subzones, hasZones ? 0.12 : 0],
      [zoneNames, hasZones ? 0.65 : 0],
      [remarks, 0.06],
      [dendrogram, 0.22],
      [dates, 0.03],
      [legend, beside.keys.length > 0 ? 0.6 : 0.06],
    ],
    right,
    1,
  );
  if (second === 'right') {
    const isSame = dice.chance(0.4);
    const place = {
      ...ages,
      title: isSame ? title : ages.title,
      x: (after.at(-1)?.end ?? right) + (isBoxed(style) ? 0 : UNIT),
      side: 1,
    } as const;
    drawDepthAxis(sketch, dice, isSame ? ticks : unevenTicks(dice, style), place, style);
  }
  return [...inner, ...outer, ...after].filter(({ text }) => text);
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

export function drawDiagram(dice: Dice, { fonts, room, restyle }: DiagramOptions): Diagram {
  const style = chooseStyle(dice, fonts);
  if (style.isCounts) style.height = Math.max(style.height, (room * UNIT) / 6);
  restyle?.(style);
  const { height } = style;
  const ys = chooseLevels(dice, style);
  const count = ys.length;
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
  const keys: Key[] = [];
  for (const [index, panel] of panels.entries()) {
    const fill = inking.fills[Math.floor((index * inking.fills.length) / panels.length)];
    if (panel.look === 'stack') keys.push(...drawStack(sketch, dice, panel, ys, inking, style.series === 'bars'));
    else drawSeries(sketch, dice, panel, ys, inking, fill);
  }
  drawWalls(sketch, dice, panels, ys, ticks, style);
  drawValueAxes(sketch, dice, panels, style);
  const { top, bottom } = sketch.bounds();
  const sideHeadings = drawSides({ sketch, dice, style, ys, zones, keys }, depth, right);
  drawZoneLines(sketch, dice, zones, 0, right + dice.pick([0, 0, 3 * UNIT]));
  if (dice.chance(style.isCounts ? 0.12 : 0.3)) drawNotes(sketch, dice, panels, ys, style);
  const inStrips = panels.filter(
    ({ isCounts, name, left, right: end }) =>
      style.names.hasStripsForMeasures && !isCounts && textLength(name, style.names.face) < end - left,
  );
  const headingOf = ({ name, left, right: end }: Panel): Heading => ({ text: name, start: left, end });
  const [clear, headings] = [
    { start: top, end: bottom },
    panels.filter((panel) => !inStrips.includes(panel)).map(headingOf),
  ];
  drawHeadings(sketch, dice, inStrips.map(headingOf), clear, {
    ...style,
    names: { ...style.names, place: 'strip', angle: 0 },
  });
  const names = drawHeadings(sketch, dice, [...headings, ...sideHeadings], clear, style);
  if (style.names.angle > 0 && dice.chance(0.28)) drawGroups(sketch, dice, names.slice(0, headings.length), style);
  drawTitles(sketch, dice, style, right);
  return { sketch, style, panels, ys, depth, inking };
}
