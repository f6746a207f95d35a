import type { Mask } from '../../raster/image';
import { type Connectivity, labelComponents } from '../../raster/label';
import { boundaryCorners } from './boundary';
import { type Ellipse, fitByLeastSquares, fitByMoments, fitByRectangle } from './ellipseFits';
import { splitComponents } from './fill';
import { REGION_TYPES, type Regions, type RegionType } from './regions';

export const ELLIPSE_FITS = ['moments', 'min-rect', 'least-squares'] as const;

export interface EllipseOptions {
  /** Moments by default: the others see only the outline, and one stray pixel moves them. */
  fit?: (typeof ELLIPSE_FITS)[number];
  /** 4 by default. Only moments heed it: an outline is always 8-connected. */
  connectivity?: Connectivity;
}

/** The curve A·x² + 2B·xy + C·y² = 1 about an ellipse's centre. */
export interface Conic {
  A: number;
  B: number;
  C: number;
}

export interface RegionEllipse extends Ellipse {
  type: RegionType;
  /** Pixels in the region. */
  area: number;
  /** Its first pixel in reading order. */
  first: [x: number, y: number];
}

export function conicOf({ major, minor, angle }: Omit<Ellipse, 'x' | 'y'>): Conic {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return {
    A: (cos / major) ** 2 + (sin / minor) ** 2,
    B: sin * cos * (1 / major ** 2 - 1 / minor ** 2),
    C: (sin / major) ** 2 + (cos / minor) ** 2,
  };
}

/** Keeps a half-axis of 13.9999999 from being rounded down to 13. */
const ROUNDING_GUARD = 1e-6;

/** The literature's `x0 y0 A B C type`, whose half-axes are rounded down. If that leaves none, five are NaN. */
export function featureRow({ x, y, major, minor, angle, type }: RegionEllipse): number[] {
  const code = REGION_TYPES.indexOf(type) + 1;
  const whole = { major: Math.floor(major + ROUNDING_GUARD), minor: Math.floor(minor + ROUNDING_GUARD), angle };
  if (whole.minor === 0) return [NaN, NaN, NaN, NaN, NaN, code];
  const { A, B, C } = conicOf(whole);
  return [x, y, A, B, C, code];
}

function ellipsesOf(
  mask: Mask,
  type: RegionType,
  { fit = 'moments', connectivity = 4 }: EllipseOptions,
): RegionEllipse[] {
  const components = labelComponents(mask, { connectivity: fit === 'moments' ? connectivity : 8 });
  return splitComponents(components).map((runs, label) => {
    const first: [number, number] = [runs[1], runs[0]];
    let ellipse: Ellipse | null = null;
    if (fit === 'min-rect') ellipse = fitByRectangle(runs);
    else if (fit === 'least-squares') ellipse = fitByLeastSquares(boundaryCorners(mask, first));
    return { ...(ellipse ?? fitByMoments(runs)), type, area: components.areas[label], first };
  });
}

/** One ellipse for each component, by type and then in reading order. */
export function regionEllipses(regions: Partial<Regions>, options: EllipseOptions = {}): RegionEllipse[] {
  return REGION_TYPES.flatMap((type) => (regions[type] ? ellipsesOf(regions[type], type, options) : []));
}
