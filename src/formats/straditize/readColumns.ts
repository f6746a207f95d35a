import { axisProblem } from '../../core/document/axis';
import { COLUMN_KINDS } from '../../core/document/columnKinds';
import { type Column, type Mark, newColumn, newId } from '../../core/document/document';
import type { Box } from '../../core/space';
import { checkColumnCount } from '../bytes/limits';
import { READER_CLASSES } from './layout';
import { damagedProject, type Variables } from './variables';

/** `translation` is two pixels and then their two values. One that is unset, all zero, gives no marks. */
export function readMarks(translation: readonly number[], offset: number): Mark[] {
  if (translation.length === 0 || !translation.every(Number.isFinite)) return [];
  const marks = [0, 1].map((i) => ({ px: translation[i] + offset, value: translation[i + 2] }));
  return axisProblem({ marks, log: false }) ? [] : marks;
}

/** A reader's marks stand in one of its columns, or a pixel outside, and the others share them. */
function setScale(columns: readonly Column[], marks: Mark[]): void {
  if (marks.length === 0) return;
  const middle = (marks[0].px + marks[1].px) / 2;
  const owner = columns.findLast(({ start }) => start <= middle) ?? columns[0];
  for (const column of columns) {
    column.scale = column === owner ? { type: 'own', marks, log: false } : { type: 'shared', columnId: owner.id };
  }
}

export interface ProjectColumns {
  columns: Column[];
  /** The series of each of the file's columns: the layers of a stacked column are columns there. */
  seriesIds: string[];
}

export function readColumns(variables: Variables, frame: Box, factors: readonly number[]): ProjectColumns {
  checkColumnCount(variables.shape('column_starts')?.[0] ?? 0);
  const starts = variables.finite('column_starts', [null]);
  const perColumn = (name: string): number[] => variables.finite(name, [starts.length]);
  if (starts.length === 0) return { columns: [], seriesIds: [] };
  const [ends, readers, exaggerators] = ['column_ends', 'col_map', 'exag_col_map'].map(perColumn);
  const names = variables.texts('colname', starts.length);
  const classes = variables.texts('reader_cls', factors.length);
  const byReader = new Map<number, Column[]>();
  const seriesIds = starts.map((offset, index) => {
    const reader = readers[index] ?? 0;
    const kind = COLUMN_KINDS.find((one) => READER_CLASSES[one] === classes[reader]);
    if (!kind) throw damagedProject(`column ${index + 1} has no reader of a known kind`);
    // straditize numbers the columns that have no name.
    const name = names[index] === String(index) ? '' : (names[index] ?? '');
    const start = frame.left + offset;
    const siblings = byReader.get(reader) ?? [];
    byReader.set(reader, siblings);
    let column = kind === 'stacked' ? siblings.find((other) => other.start === start) : undefined;
    if (!column) {
      const end = ends[index] > offset ? frame.left + ends[index] : null;
      const factor = factors[exaggerators[index]];
      column = { ...newColumn(start), kind, end, exaggeration: factor > 1 ? factor : null };
      siblings.push(column);
    }
    if (kind !== 'stacked') return Object.assign(column, { name }).id;
    const layer = { id: newId(), name, seed: null };
    column.layers.push(layer);
    return layer.id;
  });
  const inOrder = (columns: Column[]): Column[] => columns.sort((a, b) => a.start - b.start);
  const translations = variables.numbers('xaxis_translation', [factors.length, 2, 2]);
  for (const [reader, own] of byReader) {
    setScale(inOrder(own), readMarks(translations.slice(4 * reader, 4 * reader + 4), 0));
  }
  return { columns: inOrder([...byReader.values()].flat()), seriesIds };
}
