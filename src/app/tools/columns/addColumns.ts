import { addColumn } from '../../../core/document/edits/columns';
import { checkColumnCount } from '../../../formats/bytes/limits';
import { edit } from '../../store/project';
import { notifyError } from '../../ui/messages';

/** Returns the new columns' ids. Beyond the limit it adds none, since the project's file could not be opened again. */
export function addColumns(label: string, baselines: readonly number[]): string[] {
  let ids: string[] = [];
  try {
    edit(label, (draft) => {
      const added = baselines.flatMap((x) => addColumn(draft, x) ?? []);
      checkColumnCount(draft.columns.length);
      ids = added;
    });
  } catch (error) {
    notifyError(error);
  }
  return ids;
}
