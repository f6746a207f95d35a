import { Sketch } from '../paint/sketch';
import { AGE_TITLES } from '../words';
import { type DepthScale, depthTicks, drawBreak, drawDepthAxis, sampleTicks, unevenTicks } from './depthAxis';
import type { Heading } from './headings';
import {
  type Beside,
  corePhotograph,
  dates,
  dendrogram,
  legend,
  lithology,
  periods,
  printedSums,
  remarks,
  type SidePanel,
  subzones,
  zoneNames,
} from './sidePanels';
import { isBoxed, UNIT } from './style';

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

/** The depth axes, and all else that stands left and right of the panels. */
export function drawSides(beside: Beside, depth: DepthScale, right: number): Heading[] {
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
  const wide = { nothing: null, periods, photograph: corePhotograph }[style.quirks.beside];
  if (wide) outer.push(...drawSidePanels({ ...beside, dice: dice.aside }, [[wide, 1]], sketch.bounds().left, -1));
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
