import { proxy } from 'comlink';
import type { Place } from '../../../workers/openFiles';
import type { PageInfo, PictureWorker, TaskRequest } from '../../../workers/picture';
import type { Progress } from '../../core/job';
import type { Reference } from '../../formats/article/articleText';
import type { Prospect } from '../../formats/article/survey';
import { abortError } from './abort';
import { type Connection, connect, WorkerCrash } from './connection';

/** Jobs yield many times a second. Stopping the worker loses its caches, so a slow machine gets ample time first. */
export const STOP_GRACE_MS = 4000;

/** Ends a worker for the sake of one stuck job. The other jobs are not at fault, and run again. */
class Restart extends Error {}

/** Runs tasks on one picture, in a worker that is replaced, and given the picture again, whenever it has ended. */
export class PictureEngine {
  /** By the id of the file, once it is open. */
  private readonly pageCounts = new Map<string | undefined, number>();
  private session: { connection: Connection<PictureWorker>; opened: Promise<void> } | null = null;
  private closed = false;
  private lastJobId = 0;

  /** `added` are the files of further parts, by their ids. */
  constructor(
    readonly file: Blob,
    public added: Record<string, Blob> = {},
  ) {}

  pageCount(file?: string): number {
    return this.pageCounts.get(file) ?? 1;
  }

  /** Finds the file's pages; an InputError says why it is no picture. */
  async open(): Promise<void> {
    await this.liveSession().opened;
  }

  /** Has the models fetched while the page is decoded. If that fails, detection says why. */
  expectDetection(): void {
    this.liveSession()
      .connection.call((remote) => remote.preloadModels())
      .catch(() => {});
  }

  /** An InputError says why it is no picture. */
  async add(id: string, file: Blob): Promise<void> {
    this.pageCounts.set(id, await (await this.ready()).call((remote) => remote.add(id, file)));
    this.added = { ...this.added, [id]: file };
  }

  async impliedDpi({ file, page, dpi }: Place): Promise<number | null> {
    return (await this.ready()).call((remote) => remote.impliedDpi({ file, page, dpi }));
  }

  async showPage({ file, page, dpi }: Place, inParts = false): Promise<PageInfo> {
    return (await this.ready()).call((remote) => remote.showPage({ file, page, dpi }, inParts));
  }

  async thumbnail(page: number, file?: string): Promise<Blob> {
    return (await this.ready()).call((remote) => remote.thumbnail(page, file));
  }

  async prospect(page: number, file?: string): Promise<Prospect> {
    return (await this.ready()).call((remote) => remote.prospect(page, file));
  }

  async reference(file?: string): Promise<Reference> {
    return (await this.ready()).call((remote) => remote.reference(file));
  }

  /** Rejects as soon as `signal` aborts, and neither an answer nor progress is seen after that. */
  run(request: TaskRequest, signal: AbortSignal, onProgress: (progress: Progress) => void): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const abort = (): void => reject(abortError());
      if (signal.aborted) return abort();
      signal.addEventListener('abort', abort);
      // Progress comes by a channel of its own, so it may arrive after the answer.
      let isOver = false;
      const report = (progress: Progress): void => {
        if (!isOver && !signal.aborted) onProgress(progress);
      };
      const attempt = (): Promise<unknown> => this.runAcrossRestarts(request, signal, report);
      void attempt()
        // A crash takes every running job with it, so each gets one more try in a new worker.
        .catch((error: unknown) => (error instanceof WorkerCrash ? attempt() : Promise.reject(error)))
        .finally(() => {
          isOver = true;
          signal.removeEventListener('abort', abort);
        })
        .then(resolve, reject);
    });
  }

  close(): void {
    this.closed = true;
    this.session?.connection.end(abortError());
  }

  private liveSession(): { connection: Connection<PictureWorker>; opened: Promise<void> } {
    if (this.closed) throw abortError();
    if (!this.session || this.session.connection.ended) {
      const connection = connect<PictureWorker>(
        new Worker(new URL('../../../workers/picture.ts', import.meta.url), { type: 'module' }),
      );
      const opened = connection.call(async (remote) => {
        this.pageCounts.set(undefined, await remote.open(this.file));
        for (const [id, file] of Object.entries(this.added)) this.pageCounts.set(id, await remote.add(id, file));
      });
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
