import { type Remote, wrap } from 'comlink';
import { InputError } from '../../core/inputError';

/** The worker ended by itself, through no fault of any one call. */
export class WorkerCrash extends Error {}

/** One running worker. */
export interface Connection<Api> {
  /** Rejects if the worker ends first, where a bare comlink call would wait for ever. */
  call<T>(request: (remote: Remote<Api>) => Promise<T>): Promise<T>;
  /** Terminates the worker and rejects the calls in flight with `reason`. */
  end(reason: Error): void;
  readonly ended: boolean;
}

/** Comlink keeps an error's name but not its class. */
function restore(error: unknown): unknown {
  return error instanceof Error && error.name === 'InputError' ? new InputError(error.message) : error;
}

export function connect<Api>(worker: Worker): Connection<Api> {
  const remote = wrap<Api>(worker);
  const waiting = new Set<(reason: Error) => void>();
  let endedBy: Error | null = null;

  function end(reason: Error): void {
    endedBy ??= reason;
    worker.terminate();
    for (const reject of waiting) reject(endedBy);
    waiting.clear();
  }

  worker.addEventListener('error', ({ message }) => {
    end(new WorkerCrash(`The background worker stopped: ${message || 'it could not be loaded'}.`));
  });

  return {
    call: (request) =>
      new Promise((resolve, reject) => {
        if (endedBy) return reject(endedBy);
        waiting.add(reject);
        void request(remote)
          .then(resolve, (error: unknown) => reject(restore(error)))
          .finally(() => waiting.delete(reject));
      }),
    end,
    get ended(): boolean {
      return endedBy !== null;
    },
  };
}
