import { columnName } from './columns';
import {
  type Column,
  COLUMN_TOPICS,
  type Doubt,
  NO_TRANSFORM,
  type ProjectDocument,
  type Subject,
  type Topic,
} from './document';
import { sameTransform } from './transform';

const DIAGRAM_TOPICS = ['turn', 'frame', 'columns', 'depth', 'depth-name'] as const;

export function subject(topic: Topic, columnId: string | null = null): Subject {
  return { topic, columnId };
}

export function sameSubject(a: Subject, b: Subject): boolean {
  return a.topic === b.topic && a.columnId === b.columnId;
}

export function subjectsOf({ id }: Column): Subject[] {
  return COLUMN_TOPICS.map((topic) => subject(topic, id));
}

export function allSubjects({ columns }: ProjectDocument): Subject[] {
  return [...DIAGRAM_TOPICS.map((topic) => subject(topic)), ...columns.flatMap(subjectsOf)];
}

/** What the document says on a subject; null if it says nothing yet. */
export function statement(document: ProjectDocument, { topic, columnId }: Subject): unknown {
  const { transform, frame, depthAxis, columns } = document;
  if (topic === 'turn') return sameTransform(transform, NO_TRANSFORM) ? null : transform;
  if (topic === 'frame') return frame;
  if (topic === 'depth') return depthAxis.marks.length > 0 || depthAxis.log ? [depthAxis.marks, depthAxis.log] : null;
  if (topic === 'depth-name') return depthAxis.name === 'Depth' ? null : depthAxis.name;
  // What is doubted of the columns together is the exaggeration that they share.
  if (topic === 'columns') return columns.find(({ exaggeration }) => exaggeration !== null)?.exaggeration ?? null;
  const column = columns.find(({ id }) => id === columnId);
  if (!column) return null;
  const { name, scale, start, end, kind, exaggeration, layers, ignored, shift } = column;
  if (topic === 'name') return name || null;
  if (topic === 'scale') return scale.type === 'own' && scale.marks.length === 0 && !scale.log ? null : scale;
  return [start, end, kind, exaggeration, layers, ignored, shift];
}

/** Whether detection may write here: there is nothing yet, or only what it proposed itself. */
export function isFree(document: ProjectDocument, about: Subject): boolean {
  return statement(document, about) === null || document.detection.proposed.some((one) => sameSubject(one, about));
}

export function isUntouchedColumn(document: ProjectDocument, column: Column): boolean {
  const isCorrected = document.samples.pinned.some(({ corrections, accepted }) =>
    [column, ...column.layers].some(({ id }) => id in corrections || accepted.some(({ seriesId }) => seriesId === id)),
  );
  const hasDetails = column.unit !== '' || column.inSum;
  return !isCorrected && !hasDetails && subjectsOf(column).every((one) => isFree(document, one));
}

/** Whether the user has placed nothing that another frame would lose. */
export function mayReframe(document: ProjectDocument): boolean {
  const { columns, samples } = document;
  return (
    isFree(document, subject('frame')) &&
    isFree(document, subject('depth')) &&
    columns.every((column) => isUntouchedColumn(document, column)) &&
    samples.pinned.length + samples.dismissed.length === 0
  );
}

/** Takes the subjects out of detection's hands, and drops its doubts of them. */
export function release({ detection }: ProjectDocument, subjects: readonly Subject[]): void {
  const isReleased = (one: Subject): boolean => subjects.some((other) => sameSubject(one, other));
  if (detection.proposed.some(isReleased)) detection.proposed = detection.proposed.filter((one) => !isReleased(one));
  if (detection.doubts.some(isReleased)) detection.doubts = detection.doubts.filter((one) => !isReleased(one));
}

/** Records that detection wrote on a subject, with the doubts that replace its earlier ones. */
export function propose(document: ProjectDocument, about: Subject, doubts: readonly (string | null)[] = []): void {
  release(document, [about]);
  document.detection.proposed.push(about);
  for (const message of doubts) if (message) document.detection.doubts.push({ ...about, message });
}

/** The doubts that bear on the table: those of the whole diagram first, then column by column. */
export function openDoubts({ detection, columns }: ProjectDocument): Doubt[] {
  const ids = [null, ...columns.flatMap(({ id, ignored }) => (ignored ? [] : id))];
  return ids.flatMap((id) => detection.doubts.filter(({ columnId }) => columnId === id));
}

/** The name of the column that a doubt is about, if any. */
export function doubtedName(document: ProjectDocument, { columnId }: Doubt): string | null {
  const index = document.columns.findIndex(({ id }) => id === columnId);
  return index < 0 ? null : columnName(document, index);
}
