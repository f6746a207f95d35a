import type { ColumnGeometry } from '../document/drawing';
import type { Job } from '../job';
import type { Mask } from '../raster/image';
import type { InkMap } from '../raster/ink';
import { frameSlack } from '../raster/lines/verticalLines';
import type { Runs } from '../raster/runs';
import type { Box, Size } from '../space';
import { bareCuts, findLevelRules, type LevelRule, shareInked } from './levelRules';
import { runsOfCuts } from './rule';

export interface LineOptions {
  /** The share of the frame's width, or height, along which a line must have ink. */
  minShare: number;
  /** In pixels. */
  minWidth: number;
  maxWidth: number;
}

const ROWS_PER_STEP = 256;

function* transposed(plane: Uint8Array, { width, height }: Size): Job<Uint8Array> {
  const turned = new Uint8Array(plane.length);
  for (let y = 0; y < height; y++) {
    if (y % ROWS_PER_STEP === 0) yield { stage: 'Finding lines', done: y / height };
    for (let x = 0; x < width; x++) turned[x * height + y] = plane[y * width + x];
  }
  return turned;
}

function* longRules(
  ink: InkMap,
  mask: Mask,
  box: Box,
  { minShare, minWidth, maxWidth }: LineOptions,
): Job<LevelRule[]> {
  const rules = yield* findLevelRules(ink, mask, box, maxWidth, maxWidth);
  return rules.filter((rule) => rule.thickness >= minWidth && shareInked(rule, box.left, box.right) >= minShare);
}

/** Thin level lines, whatever the columns. A row of wide curves is not thin, and where data meets a line it is kept. */
export function* findHorizontalRules(ink: InkMap, mask: Mask, frame: Box, options: LineOptions): Job<Runs> {
  return runsOfCuts((yield* longRules(ink, mask, frame, options)).flatMap(bareCuts), false);
}

/** Thin upright lines, such as a grid. Baselines hold the smallest values, and are left to `findYAxes`. */
export function* findVerticalRules(
  ink: InkMap,
  mask: Mask,
  frame: Box,
  columns: readonly ColumnGeometry[],
  options: LineOptions,
): Job<Runs> {
  const size = { width: mask.height, height: mask.width };
  const darkness = { ...size, data: yield* transposed(ink.darkness.data, mask) };
  const turned = { ...size, bits: yield* transposed(mask.bits, mask) };
  const box = { left: frame.top, top: frame.left, right: frame.bottom, bottom: frame.right };
  const rules = yield* longRules({ ...ink, darkness }, turned, box, options);
  const free = rules.filter(({ across }) => columns.every(({ origin }) => Math.abs(across - origin) > frameSlack(ink)));
  return runsOfCuts(free.flatMap(bareCuts), true);
}
