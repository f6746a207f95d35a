import { columnEnd } from '../document/columns';
import type { Column, ProjectDocument } from '../document/document';
import { chooseDepthAxis } from '../document/edits/detection';
import { scaleSharers } from '../document/edits/scales';
import { isFree, propose, subject } from '../document/subjects';
import { bestOf } from '../statistics';
import { type FoundDepthAxis, readDepthAxes } from './axes/depthAxes';
import { sampleAxis } from './axes/sampleAxis';
import { type FoundScale, readValueScales } from './axes/valueScales';
import { type DetectContext, labelledBox } from './context';
import { askOfColumns, askOfDiagram, type ColumnQuestion } from './doubts/question';
import { lookAt } from './look';

export interface FoundColumnScale extends FoundScale {
  columnId: string;
}

export async function findDepthAxes(context: DetectContext): Promise<FoundDepthAxis[]> {
  const { frame } = context.document;
  if (!frame) return [];
  const view = await lookAt(context, frame);
  context.report({ stage: 'Reading the depth axis', done: 0 });
  const axes = readDepthAxes(view, frame, (await context.models()).lexicon);
  // Users count the axes outwards from the data.
  const rank = ({ place }: FoundDepthAxis): number => Math.max(frame.left - place, place - frame.right);
  return axes.length > 0 ? axes.toSorted((a, b) => rank(a) - rank(b)) : sampleAxis(view, frame);
}

export function applyDepthAxes(document: ProjectDocument, axes: readonly FoundDepthAxis[]): void {
  document.detection.depthAxes = axes.map(({ axis, doubt }) => ({ axis, doubt }));
  if (axes.length === 0 || !isFree(document, subject('depth'))) return;
  const ownName = isFree(document, subject('depth-name')) ? null : document.depthAxis.name;
  const best = bestOf(axes, ({ score }) => score) ?? axes[0];
  chooseDepthAxis(document, axes.indexOf(best));
  propose(document, subject('depth'), [best.doubt && { message: best.doubt, weight: 1 }]);
  if (axes.length > 1) {
    const names = axes.map(({ axis }, index) => `${index + 1}. ${axis.name}`).join(', ');
    const answers = axes.flatMap((other, index) =>
      other === best ? [] : { label: other.axis.name, remedy: { type: 'depth-axis', index } as const },
    );
    const message = `There are ${axes.length} axes to choose from (${names}), and number ${axes.indexOf(best) + 1} was taken.`;
    askOfDiagram(document, 'depth', [{ message, weight: 0.1, answers }]);
  }
  if (ownName === null) propose(document, subject('depth-name'));
  else document.depthAxis.name = ownName;
}

export async function findScales(context: DetectContext): Promise<FoundColumnScale[]> {
  const { document } = context;
  const { frame, columns } = document;
  if (!frame || columns.length === 0) return [];
  const view = await lookAt(context, frame);
  context.report({ stage: 'Reading the scales', done: 0 });
  const placed = columns.map(({ id, kind, start, end }, index) => ({
    id,
    isBoxed: end !== null,
    kind,
    start,
    end: columnEnd(document, index),
  }));
  return readValueScales(view, frame, labelledBox(frame, document), placed).map((found, index) => ({
    ...found,
    columnId: columns[index].id,
  }));
}

export function applyScales(document: ProjectDocument, found: readonly FoundColumnScale[]): void {
  const { columns } = document;
  const isFreeScale = ({ id }: Column): boolean => isFree(document, subject('scale', id));
  // A scale that the user has shared out is one that they rely on.
  const free = columns.filter((column) => isFreeScale(column) && scaleSharers(document, column.id).every(isFreeScale));
  const doubts: ColumnQuestion[] = [];
  for (const { columnId, scale, doubt, start } of found) {
    const column = free.find(({ id }) => id === columnId);
    if (!column) continue;
    const source = scale?.type === 'shared' ? columns.find(({ id }) => id === scale.columnId) : undefined;
    // The user may have made the source share in its turn, and scales are shared straight from their owner.
    const passedOn = source && !free.includes(source) && source.scale.type === 'shared' ? { ...source.scale } : null;
    const isCircular = passedOn?.columnId === columnId;
    column.scale = (isCircular ? null : (passedOn ?? scale)) ?? { type: 'own', marks: [], log: false };
    propose(document, subject('scale', columnId));
    if (doubt) doubts.push({ ...doubt, columnId });
    if (start === null || !isFree(document, subject('layout', columnId))) continue;
    const before = columns[columns.indexOf(column) - 1];
    if (before && isFree(document, subject('layout', before.id))) before.end ??= column.start;
    column.start = start;
  }
  askOfColumns(document, 'scale', doubts);
}
