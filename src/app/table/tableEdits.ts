import { InputError } from '../../core/inputError';
import { calibrate } from '../../core/project/axis';
import type { Correction } from '../../core/project/document';
import { addSample, correctCell, deleteSamples, moveSample } from '../../core/project/edits/samples';
import type { TableRow } from '../../core/project/table';
import { useFocus } from '../store/focus';
import { currentDocument, edit } from '../store/project';

/** Closer than this, two samples are the same one typed twice. */
const SAME_DEPTH_PX = 1e-6;

export function activate(sampleId: string, seriesId: string | null): void {
  useFocus.setState({ activeCell: { sampleId, seriesId, by: 'table' } });
}

export function setValue(row: TableRow, seriesId: string, value: number | null): void {
  const correction: Correction | null = value === null ? null : { type: 'value', value };
  edit(correction ? 'Edit value' : 'Restore value', (draft) => correctCell(draft, row, seriesId, correction));
}

export function setPresent(row: TableRow, seriesId: string): void {
  edit('Mark as present', (draft) => correctCell(draft, row, seriesId, { type: 'occurrence' }));
}

export function setDepth(rows: readonly TableRow[], row: TableRow, depth: number): void {
  const { depthAxis, frame } = currentDocument();
  const y = calibrate(depthAxis)?.toPixel(depth);
  if (y === undefined) throw new InputError('Calibrate the depth axis first, in the Axes step.');
  // The frame is placed by hand, and the outermost samples often lie on its very edge.
  const inside = frame && y >= Math.floor(frame.top) - 1 && y <= Math.ceil(frame.bottom) + 1;
  if (!inside) throw new InputError(`${depth} lies outside the data frame.`);
  const others = rows.filter(({ id }) => id !== row.id);
  if (others.some((other) => Math.abs(other.y - y) < SAME_DEPTH_PX)) {
    throw new InputError(`There is already a sample at ${depth}.`);
  }
  edit('Edit depth', (draft) => moveSample(draft, rows, row, y));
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

export function removeSample(rows: readonly TableRow[], index: number, seriesId: string | null): void {
  edit('Delete sample', (draft) => deleteSamples(draft, [rows[index]]));
  const neighbour = rows[index + 1] ?? rows[index - 1];
  if (neighbour) activate(neighbour.id, seriesId);
  else useFocus.setState({ activeCell: null });
}
