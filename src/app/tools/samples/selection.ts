import { useMemo } from 'react';
import { create } from 'zustand';
import type { Table, TableRow, TableSeries } from '../../../core/table/table';
import { useDerived } from '../../store/derived';
import { type ActiveCell, useFocus } from '../../store/focus';

type Cell = Pick<ActiveCell, 'sampleId' | 'seriesId'>;

/** By ids, so that a reading that arrives meanwhile cannot put other cells under the user's next key. */
export interface Block {
  sampleIds: readonly string[];
  /** Null is the depth, which stands for the sample as a whole. */
  seriesIds: readonly (string | null)[];
  /** The corner that stays when the selection is extended. */
  anchor: Cell;
  /** The block lapses when anything else becomes the active cell. */
  around: ActiveCell;
}

export const useBlock = create<{ block: Block | null }>(() => ({ block: null }));

/** The selected cells are those of these rows in these series, both in the order of the table. */
export interface Selection {
  rows: TableRow[];
  series: TableSeries[];
  /** The depths are selected too, and with them the samples as wholes. */
  depths: boolean;
}

function blockAround(active: ActiveCell, { block } = useBlock.getState()): Block {
  if (block?.around === active) return block;
  return { sampleIds: [active.sampleId], seriesIds: [active.seriesId], anchor: active, around: active };
}

function resolve(table: Table | null, block: Block | null): Selection {
  const [samples, series] = [new Set(block?.sampleIds), new Set(block?.seriesIds)];
  return {
    rows: table?.rows.filter(({ id }) => samples.has(id)) ?? [],
    series: table?.series.filter(({ id }) => series.has(id)) ?? [],
    depths: series.has(null),
  };
}

export function currentSelection(): Selection {
  const { activeCell } = useFocus.getState();
  return resolve(useDerived.getState().table, activeCell && blockAround(activeCell));
}

export function useSelection(): Selection {
  const table = useDerived((derived) => derived.table);
  const active = useFocus((focus) => focus.activeCell);
  const stored = useBlock();
  return useMemo(() => resolve(table, active && blockAround(active, stored)), [table, active, stored]);
}

function select(block: Block): void {
  useBlock.setState({ block });
  useFocus.setState({ activeCell: block.around });
}

export function deselect(): void {
  useFocus.setState({ activeCell: null });
}

function stretch<T>(items: readonly T[], from: T, to: T): T[] {
  const ends = [from, to].map((item) => items.indexOf(item)).filter((index) => index >= 0);
  return items.slice(Math.min(...ends), Math.max(...ends) + 1);
}

/** Selects the rectangle from where the selection began to `cell`, which becomes the active one. */
export function extendSelection(table: Table, cell: ActiveCell): void {
  const { anchor } = blockAround(useFocus.getState().activeCell ?? cell);
  const sampleIds = stretch(
    table.rows.map(({ id }) => id),
    anchor.sampleId,
    cell.sampleId,
  );
  const seriesIds = stretch([null, ...table.series.map(({ id }) => id)], anchor.seriesId, cell.seriesId);
  select({ sampleIds, seriesIds, anchor, around: cell });
}

/** Whole samples, unless series are given. */
export function selectSamples(
  sampleIds: readonly string[],
  by: ActiveCell['by'],
  seriesIds: Block['seriesIds'] = [null],
): void {
  if (sampleIds.length === 0) return deselect();
  const first = { sampleId: sampleIds[0], seriesId: seriesIds[0], by };
  select({ sampleIds, seriesIds, anchor: first, around: first });
}

/** Adds a whole sample to the selection, or takes it out. */
export function toggleSample(id: string, by: ActiveCell['by']): void {
  const ids = currentSelection().rows.map((row) => row.id);
  selectSamples(ids.includes(id) ? ids.filter((other) => other !== id) : [id, ...ids], by);
}
