import type { DetectContext } from '../../src/core/detect/context';
import type { ProjectDocument } from '../../src/core/document/document';
import type { Job } from '../../src/core/job';
import type { Pipeline } from '../../src/core/pipeline/pipeline';

/** What every task starts from: the open picture's pipeline, and the document as the page had it when it asked. */
export interface TaskContext {
  pipeline: Pipeline;
  document: ProjectDocument;
}

/** One that waits for text to be read is no job, and hands its jobs to the context's `run`. */
export type Task<Params, Result> = (context: DetectContext, params: Params) => Job<Result> | Promise<Result>;

/** `return transfer(result, [bitmap])` hands things over without a copy. The worker loses them: never list a cached one. */
export { transfer } from 'comlink';
