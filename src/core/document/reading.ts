/** Why a cell deserves a look, in words for the user. */
export const FLAG_REASONS = {
  'poor-fit': 'The drawing here does not follow straight lines between samples.',
  hidden: 'A line or other ink hides the curve here.',
  clipped: 'The curve reaches the end of its column, so it may be cut off or run into the next.',
  uncertain: 'The drawing does not fix this value to within a pixel.',
  'under-baseline': 'The baseline is thick enough to hide a small value here.',
  'wrong-kind': 'This column looks like bars, but is set to be read as a curve.',
  outside: 'This depth lies outside the drawn record.',
  'weak-sample': 'Little in the drawing shows that there is a sample at this level.',
} as const;
export type Flag = keyof typeof FLAG_REASONS;

export interface CellReading {
  /** Where the curve is, in working pixels. Exactly the column's origin when nothing is drawn. */
  x: number;
  /** Where a layer of a stacked column begins. Its value is the difference between there and `x`. */
  from?: number;
  /** One standard deviation of `x`, in pixels. */
  uncertainty: number;
  /** A presence mark stands here in place of a length. */
  occurrence: boolean;
  flags: Flag[];
  /** The column has no value here: it was not sampled at this level, or its record does not reach it. */
  empty?: 'unsampled' | 'outside';
  /** Not read, but taken from an imported project. Its value is that of the scale this far from the column's start. */
  importedLength?: number;
}

export interface SampleReading {
  /** A pinned sample's id, or a name made from the level of a found one. */
  id: string;
  y: number;
  /** In the order of `Reading.series`. */
  cells: CellReading[];
}

/** One column of the table. A diagram column gives one series, or one for each of its layers. */
export interface SeriesReading {
  id: string;
  columnId: string;
  /** x at the centre of each pixel row from `Reading.top` down; NaN where nothing was seen. */
  trace: Float32Array;
  /** Its values are the vertices of a path in the file, and were not measured from pixels. */
  exact?: boolean;
  /** Its samples cannot be told apart, so its values are points along the curve. */
  dense?: boolean;
}

/** What the picture says, in pixels. It knows nothing of names, units or hand-corrected values. */
export interface Reading {
  /** The first pixel row of the traces. */
  top: number;
  series: SeriesReading[];
  /** Top to bottom. */
  samples: SampleReading[];
  /** y of each zone line. */
  zones: number[];
  /** Of a part that is read at the samples of the part beside it. */
  joined?: JoinedLevels;
}

export interface JoinedLevels {
  /** Where each of the other part's samples lies in this one. */
  levels: { depth: number; y: number }[];
  /** y of the samples that this part shows and the other lacks. */
  extra: number[];
}

/** That of a picture with no columns. */
export const NO_READING: Reading = { top: 0, series: [], samples: [], zones: [] };
