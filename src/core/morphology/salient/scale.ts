import { diskElement, type StructuringElement } from '../../raster/morphology';

export interface ScaleOptions {
  /** The element's size, as a share of the radius of a disk with the image's area. 0.15 by default. */
  sizeFactor?: number;
  /** The least area of a region, in pixels per pixel of that size. 5 by default. */
  minAreaFactor?: number;
  /** The disk's radius in whole pixels, in place of `sizeFactor`. Diagrams need one far below the default. */
  radius?: number;
  /** The least area of a region in pixels (λ), in place of `minAreaFactor`. */
  minArea?: number;
}

export interface Scale {
  element: StructuringElement;
  minArea: number;
}

/** The element and the least area that suit an image of this many pixels. The defaults are for photographs. */
export function scaleFor(pixelCount: number, options: ScaleOptions = {}): Scale {
  const { sizeFactor = 0.15, minAreaFactor = 5 } = options;
  const { radius = Math.max(1, Math.floor(sizeFactor * Math.sqrt(pixelCount / Math.PI))) - 1 } = options;
  return { element: diskElement(radius), minArea: options.minArea ?? minAreaFactor * (radius + 1) };
}
