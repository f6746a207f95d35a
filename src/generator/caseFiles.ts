import type { ColumnKind } from '../core/document/columnKinds';
import { type Column, newColumn, newDocument, newId, type ProjectDocument } from '../core/document/document';
import { mapPoint, magnification } from '../core/raster/planeMap';
import type { Point } from '../core/space';
import { finite } from '../core/statistics';
import { encodePng } from '../formats/image/encodePng';
import { writeSetup } from '../formats/setup/setup';
import { depthAt } from './diagram/depthAxis';
import { type Panel, xOf } from './diagram/panels';
import type { Page } from './page';
import { withClearPaper } from './paint/capture';
import { mapTextBox } from './paint/paint';

const KINDS: Record<Panel['look'], ColumnKind> = {
  silhouette: 'area',
  presence: 'area',
  hollow: 'line',
  line: 'line',
  'marked line': 'line',
  points: 'points',
  bars: 'bars',
  lollipops: 'bars',
  stack: 'stacked',
};
const MOST_PEAKS = 8;
/** A largest value is right within this share of itself, or within so many pixels. */
const PEAK_TOLERANCE = { share: 0.03, px: 2 };

function columnOf(page: Page, panel: Panel): Column {
  const at = (x: number, y = 0): Point => mapPoint(page.toUpright, { x, y });
  const { low, high, log } = panel.scale;
  const layers = panel.series.map(({ name, values }, layer) => {
    // A layer is plainest where it is widest, and a curve where it is furthest from the other.
    const room = values.map((value, i) =>
      panel.look === 'stack' ? value : Math.abs(value - panel.series[(layer + 1) % panel.series.length].values[i]),
    );
    const widest = room.indexOf(Math.max(...finite(room.slice(1, -1))), 1);
    const beneath = panel.series.slice(0, layer).reduce((total, one) => total + one.values[widest], 0);
    const value = panel.look === 'stack' ? beneath + values[widest] / 2 : values[widest];
    return { id: newId(), name, seed: at(xOf(panel, value), page.ys[widest]) };
  });
  return {
    ...newColumn(at(panel.left).x),
    name: panel.name,
    kind: panel.look !== 'stack' && layers.length > 1 ? 'lines' : KINDS[panel.look],
    end: at(panel.right).x,
    scale: { type: 'own', log, marks: [low, high].map((value) => ({ px: at(xOf(panel, value)).x, value })) },
    exaggeration: panel.look === 'silhouette' && panel.isCounts ? (page.inking.exaggeration?.factor ?? null) : null,
    layers: layers.length > 1 ? layers : [],
  };
}

/** Levels in the sketch with their depths, between which the axis is even. */
function markedLevels(page: Page): [y: number, depth: number][] {
  const { depth, style, ys } = page;
  if (style.depthLabels === 'sample names') return ys.map((y, index) => [y, index + 1]);
  const { jump } = depth;
  const around = jump ? [ys.findLast((y) => y <= jump.y), ys.find((y) => y > jump.y)] : [];
  return [0, ...around.filter((y) => y !== undefined), style.height].map((y) => [y, depthAt(depth, style, y)]);
}

/** What a user would mark on the page. */
export function trueDocument(page: Page): ProjectDocument {
  const { panels, style, depth, toUpright, transform } = page;
  const { x: left, y: top } = mapPoint(toUpright, { x: 0, y: 0 });
  const { x: right, y: bottom } = mapPoint(toUpright, { x: panels[panels.length - 1].right, y: style.height });
  const marks = markedLevels(page).map(([y, value]) => ({ px: mapPoint(toUpright, { x: 0, y }).y, value }));
  return {
    ...newDocument('diagram.png'),
    transform,
    horizontal: style.isHorizontal || undefined,
    frame: { left, top, right, bottom },
    depthAxis: { name: depth.title, marks, log: false },
    columns: panels.map((panel) => columnOf(page, panel)),
  };
}

export function trueDepths({ ys, depth, style }: Page): number[] {
  return ys.map((y, index) => (style.depthLabels === 'sample names' ? index + 1 : depthAt(depth, style, y)));
}

/** In the order of the table. */
function printedPanels({ panels, style }: Page): Panel[] {
  return style.isHorizontal ? panels.toReversed() : panels;
}

function truthCsv(page: Page): string {
  const { occurrenceValue } = newDocument('');
  const series = printedPanels(page).flatMap((panel) => panel.series.map((one) => ({ ...one, look: panel.look })));
  const cells = (sample: number): string[] =>
    series
      .map(({ values, look }) => (look === 'presence' && values[sample] > 0 ? occurrenceValue : values[sample]))
      .map((value) => (Number.isNaN(value) ? '' : String(Number(value.toPrecision(7)))));
  const rows = trueDepths(page).map((depth, sample) => [String(Number(depth.toPrecision(8))), ...cells(sample)]);
  return [[page.depth.title, ...series.map(({ name }) => name)], ...rows]
    .map((row) => `${row.map((cell) => (/[",]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell)).join(',')}\n`)
    .join('');
}

export interface Facts {
  axes: { name: string; top: number; bottom: number }[];
  samples: number;
  columns: (string | { name: string; stacked: true })[];
  peaks: { column: number; value: number; within: number; at: number }[];
}

/** What could be read from the figure by eye. */
export function factsOf(page: Page): Facts {
  const [panels, depths] = [printedPanels(page), trueDepths(page)];
  const peaks = panels.flatMap((panel, column) => {
    const { values } = panel.series[0];
    const value = Math.max(...values.filter(Number.isFinite));
    const slope =
      (Math.abs(xOf(panel, value * 1.001) - xOf(panel, value)) * magnification(page.toUpright)) /
      Math.abs(value / 1000);
    const within = Math.max(
      PEAK_TOLERANCE.px / slope,
      PEAK_TOLERANCE.share * Math.min(Math.abs(value), Math.abs(panel.scale.high - panel.scale.low)),
    );
    const isPlain = panel.series.length === 1 && panel.look !== 'presence' && value !== 0;
    return isPlain ? { column, value, within, at: depths[values.indexOf(value)], width: panel.right - panel.left } : [];
  });
  return {
    axes: [{ name: page.depth.title, top: depths[0], bottom: depths[depths.length - 1] }],
    samples: depths.length,
    columns: panels.map(({ name, series }) => (series.length > 1 ? { name, stacked: true } : name)),
    peaks: peaks
      .sort((a, b) => b.width - a.width)
      .slice(0, MOST_PEAKS)
      .map(({ column, value, within, at }) => ({ column, value, within, at })),
  };
}

/** A case as the corpus lays it out, by file name. */
export function caseFiles(page: Page): Record<string, string | Uint8Array> {
  const texts = page.sketch.marks.flatMap((mark) =>
    'box' in mark ? { text: mark.text, box: mapTextBox(page.toPicture, mark.box) } : [],
  );
  return {
    'diagram.png': encodePng(page.capture === 'transparent' ? withClearPaper(page.picture) : page.picture),
    'setup.json': writeSetup(trueDocument(page)),
    'truth.csv': truthCsv(page),
    'facts.json': JSON.stringify(factsOf(page), null, 1),
    'texts.json': JSON.stringify(texts),
    'style.json': JSON.stringify(
      { medium: page.medium, capture: page.capture, ...page.style, ...page.inking },
      null,
      1,
    ),
  };
}
