import type { Job } from '../../job';
import type { GreyImage } from '../../raster/image';
import { type Connectivity, labelComponents } from '../../raster/label';
import { thresholdMask } from './threshold';

/**
 * A union-find over the pixels, in a frame that is never set so that neighbours need no bounds check. An entry is 0
 * for an unset pixel, minus the area for a root, and otherwise the parent's place.
 */
class Flood {
  readonly stride: number;
  /** How many components there are of each of the least areas. */
  readonly counts: Int32Array;
  private readonly forest: Int32Array;
  private readonly neighbours: Int32Array;
  private readonly minAreas: Float64Array;

  constructor({ width, height }: GreyImage, connectivity: Connectivity, minAreas: readonly number[]) {
    const stride = width + 1;
    const corners = connectivity === 8 ? [-stride - 1, 1 - stride, stride - 1, stride + 1] : [];
    this.stride = stride;
    this.forest = new Int32Array(stride * (height + 2) + 1);
    this.neighbours = Int32Array.of(-1, -stride, 1, stride, ...corners);
    this.minAreas = Float64Array.from(minAreas);
    this.counts = new Int32Array(minAreas.length);
  }

  placeOf(x: number, y: number): number {
    return (y + 1) * this.stride + x + 1;
  }

  private tally(area: number, change: number): void {
    const { minAreas, counts } = this;
    for (let i = 0; i < minAreas.length; i++) if (area >= minAreas[i]) counts[i] += change;
  }

  /** Starts from whole components. Paper is most of a page, and so is never visited pixel by pixel. */
  begin(image: GreyImage, level: number, connectivity: Connectivity): void {
    const { count, runs, labels, areas } = labelComponents(thresholdMask(image, level), { connectivity });
    const roots = new Int32Array(count);
    for (let run = 0; run < labels.length; run++) {
      const start = this.placeOf(runs[3 * run + 1], runs[3 * run]);
      roots[labels[run]] ||= start;
      this.forest.fill(roots[labels[run]], start, start + runs[3 * run + 2] - runs[3 * run + 1]);
    }
    for (let label = 0; label < count; label++) {
      this.forest[roots[label]] = -areas[label];
      this.tally(areas[label], 1);
    }
  }

  add(places: Int32Array): void {
    const { forest, neighbours } = this;
    for (let i = 0; i < places.length; i++) {
      const place = places[i];
      let root = place;
      let area = 1;
      forest[place] = -1;
      for (let n = 0; n < neighbours.length; n++) {
        const neighbour = place + neighbours[n];
        if (forest[neighbour] === 0) continue;
        let other = neighbour;
        while (forest[other] > 0) other = forest[other];
        if (other !== neighbour) forest[neighbour] = other;
        if (other === root) continue;
        const otherArea = -forest[other];
        this.tally(otherArea, -1);
        // The smaller goes under the larger, which keeps every path short.
        if (otherArea >= area) {
          forest[root] = other;
          root = other;
        } else forest[other] = root;
        area += otherArea;
        forest[root] = -area;
      }
      this.tally(area, 1);
    }
  }
}

/** The pixels whose grey is in (low, high], by counting sort. Those of grey g are from `ends[g - 1]` to `ends[g]`. */
function sortByGrey(
  image: GreyImage,
  histogram: Uint32Array,
  low: number,
  high: number,
  flood: Flood,
): { places: Int32Array; ends: Int32Array } {
  const { width, height, data } = image;
  const ends = new Int32Array(256);
  let total = 0;
  for (let grey = low + 1; grey <= high; grey++) {
    ends[grey] = total;
    total += histogram[grey];
  }
  const places = new Int32Array(total);
  for (let y = 0; y < height && total > 0; y++) {
    const shift = flood.placeOf(0, y) - y * width;
    for (let at = y * width, end = at + width; at < end; at++) {
      const grey = data[at];
      if (grey <= high && grey > low) places[ends[grey]++] = at + shift;
    }
  }
  return { places, ends };
}

/**
 * For each least area, the number of components that reach it at each of the ascending `levels`. The components only
 * grow and merge as the level falls, so one flood gives them all, where labelling would start afresh each time.
 */
export function* countComponents(
  image: GreyImage,
  histogram: Uint32Array,
  levels: readonly number[],
  minAreas: readonly number[],
  connectivity: Connectivity,
): Job<number[][]> {
  const counts = minAreas.map(() => levels.map(() => 0));
  if (levels.length === 0) return counts;
  const last = levels.length - 1;
  const flood = new Flood(image, connectivity, minAreas);
  flood.begin(image, levels[last], connectivity);
  const { places, ends } = sortByGrey(image, histogram, levels[0], levels[last], flood);
  for (let i = last; i >= 0; i--) {
    yield { stage: 'Choosing a threshold', done: (last - i) / levels.length };
    for (let grey = levels[i] + 1; i < last && grey <= levels[i + 1]; grey++)
      flood.add(places.subarray(ends[grey - 1], ends[grey]));
    flood.counts.forEach((count, kind) => (counts[kind][i] = count));
  }
  return counts;
}
