/** What the labeller says of each cell. A cell can be several things, as where a zone line crosses a curve. */
export const LABELS = [
  // Data: a filled silhouette, bars, a curve, its markers, the sample lines of a hollow curve, layers, presence dots.
  'area',
  'bars',
  'line',
  'marker',
  'stems',
  'stack',
  'presence',
  'exaggeration',
  // Axis lines and boxes; their ticks; zone lines and grids; lithology, dendrograms, brackets, arrows and pictures.
  'axis',
  'tick',
  'rule',
  'other',
  // Layout, whether it is drawn or not: where a panel starts, where a boxed one ends, and the inside of the panels.
  'start',
  'end',
  'panel',
  // On a panel whose depth runs from side to side.
  'lying',
  // The middle band of a line of text, and of one that names a column.
  'text',
  'heading',
] as const;
export type Label = (typeof LABELS)[number];

/** A cell is this many pixels wide and high. */
export const CELL = 2;
/** The band of a line of text is this share of its capitals' height, and shorter than the line by `TEXT_TRIM` of that. */
export const TEXT_BAND = 0.55;
export const TEXT_TRIM = 0.4;
/** The labeller gives the height of capitals as the logarithm of its ratio to this, the height at which it sees best. */
export const BEST_TEXT_HEIGHT = 9;
