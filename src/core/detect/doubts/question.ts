import type { Doubt, ProjectDocument, Topic } from '../../document/document';

/** A doubt, before it is known what it is filed under. */
export type Question = Omit<Doubt, 'topic' | 'columnId'>;

export interface ColumnQuestion extends Question {
  columnId: string;
}

/** Files questions about columns. Those that say the same become one doubt, which weighs as much as its columns together. */
export function askOfColumns(
  { columns, detection }: ProjectDocument,
  topic: Topic,
  questions: readonly ColumnQuestion[],
): void {
  for (const message of new Set(questions.map((question) => question.message))) {
    const [first, ...others] = questions.filter((question) => question.message === message);
    if (detection.doubts.some((doubt) => doubt.message === message && doubt.columnId === first.columnId)) continue;
    const weight = [first, ...others].reduce((total, one) => total + (one.weight ?? 1) / columns.length, 0);
    const also = others.length > 0 ? { alsoColumnIds: others.map(({ columnId }) => columnId) } : {};
    detection.doubts.push({ ...first, topic, weight, ...also });
  }
}

export function askOfDiagram({ detection }: ProjectDocument, topic: Topic, questions: readonly Question[]): void {
  for (const question of questions) {
    if (detection.doubts.some(({ message }) => message === question.message)) continue;
    detection.doubts.push({ weight: 1, ...question, topic, columnId: null });
  }
}
