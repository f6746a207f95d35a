import * as z from 'zod/mini';

export interface LineOptions {
  /** A pixel row or column is part of a line if more than this share of it is ink. */
  fraction: number;
  /** Thinner lines are left alone. */
  minWidth: number;
  /** Only this much of a thicker line is taken. */
  maxWidth: number | null;
}

export interface LineRemoval extends LineOptions {
  remove: boolean;
}

/** The parameters of straditize's rules. Lengths are in pixels, and null sets no limit. */
export interface PixelSettings {
  /** A pixel is paper if its red, green and blue add up to more than this. */
  threshold: number;
  xAxes: LineRemoval;
  yAxes: LineRemoval;
  horizontalLines: LineRemoval;
  verticalLines: LineRemoval;
  /** Count the ink in a row instead of measuring to its outermost pixel. */
  countInk: boolean;
  bars: {
    /** A row that differs by more than this from a bar's first row begins another bar. */
    tolerance: number;
    roundedTolerance: number;
    minLength: number | null;
    maxLength: number | null;
    /** Cut bars that are too long into pieces of the usual length. */
    split: boolean;
  };
  samples: {
    /** Limits on the number of rows that a peak, a trough or a bar may span and still suggest a sample. */
    minLength: number | null;
    maxLength: number | null;
    /** The share by which the suggestions of two columns must overlap to be one sample. */
    minOverlap: number;
    /** Samples at most this far apart are merged. */
    mergeDistance: number | null;
  };
  /** The exaggerated curve is used for values below the larger of `fraction` of the column's width and `absolute`. */
  exaggeration: { fraction: number; absolute: number };
}

export function defaultPixelSettings(): PixelSettings {
  const lines = { remove: true, fraction: 0.3, minWidth: 1, maxWidth: null };
  return {
    threshold: 690,
    xAxes: { ...lines },
    yAxes: { ...lines, minWidth: 0 },
    horizontalLines: { ...lines },
    verticalLines: { ...lines, remove: false },
    countInk: false,
    bars: { tolerance: 2, roundedTolerance: 10, minLength: null, maxLength: null, split: false },
    samples: { minLength: null, maxLength: 8, minOverlap: 0.9, mergeDistance: 5 },
    exaggeration: { fraction: 0.05, absolute: 8 },
  };
}

const share = z.number().check(z.gte(0), z.lte(1));
const length = z.number().check(z.gte(0));
const limit = z.nullable(length);
const lineRemoval = z.object({
  remove: z.boolean(),
  fraction: share,
  minWidth: z.int().check(z.gte(0)),
  maxWidth: z.nullable(z.int().check(z.gte(1))),
});

export const pixelSettingsSchema = z.object({
  threshold: z.number().check(z.gte(0), z.lte(765)),
  xAxes: lineRemoval,
  yAxes: lineRemoval,
  horizontalLines: lineRemoval,
  verticalLines: lineRemoval,
  countInk: z.boolean(),
  bars: z.object({
    tolerance: length,
    roundedTolerance: length,
    minLength: limit,
    maxLength: limit,
    split: z.boolean(),
  }),
  samples: z.object({ minLength: limit, maxLength: limit, minOverlap: share, mergeDistance: limit }),
  exaggeration: z.object({ fraction: share, absolute: length }),
});
