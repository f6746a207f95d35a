export const COLUMN_KINDS = ['area', 'line', 'bars', 'rounded-bars', 'stacked'] as const;
export type ColumnKind = (typeof COLUMN_KINDS)[number];
