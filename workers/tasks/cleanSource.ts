import { correlate } from '../../src/core/clean/template';
import type { Job } from '../../src/core/job';
import { oncePer } from '../../src/core/memo';
import { Stage } from '../../src/core/pipeline/stage';
import type { GreyImage, Mask } from '../../src/core/raster/image';
import { type Box, pixelBox, type Size, wholeBox } from '../../src/core/space';
import type { TaskContext } from './task';

/** What the tools select from. `greys` is the ink that is left, compared by darkness; `picture` includes paper. */
export type SelectionSource = 'ink' | 'greys' | 'picture' | 'removed';

export interface Template {
  source: SelectionSource;
  box: Box;
  partial: boolean;
}

/** The whole pixels of the frame, or of the picture while there is none. */
export function plotArea({ document }: TaskContext, size: Size): Box {
  return pixelBox(document.frame ?? wholeBox(size), size);
}

/** The ink whose connected parts are the source's features. */
export function* sourceInk({ pipeline, document }: TaskContext, source: SelectionSource): Job<Mask> {
  const { mask: found } = yield* pipeline.ink(document);
  const { mask: left } = yield* pipeline.cleaned(document);
  if (source === 'removed') return { ...found, bits: found.bits.map((bit, at) => bit & ~left.bits[at]) };
  return source === 'picture' ? found : left;
}

/** The pixels that can be selected. */
export function* sourcePixels(context: TaskContext, source: SelectionSource): Job<Mask> {
  const ink = yield* sourceInk(context, source);
  return source === 'picture' ? { ...ink, bits: new Uint8Array(ink.bits.length).fill(1) } : ink;
}

/** By the cleaned ink that they were made from, so that moving the threshold correlates nothing again. */
const correlations = oncePer<object, Stage<GreyImage>>(() => new Stage());

export function* templateScores(context: TaskContext, { source, box, partial }: Template): Job<GreyImage> {
  const { pipeline, document } = context;
  const stage = correlations(yield* pipeline.cleaned(document));
  return yield* stage.get([source, box, partial], function* () {
    const { darkness } = yield* pipeline.ink(document);
    const { bits } = yield* sourceInk(context, source);
    const graded = source === 'greys' || source === 'picture';
    const data = graded ? darkness.data.map((grey, at) => grey * bits[at]) : bits;
    return yield* correlate({ ...darkness, data }, pixelBox(box, darkness), partial);
  });
}
