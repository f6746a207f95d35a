import { expose, type Remote, releaseProxy } from 'comlink';
import type { ProjectDocument } from '../src/core/document/document';
import type { Job, Progress } from '../src/core/job';
import type { Size } from '../src/core/space';
import type { Reference } from '../src/formats/article/articleText';
import { articleReference, type Prospect, prospectOf } from '../src/formats/article/survey';
import { loadModels, preloadModels } from '../src/models/load';
import { driveJob } from './driveJob';
import { addFile, alreadyShown, type Place, pagesOf, pagesWith, show } from './openFiles';
import { startHelper } from './startHelper';
import * as tasks from './tasks';
import type { Task } from './tasks/task';
import { makeThumbnail, THUMBNAIL_SIDE } from './thumbnail';

type Tasks = typeof tasks;
export type TaskName = keyof Tasks;
/** Undefined for a task that takes none. */
export type TaskParams<Name extends TaskName> = Parameters<Tasks[Name]>[1];
export type TaskResult<Name extends TaskName> =
  ReturnType<Tasks[Name]> extends Job<infer T> ? Awaited<T> : Awaited<ReturnType<Tasks[Name]>>;

export interface TaskRequest {
  name: TaskName;
  params: unknown;
  document: ProjectDocument;
  /** Left out of the tasks that run all the time and read no names, since the list can be long. */
  ownTaxa?: readonly string[];
}

type Report = (progress: Progress) => void;

export interface PageInfo {
  size: Size;
  dpi: number | null;
}

const running = new Map<number, AbortController>();
const helper = startHelper();

const pictureWorker = {
  /** Returns the number of pages. */
  async open(file: Blob): Promise<number> {
    return pictureWorker.add(undefined, file);
  },

  /** Takes a further file of the project, and returns the number of its pages. */
  async add(id: string | undefined, file: Blob): Promise<number> {
    addFile(id, file);
    return (await pagesOf(id)).count;
  },

  preloadModels,

  async showPage(place: Place, inParts: boolean): Promise<PageInfo> {
    const { pipeline, dpi } = await show(place, inParts);
    return { size: { width: pipeline.source.width, height: pipeline.source.height }, dpi };
  },

  async impliedDpi(place: Place): Promise<number | null> {
    return (await pagesWith(place)).impliedDpi?.(place) ?? null;
  },

  async thumbnail(page: number, file?: string): Promise<Blob> {
    const shown = alreadyShown({ file, page });
    if (shown) return makeThumbnail((await shown).pipeline.source);
    const pages = await pagesWith({ file, page });
    return makeThumbnail(pages.preview?.(page, THUMBNAIL_SIDE) ?? (await pages.decode({ page, dpi: null })));
  },

  async prospect(page: number, file?: string): Promise<Prospect> {
    return prospectOf(await pagesWith({ file, page }), page);
  },

  async reference(file?: string): Promise<Reference> {
    return articleReference(await pagesOf(file));
  },

  async run(id: number, { name, params, document, ownTaxa = [] }: TaskRequest, report: Report): Promise<unknown> {
    const controller = new AbortController();
    running.set(id, controller);
    try {
      const task = tasks[name] as Task<unknown, unknown>;
      const { pipeline } = await show(document.source, document.parts !== undefined);
      const { signal } = controller;
      signal.throwIfAborted();
      const run = <T>(job: Job<T>): Promise<T> => driveJob(job, signal, report);
      const work = task({ pipeline, document, run, report, models: () => loadModels(ownTaxa, helper) }, params);
      if (!(work instanceof Promise)) return await run(work);
      // Waiting for the model to load must not pass for being stuck, which would end this worker.
      const aborted = new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)));
      return await Promise.race([work, aborted]);
    } finally {
      running.delete(id);
      (report as Remote<Report>)[releaseProxy]();
    }
  },

  cancel(id: number): void {
    running.get(id)?.abort();
  },
};

export type PictureWorker = typeof pictureWorker;

expose(pictureWorker);
