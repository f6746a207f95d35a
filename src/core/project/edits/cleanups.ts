import { type Cleanup, newId, type ProjectDocument } from '../document';

export function addCleanup(
  document: ProjectDocument,
  { label, role, runs, layerId = null }: Pick<Cleanup, 'label' | 'role' | 'runs'> & { layerId?: string | null },
): void {
  const transform = { ...document.transform };
  if (runs.length > 0) document.cleanups.push({ id: newId(), label, role, layerId, enabled: true, runs, transform });
}

export function deleteCleanup(document: ProjectDocument, id: string): void {
  document.cleanups = document.cleanups.filter((cleanup) => cleanup.id !== id);
}
