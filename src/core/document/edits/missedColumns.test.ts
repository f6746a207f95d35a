import { expect, test } from 'vitest';
import { applySetup, writeSetup } from '../../../formats/setup/setup';
import { drawnTable } from '../../../testing/drawnTable';
import { columnEnd, columnGeometry } from '../columns';
import { newDocument } from '../document';
import { deleteColumns } from './columns';
import { addMissedBaselines } from './missedColumns';

function withShortBaseline() {
  const { document } = drawnTable([{ values: [1, 2] }, { values: [3, 4] }]);
  const [start, end] = [document.columns[0].start, columnEnd(document, 0)];
  const inset = { start: (start + end) / 2, extent: { start: 0, end: 15 } };
  const ids = addMissedBaselines(document, { baselines: [inset], shortened: [], wall: null });
  return { document, inset, end, ids };
}

test('a short baseline is set into its neighbour, takes its scale, and leaves it whole when it goes', () => {
  const { document, inset, end, ids } = withShortBaseline();
  expect(columnGeometry(document, 0)).toMatchObject({ end, insets: [inset] });
  expect(document.columns[1].scale).toEqual({ type: 'shared', columnId: document.columns[0].id });
  expect(document.detection.doubts).toMatchObject([{ topic: 'scale', columnId: ids[0] }]);
  deleteColumns(document, ids);
  expect(columnEnd(document, 0)).toBe(end);
});

test('a set-up file holds short baselines, stretches and colours, and refuses a colour that is none', () => {
  const { document, inset } = withShortBaseline();
  const own = { colour: '#00aa11', stretch: { y: 5, factor: 1.2 } };
  Object.assign(document.columns[2], own);
  const text = writeSetup(document);
  expect(applySetup(text, newDocument('')).columns).toMatchObject([{}, inset, own]);
  expect(() => applySetup(text.replace('#00aa11', 'green'), newDocument(''))).toThrow(
    'columns[2].colour must be a colour',
  );
});
