import { type Calibration, calibrate } from '../../core/document/axis';
import type { ProjectDocument } from '../../core/document/document';
import { InputError } from '../../core/inputError';
import type { Point, Size } from '../../core/space';
import type { Table } from '../../core/table/table';
import { escapeXml } from '../bytes/xml';
import { PLOT_INK, plotColour } from './colours';
import { type PlotColumn, plotColumns } from './columns';
import { ticksBetween } from './ticks';

/** All lengths are in the units of the SVG. */
const PLOT_HEIGHT = 560;
const FONT_SIZE = 11;
/** No font is at hand to measure with. Few letters are wider than this. */
const LETTER_WIDTH = 0.6 * FONT_SIZE;
const LINE_HEIGHT = 16;
const MARGIN = 16;
const DEPTH_AXIS_WIDTH = 64;
const COLUMN_GAP = 12;
/** Keeps slanted names apart. */
const LEAST_COLUMN_WIDTH = 10;
const TICK = 4;
const TICK_SPACING = { depth: 40, value: 28 };
const PRESENCE = { offset: 5, radius: 1.8 };

/** A column's place on the sheet. */
interface Panel {
  column: PlotColumn;
  left: number;
  right: number;
  toX(px: number): number;
}

interface Sheet {
  /** SVG units per working pixel. */
  scale: number;
  top: number;
  bottom: number;
  toY(px: number): number;
}

function short(length: number): number {
  return Number(length.toFixed(2));
}

function text(words: string, x: number, y: number, anchor = 'start', degrees = 0): string {
  const turn = degrees ? ` transform="rotate(${degrees} ${short(x)} ${short(y)})"` : '';
  return `<text x="${short(x)}" y="${short(y)}" text-anchor="${anchor}"${turn}>${escapeXml(words)}</text>`;
}

function line(x1: number, y1: number, x2: number, y2: number, extra = ''): string {
  return `<path d="M${short(x1)} ${short(y1)}L${short(x2)} ${short(y2)}" stroke="${PLOT_INK}" stroke-width="0.75"${extra}/>`;
}

/** Side by side at their original widths, widened where a value runs past the column's end. */
function placePanels(columns: readonly PlotColumn[], scale: number): Panel[] {
  let next = MARGIN + DEPTH_AXIS_WIDTH + COLUMN_GAP;
  return columns.map((column) => {
    const xs = column.figures.flatMap(({ points }) => points.map(({ x }) => x));
    const from = xs.reduce((a, b) => Math.min(a, b), column.start);
    const to = xs.reduce((a, b) => Math.max(a, b), column.end);
    const left = next;
    const right = left + Math.max(LEAST_COLUMN_WIDTH, (to - from) * scale);
    next = right + COLUMN_GAP;
    return { column, left, right, toX: (px) => left + (px - from) * scale };
  });
}

function drawPanel(panel: Panel, sheet: Sheet, colourOf: (layer: number) => string): string[] {
  const { column, left, right } = panel;
  const { top, bottom, scale } = sheet;
  const place = ({ x, y }: Point): string => `${short(panel.toX(x))},${short(sheet.toY(y))}`;
  const figures = column.figures.map(({ style, layer, points }) => {
    const [at, colour] = [points.map(place).join(' '), colourOf(layer)];
    if (style === 'line') return `<polyline points="${at}" fill="none" stroke="${colour}" stroke-width="1.25"/>`;
    return `<polygon points="${at}" fill="${colour}"${style === 'pale' ? ' fill-opacity="0.25"' : ''}/>`;
  });
  const inwards = column.origin === column.end ? -PRESENCE.offset : PRESENCE.offset;
  const presences = column.presences.map(
    ({ x, y }) => `<circle cx="${short(panel.toX(x) + inwards)}" cy="${short(sheet.toY(y))}" r="${PRESENCE.radius}"/>`,
  );
  const ticks = ticksBetween(column.calibration, column.start, column.end, TICK_SPACING.value / scale).flatMap(
    ({ px, value }) => {
      const x = panel.toX(px);
      const crowdsNeighbour = x + (String(value).length * LETTER_WIDTH) / 2 > right + COLUMN_GAP - LETTER_WIDTH / 2;
      const label = crowdsNeighbour ? [] : text(String(value), x, bottom + LINE_HEIGHT, 'middle');
      return [line(x, bottom, x, bottom + TICK), label].flat();
    },
  );
  const baseline = panel.toX(column.origin);
  return [
    '<g>',
    ...figures,
    ...presences,
    line(baseline, top, baseline, bottom),
    line(left, bottom, right, bottom),
    ...ticks,
    text(column.heading, left + TICK, top - 2 * TICK, 'start', -45),
    '</g>',
  ];
}

function drawDepthAxis(name: string, axis: Calibration, from: number, to: number, sheet: Sheet): string[] {
  const x = MARGIN + DEPTH_AXIS_WIDTH;
  const ticks = ticksBetween(axis, from, to, TICK_SPACING.depth / sheet.scale).flatMap(({ px, value }) => {
    const y = sheet.toY(px);
    return [line(x - TICK, y, x, y), text(String(value), x - 2 * TICK, y + FONT_SIZE / 3, 'end')];
  });
  const title = text(name, MARGIN + FONT_SIZE / 2, (sheet.top + sheet.bottom) / 2, 'middle', -90);
  return [line(x, sheet.top, x, sheet.bottom), ...ticks, title];
}

/** A bracket under each run of columns of one group. */
function drawGroups(panels: readonly Panel[], y: number): string[] {
  return panels.flatMap(({ column: { group }, left }, index) => {
    if (group === '' || panels[index - 1]?.column.group === group) return [];
    let last = index;
    while (panels[last + 1]?.column.group === group) last++;
    const { right } = panels[last];
    return [line(left, y, right, y), text(group, (left + right) / 2, y + LINE_HEIGHT - TICK, 'middle')];
  });
}

/** A line of keys for each stacked column. */
function drawLegends(columns: readonly PlotColumn[], top: number): Size & { parts: string[] } {
  const parts: string[] = [];
  let [width, height] = [0, 0];
  columns.forEach(({ layerNames }, index) => {
    if (layerNames.length === 0) return;
    height += LINE_HEIGHT;
    let x = MARGIN + DEPTH_AXIS_WIDTH + COLUMN_GAP;
    layerNames.forEach((name, layer) => {
      const size = `width="${FONT_SIZE}" height="${FONT_SIZE}"`;
      parts.push(
        `<rect x="${short(x)}" y="${top + height - FONT_SIZE + 1}" ${size} fill="${plotColour(columns, index, layer)}"/>`,
        text(name, x + LINE_HEIGHT, top + height),
      );
      x += 2 * LINE_HEIGHT + name.length * LETTER_WIDTH;
    });
    width = Math.max(width, x);
  });
  return { parts, width, height };
}

/** The table as a new diagram, in the proportions of the original. Names are text, so they can be edited. */
export function writeSvg(document: ProjectDocument, table: Table): Size & { svg: string } {
  const columns = plotColumns(document, table);
  const depth = calibrate(document.depthAxis);
  if (table.problems.length > 0) throw new InputError(table.problems[0]);
  if (!document.frame || !depth || columns.length === 0) throw new InputError('There are no samples to draw.');

  const from = Math.min(document.frame.top, table.rows[0].y);
  const to = Math.max(document.frame.bottom, table.rows[table.rows.length - 1].y);
  const scale = PLOT_HEIGHT / (to - from);
  const reachOf = ({ heading }: PlotColumn): number => heading.length * LETTER_WIDTH * Math.SQRT1_2 + LINE_HEIGHT;
  const top = Math.ceil(MARGIN + Math.max(...columns.map(reachOf)));
  const bottom = top + PLOT_HEIGHT;
  const sheet: Sheet = { scale, top, bottom, toY: (px) => top + (px - from) * scale };
  const panels = placePanels(columns, scale);

  const groups = drawGroups(panels, bottom + LINE_HEIGHT + 2 * TICK);
  const foot = bottom + (groups.length > 0 ? 3 : 1.5) * LINE_HEIGHT;
  const legends = drawLegends(columns, foot);
  const rights = panels.map(({ column, left, right }) => Math.max(right, left + reachOf(column)));
  const width = Math.ceil(Math.max(legends.width, ...rights) + MARGIN);
  const height = foot + legends.height + MARGIN;
  const zones = table.zones.map((zone) => {
    const y = sheet.toY(depth.toPixel(zone));
    return line(panels[0].left, y, panels[panels.length - 1].right, y, ' stroke-dasharray="4 3"');
  });
  const svg = [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="Helvetica, Arial, sans-serif" font-size="${FONT_SIZE}" fill="${PLOT_INK}">`,
    `<title>${escapeXml(document.name)}</title>`,
    `<rect width="${width}" height="${height}" fill="#ffffff"/>`,
    ...drawDepthAxis(table.depthName, depth, from, to, sheet),
    ...panels.flatMap((panel, index) => drawPanel(panel, sheet, (layer) => plotColour(columns, index, layer))),
    ...zones,
    ...groups,
    ...legends.parts,
    '</svg>\n',
  ].join('\n');
  return { svg, width, height };
}
