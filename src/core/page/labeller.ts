import type { Job } from '../job';
import type { GreyImage } from '../raster/image';
import { CELL, LABELS } from './labels';
import { type Direction, type Network, ONE, type Scores } from './network';

/** What the labeller says of some rows of cells. `LabelMap` describes the numbers. */
export interface Cells {
  /** In the order of `LABELS`. */
  planes: Uint8Array[];
  measures: Int16Array[];
}

/** Another thread at work on a picture, which runs `stripsFromBelow`. */
export interface Help {
  /** Its next strip, if that has arrived. */
  take(): Cells | undefined;
  stop(): void;
}

export interface Labeller {
  /** Jobs take turns, so each needs a network to itself. Making one costs more than its first strips do. */
  idle: Network[];
  newNetwork(): Network;
  askForHelp?: (picture: GreyImage) => Help;
}

/** The labeller halves a picture five times, so its sides are multiples of this. It is labelled in strips so high. */
export const STRIP = 32;
const MEASURES = 5;
const TEXT = LABELS.indexOf('text');

const ROOTS = Int16Array.from({ length: 256 }, (_, level) => Math.round(ONE * Math.sqrt(level / 256)));
/** By the score in sixteenths, from -8 to 8. */
const PROBABILITIES = Uint8Array.from({ length: 256 }, (_, i) => Math.round(255 / (1 + Math.exp((127.5 - i) / 16))));
/** Below this score, which most cells have for most labels, the probability rounds to 0. */
const LEAST_SCORE = 16 * (PROBABILITIES.findIndex((probability) => probability > 0) - 128);

const cellsPerStrip = ({ width }: GreyImage): number => (width * STRIP) / CELL ** 2;

function newCells(count: number): Cells {
  return {
    planes: LABELS.map(() => new Uint8Array(count)),
    measures: Array.from({ length: MEASURES }, () => new Int16Array(count)),
  };
}

function scoresOf(network: Network, { width, height, data }: GreyImage, direction: Direction): Scores {
  const roots = new Int16Array(width);
  const row = (y: number): Int16Array => {
    for (let x = 0, at = y * width; x < width; x++, at++) roots[x] = ROOTS[data[at]];
    return roots;
  };
  return network.run({ width, height, row }, direction);
}

/** Each step of a row of scores holds two by two cells. The upper left one of the first step is `first`. */
function unpackRow(row: Int16Array, steps: number, { planes, measures }: Cells, first: number): void {
  const perCell = row.length / steps / 4;
  const count = planes.length;
  for (let quarter = 0, at = 0; at < row.length; quarter++, at += perCell) {
    const cell = first + 2 * (quarter >> 2) + (quarter & 1) + (quarter & 2) * steps;
    for (let label = 0; label < count; label++) {
      const score = row[at + label];
      if (score >= LEAST_SCORE) planes[label][cell] = PROBABILITIES[Math.min(255, (score >> 4) + 128)];
    }
    if (planes[TEXT][cell] > 0) for (let k = 0; k < MEASURES; k++) measures[k][cell] = row[at + count + k];
  }
}

function unpackStrip(scores: Scores, strip: number, direction: Direction, cells: Cells, first: number): void {
  const rows = STRIP / CELL / 2;
  for (let i = 0; i < rows; i++) {
    const row = direction === 'down' ? i : rows - 1 - i;
    unpackRow(scores.row(strip * rows + row), scores.width, cells, first + 4 * row * scores.width);
  }
}

export function* stripsFromBelow({ idle, newNetwork }: Labeller, picture: GreyImage): Generator<Cells, void, void> {
  const network = idle.pop() ?? newNetwork();
  try {
    const scores = scoresOf(network, picture, 'up');
    for (let strip = picture.height / STRIP - 1; strip >= 0; strip--) {
      const cells = newCells(cellsPerStrip(picture));
      unpackStrip(scores, strip, 'up', cells, 0);
      yield cells;
    }
  } finally {
    idle.push(network);
  }
}

/**
 * Works down from the top until it meets the help that works up from the foot. It never waits, so help that is slow or
 * has failed costs nothing, and the numbers are integers, so they are the same wherever the two meet.
 */
export function* labelCells({ idle, newNetwork, askForHelp }: Labeller, picture: GreyImage): Job<Cells> {
  const help = askForHelp?.(picture);
  const network = idle.pop() ?? newNetwork();
  try {
    const [strips, perStrip] = [picture.height / STRIP, cellsPerStrip(picture)];
    const cells = newCells(strips * perStrip);
    const scores = scoresOf(network, picture, 'down');
    for (let top = 0, bottom = strips; top < bottom; ) {
      const given = help?.take();
      if (given) {
        const first = --bottom * perStrip;
        for (const [index, plane] of given.planes.entries()) cells.planes[index].set(plane, first);
        for (const [index, measure] of given.measures.entries()) cells.measures[index].set(measure, first);
      } else unpackStrip(scores, top, 'down', cells, top++ * perStrip);
      yield { stage: 'Looking at the page', done: 1 - (bottom - top) / strips };
    }
    return cells;
  } finally {
    help?.stop();
    idle.push(network);
  }
}
