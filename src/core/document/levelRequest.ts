import { calibrate } from './axis';
import type { ProjectDocument } from './document';

/** The document's sampling in working pixels, as a reader needs it. Levels run from top to bottom. */
export type LevelRequest =
  | { type: 'found' }
  /** These are the samples. Each gives a row, even outside the record. */
  | { type: 'samples'; ys: number[] }
  /** The curves through the found samples are read at those of these levels that lie within the record. */
  | { type: 'resample'; ys: number[] };

/** A finer step would only repeat what reading every pixel row gives. */
const MAX_LEVELS_PER_ROW = 10;

/** Sampling that needs depths falls back on the found samples until the depth axis is calibrated. */
export function levelRequest({ sampling, frame, depthAxis }: ProjectDocument): LevelRequest {
  if (!frame || sampling.type === 'found') return { type: 'found' };
  if (sampling.type === 'imported') return { type: 'samples', ys: sampling.ys.toSorted((a, b) => a - b) };
  if (sampling.type === 'rows') {
    const top = Math.floor(frame.top);
    return { type: 'resample', ys: Array.from({ length: Math.ceil(frame.bottom) - top }, (_, row) => top + row + 0.5) };
  }
  const depth = calibrate(depthAxis);
  if (!depth) return { type: 'found' };
  const toLevels = (depths: number[]): number[] =>
    [...new Set(depths)]
      .map(depth.toPixel)
      .filter(Number.isFinite)
      .sort((a, b) => a - b);
  if (sampling.type === 'depths')
    return { type: sampling.between ? 'resample' : 'samples', ys: toLevels(sampling.depths) };
  const ends = [frame.top, frame.bottom].map((y) => depth.toValue(y) / sampling.step);
  const first = Math.floor(Math.min(...ends));
  const count = Math.ceil(Math.max(...ends)) - first + 1;
  if (count > MAX_LEVELS_PER_ROW * (frame.bottom - frame.top)) return { type: 'resample', ys: [] };
  return { type: 'resample', ys: toLevels(Array.from({ length: count }, (_, i) => (first + i) * sampling.step)) };
}
