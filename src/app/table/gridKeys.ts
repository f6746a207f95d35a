import type { KeyboardEvent } from 'react';
import type { Table } from '../../core/table/table';
import { currentSelection, selectSamples } from '../tools/samples/selection';
import { correctSelection } from '../tools/samples/selectionEdits';
import { extendTo, goTo, movedBy, type Position, selectColumns } from './position';
import { removeSelectedSamples } from './tableEdits';

/** For the shortcut sheet, written like the keys of an action. */
export const GRID_KEYS = [
  { label: 'Move', keys: ['Arrows'] },
  { label: 'Go to the edge', keys: ['Mod+Arrows'] },
  { label: 'Extend the selection', keys: ['Shift+Arrows'] },
  { label: 'Select the sample', keys: ['Shift+Space'] },
  { label: 'Select all', keys: ['Mod+A'] },
  { label: 'Edit the cell', keys: ['Enter', 'F2'] },
  { label: 'Mark as present', keys: ['+'] },
  { label: 'Set to 0, or delete the sample', keys: ['Delete'] },
  { label: 'Copy, paste', keys: ['Mod+C', 'Mod+V'] },
];

function clear(table: Table): void {
  if (currentSelection().depths) removeSelectedSamples(table.rows);
  else correctSelection('Set to 0', { type: 'value', value: 0 });
}

/** Does what a spreadsheet would. Returns false for a key that is not the table's. */
export function runGridKey(
  { key, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent,
  table: Table,
  active: Position | null,
  startEditing: (at: Position, typed: string | null) => void,
): boolean {
  if (altKey) return false;
  const command = ctrlKey || metaKey;
  const first = { row: 0, column: 0 };
  const target = movedBy(key, active ?? first, command);
  const allColumns = [null, ...table.series.map(({ id }) => id)];
  if (target) (shiftKey ? extendTo : goTo)(table, active ? target : first);
  else if (command && key.toLowerCase() === 'a') selectColumns(table, allColumns);
  else if (!active || command) return false;
  else if (key === ' ' && shiftKey)
    selectSamples(
      currentSelection().rows.map(({ id }) => id),
      'table',
      allColumns,
    );
  else if (key === 'Enter' || key === 'F2') startEditing(active, null);
  else if (/^[\d.,-]$/.test(key)) startEditing(active, key);
  else if (key === '+' && !currentSelection().depths) correctSelection('Mark as present', { type: 'occurrence' });
  else if (key === 'Delete' || key === 'Backspace') clear(table);
  else return false;
  return true;
}
