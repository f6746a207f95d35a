import { expose } from 'comlink';
import { isProject, type Project, readProject } from '../src/formats/project';
import { readStraditize } from '../src/formats/straditize';

const savedWorkWorker = {
  /** Takes a project file or a straditize file. */
  async read(file: File): Promise<Project> {
    const bytes = new Uint8Array(await file.arrayBuffer());
    if (isProject(bytes)) return readProject(bytes);
    const { document, picture } = await readStraditize(bytes, file.name);
    return { document, original: picture };
  },
};

export type SavedWorkWorker = typeof savedWorkWorker;

expose(savedWorkWorker);
