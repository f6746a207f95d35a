import { type RefObject, useEffect, useRef } from 'react';
import { type Action, useActions } from '../../actions';
import { useFocus } from '../../store/focus';
import { selectAllColumns, selectColumns } from '../../tools/columns/columnSelection';

export const selectAllAction: Action = {
  id: 'select-all-columns',
  label: 'Select all',
  keys: ['Mod+A'],
  run: selectAllColumns,
};

/**
 * What every list of columns shares: the keys that select all and none, and scrolling to a column selected on the
 * canvas. Returns the ref for the list, whose items carry `data-selected`.
 */
export function useColumnSelecting(): RefObject<HTMLOListElement | null> {
  const list = useRef<HTMLOListElement>(null);
  const ids = useFocus((focus) => focus.selectedColumnIds);
  useActions([
    selectAllAction,
    {
      id: 'deselect-columns',
      label: 'Select none',
      keys: ['Escape'],
      enabled: ids.length > 0,
      run: () => selectColumns([]),
    },
  ]);
  useEffect(() => {
    if (ids.length === 1) list.current?.querySelector('[data-selected=true]')?.scrollIntoView({ block: 'nearest' });
  }, [ids]);
  return list;
}
