/**
 * `line` may have markers on it, and `points` are markers alone. `lines` is several curves in one panel. Lollipops are
 * `bars`.
 */
export const COLUMN_KINDS = ['area', 'line', 'bars', 'rounded-bars', 'stacked', 'points', 'lines'] as const;
export type ColumnKind = (typeof COLUMN_KINDS)[number];

/** It gives a series for each of its layers, and none of its own. */
export function hasLayers(kind: ColumnKind): boolean {
  return kind === 'stacked' || kind === 'lines';
}

/** Nothing joins its data to a baseline, so they may lie on either side of zero. */
export function standsFree(kind: ColumnKind): boolean {
  return kind === 'line' || kind === 'points' || kind === 'lines';
}

export function isBarred(kind: ColumnKind): boolean {
  return kind === 'bars' || kind === 'rounded-bars';
}
