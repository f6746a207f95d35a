import type { ProjectDocument } from '../document/document';
import type { Job, Progress } from '../job';
import type { Models } from '../page/models';
import type { Pipeline } from '../pipeline/pipeline';
import type { Box } from '../space';

/** What a stage of detection works with. */
export interface DetectContext {
  pipeline: Pipeline;
  document: ProjectDocument;
  models(): Promise<Models>;
  run<T>(job: Job<T>): Promise<T>;
  report(progress: Progress): void;
}

/** The box that names and scales lie around: the frame, or the stack of panels that it is one of. */
export function labelledBox(frame: Box, { detection: { stack } }: ProjectDocument): Box {
  const middle = (frame.top + frame.bottom) / 2;
  return stack && middle > stack.top && middle < stack.bottom ? { ...frame, ...stack } : frame;
}
