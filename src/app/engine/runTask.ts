import type { TaskName, TaskParams, TaskResult } from '../../../workers/picture';
import type { ProjectDocument } from '../../core/document/document';
import type { Progress } from '../../core/job';
import { useOwnTaxa } from '../store/ownTaxa';
import { currentDocument } from '../store/project';
import { abortError } from './abort';
import { trackJob } from './jobs';
import type { PictureEngine } from './pictureEngine';

export interface RunOptions {
  signal?: AbortSignal;
  onProgress?(progress: Progress): void;
  /** The current document unless given. */
  document?: ProjectDocument;
  /** Keeps routine work, such as tiles, out of the progress display and out of reach of its Cancel. */
  background?: boolean;
}

/** These run all the time and need only the open part's pixels and layout. The rest can take long to copy to the worker. */
const ROUTINE: readonly TaskName[] = ['tile', 'read'];

/** The worker still has to know that there are other parts, whose page it then keeps. */
function withoutReadings({ kept: _kept, parts, ...part }: ProjectDocument): ProjectDocument {
  return { ...part, ...(parts && { parts: { before: [], after: [] } }) };
}

let engine: PictureEngine | null = null;

/** Sends all later tasks to this picture, and aborts those of the one before. */
export function switchEngine(next: PictureEngine | null): void {
  engine?.close();
  engine = next;
}

/** Runs a function of `workers/tasks` on the open picture. When cancelled it rejects with an error that `isAbort`. */
export function runTask<Name extends TaskName>(
  name: Name,
  params: TaskParams<Name>,
  options: RunOptions = {},
): Promise<TaskResult<Name>> {
  const { document = currentDocument(), signal = new AbortController().signal } = options;
  const work = async (stop: AbortSignal, report?: (progress: Progress) => void): Promise<TaskResult<Name>> => {
    if (!engine) throw abortError();
    const request = ROUTINE.includes(name)
      ? { name, params, document: withoutReadings(document) }
      : { name, params, document, ownTaxa: useOwnTaxa.getState().taxa };
    const result = await engine.run(request, stop, (progress) => {
      if (stop.aborted) return;
      report?.(progress);
      options.onProgress?.(progress);
    });
    return result as TaskResult<Name>;
  };
  return options.background ? work(signal) : trackJob('Working', work, signal);
}
