import type { Job } from '../../src/core/job';
import type { Reading } from '../../src/core/project/reading';
import type { TaskContext } from './task';

export function read({ pipeline, document }: TaskContext): Job<Reading> {
  return pipeline.reading(document);
}
