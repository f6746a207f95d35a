import type { Job } from '../../src/core/job';
import { type PackedReading, packReading } from '../packedReading';
import type { TaskContext } from './task';

export function* read({ pipeline, document }: TaskContext): Job<PackedReading> {
  return packReading(yield* pipeline.reading(document));
}
