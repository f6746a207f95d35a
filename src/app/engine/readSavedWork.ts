import type { SavedWorkWorker } from '../../../workers/savedWork';
import type { Project } from '../../formats/project';
import { abortError } from './abort';
import { connect } from './connection';

/** The project in a project file or a straditize file. Its worker is used once, which frees what reading took. */
export async function readSavedWork(file: File, signal: AbortSignal): Promise<Project> {
  signal.throwIfAborted();
  const connection = connect<SavedWorkWorker>(
    new Worker(new URL('../../../workers/savedWork.ts', import.meta.url), { type: 'module' }),
  );
  const end = (): void => connection.end(abortError());
  signal.addEventListener('abort', end);
  try {
    return await connection.call((remote) => remote.read(file));
  } finally {
    signal.removeEventListener('abort', end);
    end();
  }
}
