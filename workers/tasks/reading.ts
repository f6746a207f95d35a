import type { DetectContext } from '../../src/core/detect/context';
import type { ProjectDocument } from '../../src/core/document/document';
import { type PackedReading, packReading } from '../../src/core/document/packedReading';
import { NO_READING } from '../../src/core/document/reading';
import type { Job } from '../../src/core/job';
import { withAllKept } from '../../src/core/pipeline/keeping';
import { show } from '../openFiles';
import type { TaskContext } from './task';

export function* read({ pipeline, document }: TaskContext): Job<PackedReading> {
  return packReading(yield* pipeline.reading(document));
}

/** The project with a reading kept for each of its parts. */
export function keptProject({ document, run }: DetectContext): Promise<ProjectDocument> {
  return withAllKept(document, async (part) => {
    if (part.columns.length === 0) return NO_READING;
    const { pipeline } = await show(part.source, document.parts !== undefined);
    return run(pipeline.reading(part));
  });
}
