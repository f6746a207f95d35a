import { addSample, correctCell } from '../../core/document/edits/samples';
import type { TableRow } from '../../core/table/table';
import { useFocus } from '../store/focus';
import { currentDocument, edit } from '../store/project';
import { currentSelection } from '../tools/samples/selection';
import { deleteSelectedSamples } from '../tools/samples/selectionEdits';
import { moveToDepths } from './depths';

function activate(sampleId: string, seriesId: string | null): void {
  useFocus.setState({ activeCell: { sampleId, seriesId, by: 'table' } });
}

export function setValue(row: TableRow, seriesId: string, value: number): void {
  edit('Edit value', (draft) => correctCell(draft, row, seriesId, { type: 'value', value }));
}

export function setDepth(rows: readonly TableRow[], row: TableRow, depth: number): void {
  edit('Edit depth', (draft) => moveToDepths(draft, rows, new Map([[row.id, depth]])));
}

/** Halfway between row `index` and the next one, or the one before it if it is the last. */
export function insertSample(rows: readonly TableRow[], index: number): void {
  const { frame } = currentDocument();
  if (!frame) return;
  const here = rows[index]?.y ?? frame.top;
  const fartherEdge = here - frame.top > frame.bottom - here ? frame.top : frame.bottom;
  const y = (here + ((rows[index + 1] ?? rows[index - 1])?.y ?? fartherEdge)) / 2;
  // The rows lag behind the document while it is being read, so a quick second click would add the same level again.
  if (currentDocument().samples.pinned.some((sample) => sample.y === y)) return;
  let id = '';
  edit('Add sample', (draft) => {
    id = addSample(draft, rows, y);
  });
  activate(id, null);
}

/** The cursor goes to the row that takes their place. */
export function removeSelectedSamples(rows: readonly TableRow[]): void {
  const selected = new Set(currentSelection().rows);
  const seriesId = useFocus.getState().activeCell?.seriesId ?? null;
  const kept = rows.filter((row) => !selected.has(row));
  const neighbour = kept[rows.findIndex((row) => selected.has(row))] ?? kept.at(-1);
  deleteSelectedSamples();
  if (neighbour) activate(neighbour.id, seriesId);
}
