import type { Calibration } from '../../core/document/axis';
import { hasLayers, isBarred, standsFree } from '../../core/document/columnKinds';
import { columnGeometry, columnName } from '../../core/document/columns';
import type { Column, ProjectDocument } from '../../core/document/document';
import { clamp, type Point } from '../../core/space';
import { seriesHeading, type Table } from '../../core/table/table';

/** An area or bar is `filled`, and an exaggeration is `pale`. */
export interface Figure {
  style: 'filled' | 'pale' | 'line';
  /** Which of the column's layers it is; 0 if there are none. */
  layer: number;
  points: Point[];
}

/** One column of the table as a drawing, in working pixels and at the levels of the depth axis. */
export interface PlotColumn {
  heading: string;
  group: string;
  /** Empty unless the column has layers. */
  layerNames: string[];
  start: number;
  end: number;
  origin: number;
  shift: number;
  stretch?: Column['stretch'];
  calibration: Calibration;
  /** Back to front. */
  figures: Figure[];
  presences: Point[];
}

/** A bar takes this share of the usual distance between samples, and at most this share of the frame's height. */
const BAR = { ofSpacing: 0.6, ofFrame: 0.015 };

function barThickness(ys: readonly number[], frameHeight: number): number {
  const gaps = ys.slice(1).map((y, index) => y - ys[index]);
  const usual = gaps.sort((a, b) => a - b)[gaps.length >> 1] ?? Infinity;
  return Math.min(BAR.ofSpacing * usual, BAR.ofFrame * frameHeight);
}

function between(inner: readonly Point[], outer: readonly Point[]): Point[] {
  return [...outer, ...[...inner].reverse()];
}

function barsOf(tips: readonly Point[], origin: number, thickness: number): Point[][] {
  const side = (x: number, y: number): Point[] => [-0.5, 0.5].map((half) => ({ x, y: y + half * thickness }));
  return tips.filter(({ x }) => x !== origin).map(({ x, y }) => between(side(origin, y), side(x, y)));
}

const MARKER_RADIUS = 3;

function diamondAt({ x, y }: Point): Point[] {
  return [0, 1, 2, 3].map((quarter) => ({
    x: x + MARKER_RADIUS * Math.cos((quarter * Math.PI) / 2),
    y: y + MARKER_RADIUS * Math.sin((quarter * Math.PI) / 2),
  }));
}

function plotColumn(document: ProjectDocument, { series, rows: allRows }: Table, index: number): PlotColumn[] {
  const { id, kind, group, unit, shift, stretch, exaggeration } = document.columns[index];
  const members = series.flatMap((one, at) => (one.columnId === id ? [at] : []));
  const calibration = series[members[0]]?.calibration;
  if (!calibration || !document.frame) return [];
  const { start, end, origin } = columnGeometry(document, index);
  const rows = allRows.filter(({ cells }) => members.some((member) => !cells[member].empty));
  const ys = rows.map(({ y }) => y);
  const thickness = barThickness(ys, document.frame.bottom - document.frame.top);
  const baseline = ys.map((y) => ({ x: origin, y }));

  function curveOf(values: readonly number[]): Point[] {
    return values.map((value, row) => {
      // Zero has no place on a logarithmic axis.
      const x = calibration?.toPixel(value) ?? NaN;
      const atBaseline = !Number.isFinite(x) || (value === 0 && (x < start || x > end || Math.abs(x - origin) < 1));
      return { x: atBaseline ? origin : x, y: ys[row] };
    });
  }
  function outlinesOf(inner: readonly Point[], outer: Point[]): Point[][] {
    if (kind === 'points') return outer.map(diamondAt);
    if (standsFree(kind)) return [outer];
    return isBarred(kind) ? barsOf(outer, origin, thickness) : [between(inner, outer)];
  }

  const figures: Figure[] = [];
  const presences: Point[] = [];
  let totals = ys.map(() => 0);
  let inner = baseline;
  members.forEach((member, layer) => {
    const cells = rows.map((row) => row.cells[member]);
    totals = cells.map(
      ({ value, occurrence }, row) => (kind === 'stacked' ? totals[row] : 0) + (occurrence ? 0 : (value ?? 0)),
    );
    const outer = curveOf(totals);
    if (exaggeration && kind === 'area') {
      const enlarged = curveOf(totals.map((value) => value * exaggeration));
      const clipped = enlarged.flatMap((point, row) => clipToColumn(enlarged[row - 1], point, start, end));
      figures.push({ style: 'pale', layer, points: between(baseline, clipped) });
    }
    const sampled = kind === 'lines' ? outer.filter((_, row) => !cells[row].empty) : outer;
    const style = kind === 'line' || kind === 'lines' ? 'line' : 'filled';
    if (rows.length > 0)
      figures.push(...outlinesOf(inner, sampled).map((points): Figure => ({ style, layer, points })));
    presences.push(...outer.filter((_, row) => cells[row].occurrence));
    inner = outer;
  });
  const heading = seriesHeading({ name: columnName(document, index), unit });
  const layerNames = hasLayers(kind) ? members.map((member) => series[member].name) : [];
  return [{ heading, group, layerNames, start, end, origin, shift, stretch, calibration, figures, presences }];
}

/** The stretch up to `to`, cut off where it leaves the column, so that it keeps its slope inside. */
function clipToColumn(from: Point | undefined, to: Point, start: number, end: number): Point[] {
  const last = { x: clamp(to.x, start, end), y: to.y };
  if (!from) return [last];
  const crossings = [start, end]
    .filter((edge) => (from.x - edge) * (to.x - edge) < 0)
    .map((x) => ({ x, y: from.y + ((to.y - from.y) * (x - from.x)) / (to.x - from.x) }));
  return [...crossings.sort((a, b) => a.y - b.y), last];
}

/** Drawn from the table's numbers, not from the traced curves, so it shows what will be exported. */
export function plotColumns(document: ProjectDocument, table: Table): PlotColumn[] {
  return table.rows.length === 0 ? [] : document.columns.flatMap((_, index) => plotColumn(document, table, index));
}
