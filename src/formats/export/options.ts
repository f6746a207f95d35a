export const SEPARATORS = { comma: ',', semicolon: ';', tab: '\t' } as const;
export type Separator = keyof typeof SEPARATORS;

export const DECIMAL_MARKS = ['point', 'comma'] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

/** A double holds no more. */
export const MAX_PRECISION = 15;

/** How a table is written. Whatever changes the table itself belongs to the document. */
export interface ExportOptions {
  separator: Separator;
  decimalMark: DecimalMark;
  /** Decimal places of the values. Null follows each column's scale. */
  precision: number | null;
  /** `# key: value` lines above the header. */
  metadataLines: boolean;
  /** A byte order mark, without which Excel misreads accented letters. */
  bom: boolean;
}

export const DEFAULT_OPTIONS: ExportOptions = {
  separator: 'comma',
  decimalMark: 'point',
  precision: null,
  metadataLines: false,
  bom: false,
};
