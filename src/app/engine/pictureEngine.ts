import { proxy } from 'comlink';
import type { PageInfo, PictureWorker, TaskRequest } from '../../../workers/picture';
import type { Progress } from '../../core/job';
import type { PageChoice } from '../../formats/image/common/pages';
import { abortError } from './abort';
import { type Connection, connect, WorkerCrash } from './connection';
import { recognise } from './ocr';

/** Jobs yield many times a second. Stopping the worker loses its caches, so a slow machine gets ample time first. */
export const STOP_GRACE_MS = 4000;

/** Ends a worker for the sake of one stuck job. The other jobs are not at fault, and run again. */
class Restart extends Error {}

/** Runs tasks on one picture, in a worker that is replaced, and given the picture again, whenever it has ended. */
export class PictureEngine {
  /** Known once the file is open. */
  pageCount = 0;
  private session: { connection: Connection<PictureWorker>; opened: Promise<number> } | null = null;
  private closed = false;
  private lastJobId = 0;

  constructor(readonly file: Blob) {}

  /** Finds the file's pages; an InputError says why it is no picture. */
  async open(): Promise<void> {
    this.pageCount = await this.liveSession().opened;
  }

  async showPage({ page, dpi }: PageChoice): Promise<PageInfo> {
    return (await this.ready()).call((remote) => remote.showPage({ page, dpi }));
  }

  async thumbnail(page: number): Promise<Blob> {
    return (await this.ready()).call((remote) => remote.thumbnail(page));
  }

  /** Rejects as soon as `signal` aborts, so no answer is ever seen after that. */
  run(request: TaskRequest, signal: AbortSignal, onProgress: (progress: Progress) => void): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const abort = (): void => reject(abortError());
      if (signal.aborted) return abort();
      signal.addEventListener('abort', abort);
      const attempt = (): Promise<unknown> => this.runAcrossRestarts(request, signal, onProgress);
      void attempt()
        // A crash takes every running job with it, so each gets one more try in a new worker.
        .catch((error: unknown) => (error instanceof WorkerCrash ? attempt() : Promise.reject(error)))
        .then(resolve, reject)
        .finally(() => signal.removeEventListener('abort', abort));
    });
  }

  close(): void {
    this.closed = true;
    this.session?.connection.end(abortError());
  }

  private liveSession(): { connection: Connection<PictureWorker>; opened: Promise<number> } {
    if (this.closed) throw abortError();
    if (!this.session || this.session.connection.ended) {
      const connection = connect<PictureWorker>(
        new Worker(new URL('../../../workers/picture.ts', import.meta.url), { type: 'module' }),
      );
      const opened = connection.call((remote) => remote.open(this.file, proxy(recognise)));
      // A worker without its picture is of no use to the next call.
      opened.catch(() => connection.end(abortError()));
      this.session = { connection, opened };
    }
    return this.session;
  }

  private async ready(): Promise<Connection<PictureWorker>> {
    const { connection, opened } = this.liveSession();
    await opened;
    return connection;
  }

  private async runAcrossRestarts(
    request: TaskRequest,
    signal: AbortSignal,
    onProgress: (progress: Progress) => void,
  ): Promise<unknown> {
    while (!signal.aborted) {
      const connection = await this.ready();
      if (signal.aborted) break;
      const id = ++this.lastJobId;
      let deadline: ReturnType<typeof setTimeout> | undefined;
      const cancel = (): void => {
        // If this fails the worker has ended, and the job with it.
        connection.call((remote) => remote.cancel(id)).catch(() => {});
        deadline = setTimeout(() => connection.end(new Restart()), STOP_GRACE_MS);
      };
      signal.addEventListener('abort', cancel);
      try {
        return await connection.call((remote) => remote.run(id, request, proxy(onProgress)));
      } catch (error) {
        if (!(error instanceof Restart)) throw error;
      } finally {
        clearTimeout(deadline);
        signal.removeEventListener('abort', cancel);
      }
    }
    throw abortError();
  }
}
