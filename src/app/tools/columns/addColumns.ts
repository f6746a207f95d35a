import type { ProjectDocument } from '../../../core/document/document';
import { addColumn } from '../../../core/document/edits/columns';
import { checkColumnCount } from '../../../formats/bytes/limits';
import { edit } from '../../store/project';
import { notifyError } from '../../ui/messages';

/** `add` gives the new columns' ids, which are returned. Beyond the limit it adds none, since the project's file could not be opened again. */
export function editColumns(label: string, add: (draft: ProjectDocument) => string[]): string[] {
  let ids: string[] = [];
  try {
    edit(label, (draft) => {
      const added = add(draft);
      checkColumnCount(draft.columns.length);
      ids = added;
    });
  } catch (error) {
    notifyError(error);
  }
  return ids;
}

export function addColumns(label: string, baselines: readonly number[]): string[] {
  return editColumns(label, (draft) => baselines.flatMap((x) => addColumn(draft, x) ?? []));
}
