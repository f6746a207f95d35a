import { READ_ANEW } from '../../core/document/migrate';
import { compareTables, describeChanges } from '../../core/pipeline/compareReadings';
import { deriveTable } from '../../core/table/table';
import { useDerived } from '../store/derived';
import { amend, partKey, settledDocument, useProject } from '../store/project';
import { notifyLastingly } from '../ui/messages';

/** Says when numbers that the user may have checked are read by another reader, until the returned function is called. */
export function startTellingOfNewReadings(): () => void {
  if (settledDocument().readAnew) {
    amend(({ readAnew: _told, ...document }) => document);
    notifyLastingly(READ_ANEW);
  }
  let differing: { part: string; summary: () => string | null } | null = null;
  return useDerived.subscribe(({ newer, table }) => {
    const [document, part] = [settledDocument(), partKey(useProject.getState())];
    if (newer && table)
      differing = { part, summary: () => describeChanges(compareTables(table, deriveTable(document, newer))) };
    else if (document.kept && useDerived.getState().upToDate) differing = null;
    if (document.kept || !differing) return;
    const summary = differing.part === part && differing.summary();
    differing = null;
    if (summary)
      notifyLastingly(
        `After that edit the table is read anew by this version, which also ${summary}. Undo brings back the kept one.`,
      );
  });
}
