import type { ProjectDocument } from '../document';

/** A new key goes last, and an empty value removes its key. */
export function setMetadata(draft: ProjectDocument, key: string, value: string): void {
  const index = draft.metadata.findIndex((entry) => entry.key === key);
  if (value === '') {
    if (index >= 0) draft.metadata.splice(index, 1);
  } else if (index >= 0) draft.metadata[index].value = value;
  else draft.metadata.push({ key, value });
}
