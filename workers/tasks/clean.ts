import { pickColour, type WandOptions } from '../../src/core/clean/colourWand';
import { FINDERS, type FinderId } from '../../src/core/clean/finders';
import { nearestInk, pickComponents } from '../../src/core/clean/pick';
import { stampMatches } from '../../src/core/clean/template';
import { columnGeometry } from '../../src/core/document/columns';
import { carryRuns } from '../../src/core/document/transform';
import type { Job } from '../../src/core/job';
import type { Mask } from '../../src/core/raster/image';
import { runsWithin } from '../../src/core/raster/label';
import { componentsTouching } from '../../src/core/raster/masks';
import { intersectRuns, subtractRuns, unionRuns } from '../../src/core/raster/runAlgebra';
import type { Runs } from '../../src/core/raster/runs';
import { type Box, pixelBox, type Point, wholeBox } from '../../src/core/space';
import { plotArea, type SelectionSource, sourceInk, sourcePixels, type Template, templateScores } from './cleanSource';
import type { TaskContext } from './task';

export { matchMap, partColours } from './cleanMaps';

type From<Params> = Params & { source: SelectionSource };
type Click = From<{ at: Point; reach: number }>;

function setAmong(mask: Mask, runs: Runs): Runs {
  if (runs.length === 0) return [];
  const rows = { ...wholeBox(mask), top: runs[0], bottom: runs[runs.length - 3] + 1 };
  return intersectRuns(runs, runsWithin(mask, rows));
}

export function* pickAt(context: TaskContext, { source, at, reach }: Click): Job<Runs> {
  const mask = yield* sourceInk(context, source);
  const ink = nearestInk(mask, at, reach);
  return ink ? pickComponents(mask, { left: ink.x, top: ink.y, right: ink.x, bottom: ink.y }) : [];
}

export function* pickWithin(context: TaskContext, { source, box }: From<{ box: Box }>): Job<Runs> {
  return pickComponents(yield* sourceInk(context, source), box, { whollyInside: true });
}

export function* pixelsAmong(context: TaskContext, { source, runs }: From<{ runs: Runs }>): Job<Runs> {
  return setAmong(yield* sourcePixels(context, source), runs);
}

/** Whole features, if they have a pixel among the runs. */
export function* featuresTouching(context: TaskContext, { source, runs }: From<{ runs: Runs }>): Job<Runs> {
  const mask = yield* sourceInk(context, source);
  return componentsTouching(mask, setAmong(mask, runs));
}

export function* grownToFeatures(context: TaskContext, params: From<{ runs: Runs }>): Job<Runs> {
  return unionRuns(params.runs, yield* featuresTouching(context, params));
}

/** Everything in the frame but the runs. */
export function* pixelsOutside(context: TaskContext, { source, runs }: From<{ runs: Runs }>): Job<Runs> {
  const mask = yield* sourcePixels(context, source);
  return subtractRuns(runsWithin(mask, plotArea(context, mask)), runs);
}

export function* pixelsOfColour(context: TaskContext, { source, at, reach, ...wand }: Click & WandOptions): Job<Runs> {
  const { pipeline, document } = context;
  const among = yield* sourcePixels(context, source);
  const seed = nearestInk(among, at, reach);
  if (!seed) return [];
  const image = source === 'greys' ? (yield* pipeline.ink(document)).darkness : yield* pipeline.picture(document);
  return yield* pickColour(image, among, wand.connected ? wholeBox(among) : plotArea(context, among), seed, wand);
}

export function* templateMatches(context: TaskContext, params: Template & { threshold: number }): Job<Runs> {
  const scores = yield* templateScores(context, params);
  const ink = yield* sourceInk(context, params.source);
  const template = pixelBox(params.box, ink);
  return setAmong(ink, yield* stampMatches(scores, ink, template, plotArea(context, ink), params.threshold));
}

export function* strokeWidth({ pipeline, document }: TaskContext): Job<number> {
  return (yield* pipeline.ink(document)).strokeWidth;
}

export function* foundPixels(
  context: TaskContext,
  params: { finder: FinderId; values: Record<string, number> },
): Job<Runs> {
  const { pipeline, document } = context;
  const { frame } = document;
  if (!frame) return [];
  const ink = yield* pipeline.ink(document);
  const { mask } = yield* pipeline.cleaned(document);
  const columns = document.columns.map((_, index) => columnGeometry(document, index));
  return yield* FINDERS[params.finder].find({ ink, mask, strokeWidth: ink.strokeWidth, frame, columns }, params.values);
}

/** Where the pixels of a stored edit lie on the picture as it is turned now. */
export function* cleanupPixels({ pipeline, document }: TaskContext, id: string): Job<Runs> {
  yield { stage: 'Finding the edit', done: 0 };
  const cleanup = document.cleanups.find((one) => one.id === id);
  return cleanup ? carryRuns(cleanup.runs, cleanup.transform, document.transform, pipeline.source) : [];
}
