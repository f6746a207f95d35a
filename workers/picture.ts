import { expose, type Remote, releaseProxy } from 'comlink';
import type { ProjectDocument } from '../src/core/document/document';
import type { Job, Progress } from '../src/core/job';
import type { ReadText, TextReader } from '../src/core/page/textReader';
import { Pipeline } from '../src/core/pipeline/pipeline';
import type { Size } from '../src/core/space';
import { checkPage, type PageChoice, type Pages } from '../src/formats/image/common/pages';
import { openPages } from '../src/formats/image/decodeImage';
import { driveJob } from './driveJob';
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

interface ShownPage extends PageChoice {
  decoded: Promise<{ pipeline: Pipeline; dpi: number | null }>;
}

let pages: Pages | null = null;
let reader: TextReader | null = null;
let shown: ShownPage | null = null;
const running = new Map<number, AbortController>();

function pagesWith(page: number): Pages {
  if (!pages) throw new Error('No picture is open.');
  checkPage(page, pages.count);
  return pages;
}

/** Every task names its page through its document, so none can run on the pixels of another. */
function show({ page, dpi }: PageChoice): ShownPage['decoded'] {
  if (shown?.page === page && shown.dpi === dpi) return shown.decoded;
  const decoded = Promise.resolve(pagesWith(page).decode({ page, dpi })).then((image) => {
    // From here on the document names the resolution that was chosen.
    next.dpi = image.dpi;
    return { pipeline: new Pipeline(image), dpi: image.dpi };
  });
  const next: ShownPage = { page, dpi, decoded };
  shown = next;
  return decoded;
}

/** A line at a time, so that a cancelled job leaves little behind in the worker that reads them. */
function cancellableReader(signal: AbortSignal): TextReader {
  return async (requests) => {
    const texts: ReadText[] = [];
    for (const request of requests) {
      signal.throwIfAborted();
      if (!reader) throw new Error('No picture is open.');
      texts.push(...(await reader([request])));
    }
    return texts;
  };
}

const pictureWorker = {
  /** Returns the number of pages. */
  async open(file: Blob, recognise: TextReader): Promise<number> {
    reader = recognise;
    pages = await openPages(new Uint8Array(await file.arrayBuffer()));
    return pages.count;
  },

  async showPage(choice: PageChoice): Promise<PageInfo> {
    const { pipeline, dpi } = await show(choice);
    return { size: { width: pipeline.source.width, height: pipeline.source.height }, dpi };
  },

  async thumbnail(page: number): Promise<Blob> {
    if (shown?.page === page) return makeThumbnail((await shown.decoded).pipeline.source);
    const file = pagesWith(page);
    return makeThumbnail(file.preview?.(page, THUMBNAIL_SIDE) ?? (await file.decode({ page, dpi: null })));
  },

  async run(id: number, { name, params, document, ownTaxa = [] }: TaskRequest, report: Report): Promise<unknown> {
    const controller = new AbortController();
    running.set(id, controller);
    try {
      const task = tasks[name] as Task<unknown, unknown>;
      const { pipeline } = await show(document.source);
      const { signal } = controller;
      signal.throwIfAborted();
      const run = <T>(job: Job<T>): Promise<T> => driveJob(job, signal, report);
      const work = task({ pipeline, document, run, report, ownTaxa, recognise: cancellableReader(signal) }, params);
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
