import type { Curve } from './curve';
import { type Segment, SegmentFitter } from './segment';

interface Filled {
  edges: Float32Array[];
  noise: number;
  segments: Map<number, Segment[]>;
}

/** The latest table of many curves, under the edges of its first and of its last, one of which outlives any one edit. */
const LATEST = new WeakMap<Float32Array, Filled>();

/**
 * The segments of curves that share a pen, and so have them on the same rows: one look-up finds them all. After an
 * edit, only those of the curves that were traced again are fetched anew.
 */
export class SegmentTable {
  private readonly segments = new Map<number, Segment[]>();
  private readonly earlier: Map<number, Segment[]> | undefined;
  /** The curves that the earlier table does not have in the same place. */
  private readonly changed: number[];

  constructor(
    readonly curves: readonly Curve[],
    private readonly fitter: SegmentFitter,
  ) {
    const edges = curves.map((curve) => curve.edges);
    const ends = curves.length > 1 ? [edges[0], edges[edges.length - 1]] : [];
    const latest = ends
      .map((end) => LATEST.get(end))
      .find((one) => one?.noise === fitter.noise && one.edges.length === edges.length);
    this.earlier = latest?.segments;
    this.changed = [...edges.keys()].filter((c) => edges[c] !== latest?.edges[c]);
    for (const end of ends) LATEST.set(end, { edges, noise: fitter.noise, segments: this.segments });
  }

  /** In the order of the curves. */
  between(top: number, bottom: number): Segment[] {
    const { curves, fitter } = this;
    const key = fitter.rowsKey(curves[0], top, bottom);
    if (curves.length === 1) return [fitter.over(curves[0], key)];
    let found = this.segments.get(key);
    if (found) return found;
    found = this.earlier?.get(key)?.slice();
    if (found) for (const c of this.changed) found[c] = fitter.over(curves[c], key);
    found ??= curves.map((curve) => fitter.over(curve, key));
    this.segments.set(key, found);
    return found;
  }
}
