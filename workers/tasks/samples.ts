import { readColumns } from '../../src/core/document/columns';
import type { Job } from '../../src/core/job';
import { type Candidate, findCandidates } from '../../src/core/read/samples/candidates';
import type { TaskContext } from './task';

export function* sampleCandidates({ pipeline, document }: TaskContext): Job<Candidate[]> {
  return findCandidates(yield* pipeline.reading(document), readColumns(document));
}
