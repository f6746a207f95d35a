import { type Cleanup, newId, type ProjectDocument } from '../document';

export function addCleanup(document: ProjectDocument, { label, role, runs }: Omit<Cleanup, 'id'>): void {
  if (runs.length > 0) document.cleanups.push({ id: newId(), label, role, runs });
}

export function deleteCleanup(document: ProjectDocument, id: string): void {
  document.cleanups = document.cleanups.filter((cleanup) => cleanup.id !== id);
}
