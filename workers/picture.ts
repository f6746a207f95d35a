import { expose, type Remote, releaseProxy } from 'comlink';
import type { Job, Progress } from '../src/core/job';
import type { ProjectDocument } from '../src/core/project/document';
import { Pipeline } from '../src/core/project/pipeline';
import type { Size } from '../src/core/space';
import { decodeImage } from '../src/formats/image/decodeImage';
import { driveJob } from './driveJob';
import * as tasks from './tasks';
import type { Task } from './tasks/task';
import { makeThumbnail } from './thumbnail';

type Tasks = typeof tasks;
export type TaskName = keyof Tasks;
/** Undefined for a task that takes none. */
export type TaskParams<Name extends TaskName> = Parameters<Tasks[Name]>[1];
export type TaskResult<Name extends TaskName> = ReturnType<Tasks[Name]> extends Job<infer T> ? Awaited<T> : never;

export interface TaskRequest {
  name: TaskName;
  params: unknown;
  document: ProjectDocument;
}

type Report = (progress: Progress) => void;

let opened: Pipeline | null = null;
const running = new Map<number, AbortController>();

function openPipeline(): Pipeline {
  if (!opened) throw new Error('No picture is open.');
  return opened;
}

const pictureWorker = {
  async open(file: Blob): Promise<Size> {
    const image = await decodeImage(new Uint8Array(await file.arrayBuffer()));
    opened = new Pipeline(image);
    return { width: image.width, height: image.height };
  },

  thumbnail(): Promise<Blob> {
    return makeThumbnail(openPipeline().source);
  },

  async run(id: number, { name, params, document }: TaskRequest, report: Report): Promise<unknown> {
    const controller = new AbortController();
    running.set(id, controller);
    try {
      const task = tasks[name] as Task<unknown, unknown>;
      return await driveJob(task({ pipeline: openPipeline(), document }, params), controller.signal, report);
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
