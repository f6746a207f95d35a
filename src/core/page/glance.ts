import type { Job } from '../job';
import type { GreyImage } from '../raster/image';
import { componentBox, labelComponents, runsWithin } from '../raster/label';
import { areaOf, type Box, boxAround, overlap, wholeBox, widened } from '../space';
import { quantile, sum } from '../statistics';
import type { Labeller } from './labeller';
import { boxOfCells, cellsIn, cellsOf, DATA_LABELS, labelInk, type LabelMap, LIKELY, textHeightAt } from './labelMap';
import { labelShare } from './profile';

/** Something that looks like a diagram from afar. */
export interface Figure {
  /** Around its panels. */
  box: Box;
  /** Of the capitals around it. */
  textHeight: number;
  /** The likelihood that its depth runs from side to side. */
  lying: number;
  /** The mean direction of the text around it, as a vector with y upwards. */
  reading: { x: number; y: number };
}

/** The whole page is seen at about this many pixels, and never enlarged by more than that. */
const GLANCE = { pixels: 450_000, mostScale: 1.3 };
/** In cells: the least side of a figure, and the widest gap within one. */
const LEAST_SIDE = 12;
const WIDEST_GAP = 8;
/** A figure has at least this share of data ink. */
const LEAST_DATA = 0.004;
/** Its lettering lies within this share of its smaller side. */
const SURROUND = 0.2;
/** As a probability, of 255. */
const FAINTEST_TEXT = 101;

export function panelPatches(map: LabelMap): Box[] {
  const parts = labelComponents(cellsOf(map, 'panel', 128));
  return Array.from({ length: parts.count }, (_, label) => componentBox(parts, label))
    .filter((box) => areaOf(box) > LEAST_SIDE ** 2 / 2)
    .map((box) => boxOfCells(map, box));
}

/** Joins boxes for as long as any two belong together. */
export function mergeBoxes(boxes: readonly Box[], belong: (a: Box, b: Box) => boolean): Box[] {
  const merged: Box[] = [];
  for (let box of boxes) {
    for (
      let at = merged.findIndex((other) => belong(box, other));
      at >= 0;
      at = merged.findIndex((other) => belong(box, other))
    ) {
      box = boxAround([box, ...merged.splice(at, 1)]);
    }
    merged.push(box);
  }
  return merged;
}

/** Where the lettering of some panels begins. */
export function surroundings(box: Box): Box {
  return widened(box, SURROUND * Math.min(box.right - box.left, box.bottom - box.top));
}

export function describeFigure(map: LabelMap, box: Box): Figure {
  const runs = runsWithin(cellsOf(map, 'text', FAINTEST_TEXT), cellsIn(map, surroundings(box)));
  const text: number[] = [];
  for (let i = 0; i < runs.length; i += 3)
    for (let x = runs[i + 1]; x < runs[i + 2]; x++) text.push(runs[i] * map.width + x);
  const [x, y] = [0, 1].map((k) => sum(text.map((cell) => map.measures[k][cell])) / (text.length || 1));
  // Captions and titles are larger than the diagram's own lettering, and numbers may be smaller than its names.
  const [names, others] = [true, false].map((isName) =>
    text.filter((cell) => map.planes.heading[cell] > LIKELY === isName),
  );
  const heightOf = (cells: number[], share: number): number =>
    cells.length > text.length / 12
      ? quantile(
          cells.map((cell) => textHeightAt(map, cell)),
          share,
        )
      : Infinity;
  const textHeight = Math.min(heightOf(names, 0.4), 1.15 * heightOf(others, 0.2));
  return {
    box,
    textHeight: Number.isFinite(textHeight) ? textHeight : (box.bottom - box.top) / 40,
    lying: labelShare(map, ['lying'], box) / labelShare(map, ['panel'], box),
    reading: { x, y },
  };
}

export function glanceAt(labeller: Labeller, darkness: GreyImage): Job<LabelMap> {
  const scale = Math.min(GLANCE.mostScale, Math.sqrt(GLANCE.pixels / (darkness.width * darkness.height)));
  return labelInk(labeller, darkness, wholeBox(darkness), scale);
}

/** Largest first. */
export function findFigures(map: LabelMap): Figure[] {
  return mergeBoxes(panelPatches(map), (a, b) => overlap(widened(a, WIDEST_GAP * map.cell), b))
    .filter((box) => Math.min(box.right - box.left, box.bottom - box.top) > LEAST_SIDE * map.cell)
    .filter((box) => labelShare(map, DATA_LABELS, box) > LEAST_DATA)
    .sort((a, b) => areaOf(b) - areaOf(a))
    .map((box) => describeFigure(map, box));
}
