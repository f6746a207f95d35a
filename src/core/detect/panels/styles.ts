import { type Column, newColumn, newId } from '../../document/document';
import type { ColumnGeometry, Drawing } from '../../document/drawing';
import type { Job } from '../../job';
import type { PageView } from '../../page/view';
import { outerEdges } from '../../read/trace/edges';
import { findLayers, lieSideBySide } from '../../read/trace/layers';
import { sketchDrawing } from '../../read/trace/traceDrawing';
import type { Sketch } from '../../read/trace/traceLane';
import { sum } from '../../statistics';
import type { ColumnQuestion } from '../doubts/question';
import { kindsOf } from './content';
import { proposeExaggeration } from './exaggeration';
import type { Panel } from './findPanels';
import { footOf } from './foot';

/** Both outer rows of a round tip fall short by between these shares of the bar's thickness. Thin bars show no shape. */
const ROUND = { least: 0.09, most: 0.5, leastRows: 6 };

function hasRoundTips({ lane, ink }: Sketch): boolean {
  const lengths = Array.from(
    outerEdges(lane, ink, (piece) => piece.rooted),
    (edge) => edge - lane.baseline.halfWidth,
  ).filter(Number.isFinite);
  const votes: number[] = [];
  for (let row = 0; row < lengths.length; row++) {
    const first = row;
    while (lengths[row] > lane.strokeWidth) row++;
    const bar = lengths.slice(first, row);
    const longest = Math.max(...bar);
    const isRound = (length: number): boolean =>
      longest - length > ROUND.least * bar.length && longest - length < ROUND.most * bar.length;
    if (bar.length >= ROUND.leastRows && longest > bar.length)
      votes.push(Number(isRound(bar[1]) && isRound(bar[bar.length - 2])));
  }
  return sum(votes) > Math.max(2, votes.length / 2);
}

/** The columns of some panels, with their kinds, exaggerations and layers. */
export function* styleColumns(
  view: PageView,
  bare: Omit<Drawing, 'columns'>,
  panels: readonly Panel[],
): Job<{ columns: Column[]; doubts: ColumnQuestion[] }> {
  const { frame } = bare;
  const boxes = panels.map(({ start, end }) => ({ ...frame, left: start, right: end }));
  const kinds = kindsOf(view.labels, boxes);
  const columns = panels.map(
    ({ start, end, isClosed }, index): Column => ({
      ...newColumn(start),
      end: isClosed ? end : null,
      kind: kinds[index],
    }),
  );
  const geometries = panels.map((panel, index): ColumnGeometry => {
    const start = footOf(view, frame, panel) ?? panel.start;
    return {
      id: columns[index].id,
      kind: kinds[index] === 'stacked' ? 'area' : kinds[index],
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
  const sketches = yield* sketchDrawing({ ...bare, columns: geometries.filter(({ kind }) => kind === 'bars') });
  const rounded = sketches.filter(hasRoundTips).map(({ lane }) => lane.column.id);
  const doubts: ColumnQuestion[] = [];
  for (const [index, column] of columns.entries()) {
    if (rounded.includes(column.id)) column.kind = 'rounded-bars';
    if (column.kind !== 'stacked') continue;
    const seeds = yield* findLayers(drawing, geometries[index]);
    if (seeds.length > 1 && lieSideBySide(drawing, geometries[index], seeds)) {
      column.layers = seeds.map((seed) => ({ id: newId(), name: '', seed }));
      doubts.push({ columnId: column.id, message: 'This looks like a stack of layers. Check them, and name them.' });
    } else column.kind = 'area';
  }
  const { factors, doubt } = yield* proposeExaggeration(view, drawing);
  for (const [index, column] of columns.entries()) {
    column.exaggeration = factors[index];
    if (doubt && factors[index]) doubts.push({ ...doubt, columnId: column.id });
  }
  return { columns, doubts };
}
