import { type Column, newColumn, newId } from '../../document/document';
import type { ColumnGeometry, Drawing } from '../../document/drawing';
import type { Job } from '../../job';
import { rowShare } from '../../page/profile';
import type { PageView } from '../../page/view';
import { greyAt } from '../../raster/resample';
import { findExaggeration } from '../../read/exaggerationFactor';
import { outerEdges } from '../../read/trace/edges';
import { findLayers, lieSideBySide } from '../../read/trace/layers';
import { sketchColumns } from '../../read/trace/traceDrawing';
import type { Sketch } from '../../read/trace/sketch';
import { finite, groupRuns, median } from '../../statistics';
import type { ColumnQuestion } from '../doubts/question';
import { cutOffAt, hasTwoCurves, isBareOutline, isMarkedLine, kindsOf, linesAmongAreas, mayBeStack } from './content';
import { isSure, proposeExaggeration } from './exaggeration';
import { footOf } from './foot';
import type { Panel } from './panelEnds';

/** The outer rows of a round tip fall short by between these shares of the bar's thickness. Thin bars show no shape. */
const ROUND = { least: 0.12, most: 0.7, leastRows: 5 };

const TWO_CURVES = 'There seem to be two curves, and the values follow only one. Set the kind to several curves.';
const FILLED_ROWS = 0.15;
/** In heights of the text. */
const NARROW = 5;

/** The lengths, row by row, of each stretch of ink that leaves the baseline. */
function stretchesOf({ lane, ink }: Sketch): number[][] {
  const lengths = finite(outerEdges(lane, ink, (piece) => piece.rooted).map((edge) => edge - lane.baseline.halfWidth));
  return groupRuns(lengths, (length, run) => length > lane.strokeWidth === run[0] > lane.strokeWidth).filter(
    ([first]) => first > lane.strokeWidth,
  );
}

/** Short bars look like a ragged area, but are all as thick as each other. */
function comesInBars(sketch: Sketch): boolean {
  const thicknesses = stretchesOf(sketch).map(({ length }) => length);
  const alike = thicknesses.filter((one) => Math.abs(one - median(thicknesses)) <= 1);
  return alike.length > Math.max(4, 0.7 * thicknesses.length);
}

function hasRoundTips(sketch: Sketch): boolean {
  const bars = stretchesOf(sketch).filter((bar) => bar.length >= ROUND.leastRows && Math.max(...bar) > bar.length);
  const round = bars.filter((bar) =>
    [bar[0], bar[bar.length - 1]]
      .map((length) => (Math.max(...bar) - length) / bar.length)
      .every((short) => short > ROUND.least && short < ROUND.most),
  );
  return round.length > Math.max(1, bars.length / 2);
}

/** The columns of some panels, with their kinds, exaggerations and layers. */
export function* styleColumns(
  view: PageView,
  bare: Omit<Drawing, 'columns'>,
  panels: readonly Panel[],
): Job<{ columns: Column[]; doubts: ColumnQuestion[] }> {
  const { frame } = bare;
  const boxes = panels.map(({ start, end }) => ({ ...frame, left: start, right: end }));
  // The fill of the next panel may share the last cell.
  const insides = boxes.map((box) => ({
    ...box,
    right: Math.max(box.left + view.labels.cell, box.right - view.labels.cell),
  }));
  const kinds = kindsOf(view.labels, insides);
  const columns = panels.map(
    ({ start, end, isClosed }, index): Column => ({
      ...newColumn(start),
      end: isClosed ? end : null,
      kind: kinds[index],
    }),
  );
  const geometries = panels.map((panel, index): ColumnGeometry => {
    const start = footOf(view, frame, panel, panel.isClosed) ?? panel.start;
    return {
      id: columns[index].id,
      kind: kinds[index],
      start,
      end: panel.end,
      origin: start,
      originIsZero: true,
      direction: 1,
      exaggeration: null,
      shift: 0,
      layers: [],
    };
  });
  const drawing = { ...bare, columns: geometries };
  const doubts: ColumnQuestion[] = [];
  const countOf = (kind: Column['kind']): number => kinds.filter((one) => one === kind).length;
  const areAreasUsual = countOf('area') > Math.max(2, 0.7 * countOf('bars'));
  const hasBarsNearby = (index: number): boolean => kinds.slice(Math.max(0, index - 2), index + 3).includes('bars');
  const unsure = geometries.filter(
    ({ kind }, index) => kind === 'bars' || kind === 'line' || (kind === 'area' && hasBarsNearby(index)),
  );
  for (const sketch of yield* sketchColumns(drawing, unsure)) {
    const index = geometries.indexOf(sketch.lane.column);
    const [column, geometry] = [columns[index], geometries[index]];
    if (column.kind === 'area' && comesInBars(sketch)) geometry.kind = column.kind = 'bars';
    // Thin spikes look like bars.
    else if (column.kind === 'bars' && areAreasUsual && !comesInBars(sketch)) geometry.kind = column.kind = 'area';
    if (column.kind === 'bars' && hasRoundTips(sketch)) column.kind = 'rounded-bars';
    // A pale fill inside a dark outline passes for a line.
    if (
      column.kind === 'line' &&
      sketch.bodyRows > FILLED_ROWS * (frame.bottom - frame.top) &&
      rowShare(view.labels, ['stems'], boxes[index]) < 0.5 &&
      !isMarkedLine(view.labels, insides[index])
    )
      geometry.kind = column.kind = 'area';
  }
  for (const [index, geometry] of geometries.entries()) {
    const column = columns[index];
    if (geometry.end - geometry.start < NARROW * view.textHeight || !mayBeStack(view.labels, boxes[index])) continue;
    // A fill beside its pale exaggeration looks like two layers.
    const exaggeration = yield* findExaggeration({ ...drawing, columns: [geometry] });
    if (isSure(exaggeration)) continue;
    const seeds = yield* findLayers(drawing, geometry);
    // A watermark is paler than any stack.
    const isPale = seeds.every(({ x, y }) => greyAt(view.darkness, x, y) < 2 * bare.ink.threshold);
    if (seeds.length < 2 || isPale || !lieSideBySide(drawing, geometry, seeds)) continue;
    geometry.kind = column.kind = 'stacked';
    column.layers = seeds.map((seed) => ({ id: newId(), name: '', seed }));
    doubts.push({ columnId: column.id, message: 'This looks like a stack. Check its layers and their names.' });
  }
  for (const index of linesAmongAreas(
    view.labels,
    insides,
    columns.map(({ kind }) => kind),
  ))
    geometries[index].kind = columns[index].kind = 'area';
  const { factors, doubt } = yield* proposeExaggeration(view, {
    ...bare,
    columns: geometries.map((one) => (one.kind === 'stacked' ? { ...one, kind: 'bars' } : one)),
  });
  for (const [index, column] of columns.entries()) {
    if (factors[index] && isBareOutline(view.labels, insides[index], factors[index])) {
      column.kind = 'line';
      continue;
    }
    if (column.kind === 'line' && hasTwoCurves(view.labels, boxes[index]))
      doubts.push({ columnId: column.id, message: TWO_CURVES });
    column.exaggeration = factors[index];
    if (factors[index]) column.end = cutOffAt(view.labels, boxes[index]) ?? column.end;
    if (doubt && factors[index]) doubts.push({ ...doubt, columnId: column.id });
  }
  return { columns, doubts };
}
