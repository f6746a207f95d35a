import { expect, test } from 'vitest';
import { newColumn, newDocument } from '../../../core/document/document';
import { LIMITS } from '../../../formats/bytes/limits';
import { currentDocument, showProject } from '../../store/project';
import { addColumns } from './addColumns';

test('columns are added up to the limit, and none of a batch that would pass it', () => {
  const columns = Array.from({ length: LIMITS.columns - 1 }, (_, index) => newColumn(100 + 10 * index));
  showProject('wide', { ...newDocument('wide.png'), columns });
  expect(addColumns('Add', [20, 40])).toEqual([]);
  expect(currentDocument().columns).toHaveLength(LIMITS.columns - 1);
  expect(addColumns('Add', [20])).toEqual([currentDocument().columns[0].id]);
  expect(addColumns('Add', [40])).toEqual([]);
  expect(currentDocument().columns).toHaveLength(LIMITS.columns);
});
