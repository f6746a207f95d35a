import { cutPatch, type Patch } from '../../src/core/clean/patch';
import { InputError } from '../../src/core/inputError';
import type { Job } from '../../src/core/job';
import { oncePer } from '../../src/core/memo';
import { Stage } from '../../src/core/pipeline/stage';
import { type Box, pixelBox, wholeBox, widened } from '../../src/core/space';
import type { TaskContext } from './task';

/** Where a search looks. `frame` is the whole picture while there is none. */
export type Scope = 'frame' | 'picture' | Box;

/** The frame runs through the middle of its lines. A margin of this many strokes takes them in whole. */
const FRAME_MARGIN = 2;

export function* scopeBox({ pipeline, document }: TaskContext, scope: Scope): Job<Box> {
  const { mask, strokeWidth } = yield* pipeline.ink(document);
  const chosen = scope === 'frame' ? document.frame : scope;
  if (chosen === 'picture' || chosen === null) return wholeBox(mask);
  const margin = scope === 'frame' ? FRAME_MARGIN * strokeWidth : 0;
  const box = pixelBox(widened(chosen, margin), mask);
  if (box.right <= box.left || box.bottom <= box.top) throw new InputError('The box lies outside the picture.');
  return box;
}

export function* scopePatch(context: TaskContext, scope: Scope): Job<Patch> {
  const { pipeline, document } = context;
  const { darkness } = yield* pipeline.ink(document);
  const { mask } = yield* pipeline.cleaned(document);
  return cutPatch(darkness, mask, yield* scopeBox(context, scope));
}

type Kept<T> = (context: TaskContext, scope: Scope, inputs: unknown, compute: () => Job<T>) => Job<T>;

/** A place for one costly result, which lasts while the cleaned ink, the scope and the other inputs stay the same. */
export function keptFor<T>(): Kept<T> {
  const stageOf = oncePer<object, Stage<T>>(() => new Stage());
  return function* (context, scope, inputs, compute) {
    const stage = stageOf(yield* context.pipeline.cleaned(context.document));
    return yield* stage.get([yield* scopeBox(context, scope), inputs], compute);
  };
}
