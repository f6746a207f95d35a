import { defaultRangeExtractor, type Range, useVirtualizer, type VirtualItem } from '@tanstack/react-virtual';
import { type RefObject, useEffect } from 'react';
import type { Position } from './position';

export const ROW_HEIGHT = 24;
export const COLUMN_WIDTH = 92;
const OVERSCAN = 3;

function including(indexes: (number | undefined)[]): (range: Range) => number[] {
  return (range) =>
    [...new Set([...defaultRangeExtractor(range), ...indexes])]
      .filter((index) => index !== undefined)
      .sort((a, b) => a - b);
}

/**
 * The rows and columns to render: those in view, the depth column, and the active cell's, which may hold an editor.
 * The active cell is scrolled into view whenever it changes.
 */
export function useGridWindow(
  scroller: RefObject<HTMLElement | null>,
  counts: { rows: number; columns: number },
  active: Position | null,
): { rows: VirtualItem[]; columns: VirtualItem[]; width: number; height: number } {
  const { row, column } = active ?? {};
  const common = { getScrollElement: () => scroller.current, overscan: OVERSCAN };
  const rows = useVirtualizer({
    ...common,
    count: counts.rows,
    estimateSize: () => ROW_HEIGHT,
    paddingStart: ROW_HEIGHT,
    scrollPaddingStart: ROW_HEIGHT,
    rangeExtractor: including([row]),
  });
  const columns = useVirtualizer({
    ...common,
    horizontal: true,
    count: counts.columns,
    estimateSize: () => COLUMN_WIDTH,
    scrollPaddingStart: COLUMN_WIDTH,
    rangeExtractor: including([0, column]),
  });

  useEffect(() => {
    if (row !== undefined) rows.scrollToIndex(row);
    // The depth column is always in view.
    if (column) columns.scrollToIndex(column);
  }, [rows, columns, row, column]);

  return {
    rows: rows.getVirtualItems(),
    columns: columns.getVirtualItems(),
    width: columns.getTotalSize(),
    height: rows.getTotalSize(),
  };
}
