import { expect, test } from 'vitest';
import { newColumn, newDocument } from '../../document/document';
import { propose, subject } from '../../document/subjects';
import { matchBaselines } from './sweptBaselines';

test('of two baselines beside one column, the nearer is its own and the other is new', () => {
  const [document, column] = [newDocument('a.png'), newColumn(100)];
  document.columns.push(column);
  propose(document, subject('layout', column.id));
  const [short, whole] = [{ start: 98, extent: { start: 0, end: 40 } }, { start: 104 }];
  expect(matchBaselines(document, [short, whole])).toEqual({
    baselines: [whole],
    shortened: [{ id: column.id, ...short }],
  });
});
