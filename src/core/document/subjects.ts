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
  const { name, scale, start, end, kind, exaggeration, layers, ignored, shift, stretch, extent, colour } = column;
  if (topic === 'name') return name || null;
  if (topic === 'scale') return scale.type === 'own' && scale.marks.length === 0 && !scale.log ? null : scale;
  return [start, end, kind, exaggeration, layers, ignored, shift, stretch, extent, colour];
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

/** The ids of the columns that a doubt concerns. */
export function doubtedIds({ columnId, alsoColumnIds = [] }: Doubt): string[] {
  return [...new Set([...(columnId === null ? [] : [columnId]), ...alsoColumnIds])];
}

/** Takes the subjects out of detection's hands, and drops its doubts of them. One of several columns stays for the rest. */
export function release({ detection }: ProjectDocument, subjects: readonly Subject[]): void {
  const isReleased = (one: Subject): boolean => subjects.some((other) => sameSubject(one, other));
  if (detection.proposed.some(isReleased)) detection.proposed = detection.proposed.filter((one) => !isReleased(one));
  const left = (doubt: Doubt): string[] => doubtedIds(doubt).filter((id) => !isReleased(subject(doubt.topic, id)));
  const isTouched = (doubt: Doubt): boolean => isReleased(doubt) || left(doubt).length < doubtedIds(doubt).length;
  if (!detection.doubts.some(isTouched)) return;
  detection.doubts = detection.doubts.flatMap((doubt) => {
    if (!isTouched(doubt)) return doubt;
    const [columnId, ...alsoColumnIds] = left(doubt);
    return doubt.columnId === null || columnId === undefined ? [] : { ...doubt, columnId, alsoColumnIds };
  });
}

/** A doubt as it is proposed: its words alone, or all of it. The subject is that of the proposal unless it has one. */
export type ProposedDoubt = string | (Omit<Doubt, keyof Subject> & Partial<Subject>) | null;

/** Records that detection wrote on a subject, with the doubts that replace its earlier ones. */
export function propose({ detection }: ProjectDocument, about: Subject, doubts: readonly ProposedDoubt[] = []): void {
  const isOther = (one: Subject): boolean => !sameSubject(one, about);
  const fresh = doubts.flatMap((doubt) => {
    if (!doubt) return [];
    return typeof doubt === 'string' ? { ...about, message: doubt } : { ...about, ...doubt };
  });
  detection.proposed = [...detection.proposed.filter(isOther), about];
  detection.doubts = [...detection.doubts.filter(isOther), ...fresh];
}

/** The doubts that bear on the table, weightiest first. Among equals: those of the whole diagram, then column by column. */
export function openDoubts({ detection, columns }: ProjectDocument): Doubt[] {
  // A name that had no column may have been given one since, in another way than the one offered.
  const isNamed = (text: string): boolean =>
    text !== '' && columns.some(({ name }) => name.localeCompare(text, 'en', { sensitivity: 'base' }) === 0);
  const bears = (doubt: Doubt): boolean => {
    if (doubt.answers?.some(({ remedy }) => remedy.type === 'add-column' && isNamed(remedy.name))) return false;
    const mayBeRead = doubt.answers?.some(({ remedy }) => remedy.type === 'ignore' && !remedy.ignored);
    const ids = doubtedIds(doubt);
    return doubt.columnId === null || columns.some(({ id, ignored }) => ids.includes(id) && (mayBeRead || !ignored));
  };
  const place = ({ columnId }: Doubt): number => columns.findIndex(({ id }) => id === columnId);
  return detection.doubts.filter(bears).sort((a, b) => (b.weight ?? 0) - (a.weight ?? 0) || place(a) - place(b));
}

/** The names of the columns that a doubt is about, from left to right. */
export function doubtedNames(document: ProjectDocument, doubt: Doubt): string[] {
  const ids = doubtedIds(doubt);
  return document.columns.flatMap(({ id }, index) => (ids.includes(id) ? columnName(document, index) : []));
}

/** Those names as one text; null if the doubt is about no column. */
export function doubtedName(document: ProjectDocument, doubt: Doubt): string | null {
  return doubtedNames(document, doubt).join(', ') || null;
}
