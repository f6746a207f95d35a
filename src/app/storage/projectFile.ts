import { InputError } from '../../core/inputError';
import { PROJECT_EXTENSION, writeProject } from '../../formats/project';
import { bytesOfFiles } from '../../formats/project/files';
import { download } from '../export/files';
import { readRecords, storedName } from './database';

/** Needs neither the database nor a worker, since it is the way out when one of them fails. */
export async function downloadProject(document: unknown, file: Blob, added: Record<string, Blob> = {}): Promise<void> {
  const bytes = writeProject({
    document,
    original: new Uint8Array(await file.arrayBuffer()),
    added: await bytesOfFiles(added),
  });
  download(new Blob([bytes]), storedName(document) + PROJECT_EXTENSION, 'application/octet-stream');
}

/** Also one that cannot be opened here, for a newer version or for repair. */
export async function downloadStored(id: string): Promise<void> {
  const { stored, picture } = await readRecords(id);
  if (!stored || !(picture?.file instanceof Blob)) {
    throw new InputError(`“${storedName(stored?.document)}” cannot be saved as a file. Its picture is missing.`);
  }
  await downloadProject(stored.document, picture.file, picture.added);
}
