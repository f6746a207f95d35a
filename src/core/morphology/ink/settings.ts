export type InkThreshold =
  | { method: 'automatic' | 'otsu' | 'data-driven' }
  /** `level` is the darkness, from 1 to 255, at which a pixel becomes ink. */
  | { method: 'fixed'; level: number };

export const SHAPE_MEASURES = ['area', 'contrast', 'compactness', 'elongation'] as const;
export type ShapeMeasure = (typeof SHAPE_MEASURES)[number];

/** The shapes whose attribute lies from `min` to `max`, both included. */
export interface ShapeRange {
  attribute: ShapeMeasure;
  min: number;
  max: number;
}

/** `stains` are the dark shapes that are lifted from the grey picture before it is thresholded. */
export type InkSettings = InkThreshold & { stains?: ShapeRange };
