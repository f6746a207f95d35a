import type { Job } from '../../src/core/job';
import { readColumns } from '../../src/core/project/columns';
import { type Candidate, findCandidates } from '../../src/core/samples/candidates';
import type { TaskContext } from './task';

export function* sampleCandidates({ pipeline, document }: TaskContext): Job<Candidate[]> {
  return findCandidates(yield* pipeline.reading(document), readColumns(document));
}
