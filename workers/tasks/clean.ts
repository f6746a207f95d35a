import { findAxes } from '../../src/core/clean/findAxes';
import { findZoneLines } from '../../src/core/clean/findZoneLines';
import { pickComponents } from '../../src/core/clean/pick';
import type { Job } from '../../src/core/job';
import { columnGeometry } from '../../src/core/project/columns';
import type { Mask } from '../../src/core/raster/image';
import type { Runs } from '../../src/core/raster/runs';
import { type Box, pixelBox, type Point } from '../../src/core/space';
import type { TaskContext } from './task';

function nearestInk(mask: Mask, at: Point, reach: number): Point | null {
  const box = pixelBox({ left: at.x - reach, top: at.y - reach, right: at.x + reach, bottom: at.y + reach }, mask);
  let nearest: Point | null = null;
  let least = Infinity;
  for (let y = box.top; y < box.bottom; y++) {
    for (let x = box.left; x < box.right; x++) {
      const distance = mask.bits[y * mask.width + x] ? Math.hypot(x + 0.5 - at.x, y + 0.5 - at.y) : Infinity;
      if (distance < least) [nearest, least] = [{ x, y }, distance];
    }
  }
  return nearest;
}

/** The one feature nearest to a click, so that a hairline need not be hit exactly. */
export function* pickAt({ pipeline, document }: TaskContext, { at, reach }: { at: Point; reach: number }): Job<Runs> {
  const { mask } = yield* pipeline.cleaned(document);
  const ink = nearestInk(mask, at, reach);
  return ink ? pickComponents(mask, { left: ink.x, top: ink.y, right: ink.x, bottom: ink.y }) : [];
}

export function* pickWithin({ pipeline, document }: TaskContext, box: Box): Job<Runs> {
  const { mask } = yield* pipeline.cleaned(document);
  return pickComponents(mask, box, { whollyInside: true });
}

function* findLines({ pipeline, document }: TaskContext, find: typeof findAxes): Job<Runs> {
  if (!document.frame) return [];
  const ink = yield* pipeline.ink(document);
  const { mask } = yield* pipeline.cleaned(document);
  const columns = document.columns.map((_, index) => columnGeometry(document, index));
  return yield* find(ink, mask, document.frame, columns);
}

export function axisPixels(context: TaskContext): Job<Runs> {
  return findLines(context, findAxes);
}

export function zoneLinePixels(context: TaskContext): Job<Runs> {
  return findLines(context, findZoneLines);
}
