import { defaultRangeExtractor, type Range, useVirtualizer, type VirtualItem } from '@tanstack/react-virtual';
import { type RefObject, useEffect } from 'react';
import { clamp } from '../../core/space';
import type { Position } from './position';

export const ROW_HEIGHT = 24;
const OVERSCAN = { rows: 3, columns: 1 };

/** Generous for bold 12 px text in any system font. */
const CHARACTER_WIDTH = 7.5;
const CELL_PADDING = 26;
/** From a mark beside six digits to a long taxon name. */
const COLUMN_WIDTHS = { least: 76, most: 170 };

export function widthFor(heading: string): number {
  return clamp(Math.ceil(heading.length * CHARACTER_WIDTH) + CELL_PADDING, COLUMN_WIDTHS.least, COLUMN_WIDTHS.most);
}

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
  rowCount: number,
  widths: readonly number[],
  active: Position | null,
): { rows: VirtualItem[]; columns: VirtualItem[]; width: number; height: number } {
  const { row, column } = active ?? {};
  // Flushing would render twice for a slanting scroll, and within the task that lays out and paints the frame.
  const common = { getScrollElement: () => scroller.current, useFlushSync: false };
  const rows = useVirtualizer({
    ...common,
    count: rowCount,
    overscan: OVERSCAN.rows,
    estimateSize: () => ROW_HEIGHT,
    paddingStart: ROW_HEIGHT,
    scrollPaddingStart: ROW_HEIGHT,
    rangeExtractor: including([row]),
  });
  const columns = useVirtualizer({
    ...common,
    horizontal: true,
    count: widths.length,
    overscan: OVERSCAN.columns,
    estimateSize: (index) => widths[index],
    scrollPaddingStart: widths[0],
    rangeExtractor: including([0, column]),
  });

  const layout = widths.join();
  useEffect(() => columns.measure(), [columns, layout]);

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
