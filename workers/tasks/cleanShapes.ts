import { nearestInk } from '../../src/core/clean/pick';
import { indexShapes, type ShapeHistogram, type ShapeIndex, type ShapeSource } from '../../src/core/clean/shapeFilter';
import { similarFeatures } from '../../src/core/clean/similar';
import { InputError } from '../../src/core/inputError';
import type { Job } from '../../src/core/job';
import type { ShapeMeasure, ShapeRange } from '../../src/core/morphology/ink/settings';
import type { Runs } from '../../src/core/raster/runs';
import type { Point } from '../../src/core/space';
import { keptFor, type Scope, scopePatch } from './cleanScope';
import type { TaskContext } from './task';

interface Shapes {
  scope: Scope;
  source: ShapeSource;
}

const keptIndex = keptFor<ShapeIndex>();

function shapeIndex(context: TaskContext, { scope, source }: Shapes): Job<ShapeIndex> {
  return keptIndex(context, scope, source, function* () {
    return yield* indexShapes(yield* scopePatch(context, scope), source);
  });
}

export function* shapeHistogram(
  context: TaskContext,
  params: Shapes & { attribute: ShapeMeasure },
): Job<ShapeHistogram> {
  return (yield* shapeIndex(context, params)).histogram(params.attribute);
}

export function* shapePixels(context: TaskContext, params: Shapes & { range: ShapeRange }): Job<Runs> {
  return (yield* shapeIndex(context, params)).within(params.range);
}

/** The first pixel of the feature nearest to a click, so that two clicks on it give one point. Null on bare paper. */
export function* exampleAt(
  context: TaskContext,
  { scope, at, reach }: { scope: Scope; at: Point; reach: number },
): Job<Point | null> {
  const ink = nearestInk((yield* context.pipeline.cleaned(context.document)).mask, at, reach);
  if (!ink) return null;
  const index = yield* shapeIndex(context, { scope, source: 'features' });
  const feature = index.shapeAt(ink);
  if (feature < 0) throw new InputError('That ink reaches beyond where the search looks. Click a feature inside it.');
  const [y, x] = index.select((node) => node === feature);
  return { x, y };
}

/** `difference` is in percent. */
export function* similarPixels(
  context: TaskContext,
  { scope, examples, difference }: { scope: Scope; examples: Point[]; difference: number },
): Job<Runs> {
  const index = yield* shapeIndex(context, { scope, source: 'features' });
  const features = examples.map((at) => index.shapeAt(at));
  return similarFeatures(index, features, difference / 100);
}
