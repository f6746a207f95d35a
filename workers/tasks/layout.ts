import type { Job } from '../../src/core/job';
import { proposeBaselines } from '../../src/core/layout/proposeBaselines';
import { proposeFrame } from '../../src/core/layout/proposeFrame';
import type { Box } from '../../src/core/space';
import type { TaskContext } from './task';

export function* frameProposal({ pipeline, document }: TaskContext): Job<Box | null> {
  return yield* proposeFrame(yield* pipeline.ink(document));
}

export function* baselineProposal({ pipeline, document }: TaskContext, { frame }: { frame: Box }): Job<number[]> {
  return yield* proposeBaselines(yield* pipeline.ink(document), frame);
}
