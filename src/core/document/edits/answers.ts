import type { Doubt, ProjectDocument, Remedy, Topic } from '../document';
import { leadOf } from '../parts';
import { doubtedIds, release, subject } from '../subjects';
import { borrowScales } from './borrow';
import { changeColumns, renameColumn, setColumnKind, setExaggeration } from './columns';
import { chooseDepthAxis, dismissDoubts } from './detection';
import { addMissedColumn } from './missedColumns';
import { rescale } from './scales';

/** Does what the answer says to every column that the doubt concerns. What it changes is the user's from then on. */
export function answerDoubt(document: ProjectDocument, doubt: Doubt, remedy: Remedy): void {
  const named = doubtedIds(doubt);
  const all = document.columns.filter(({ ignored }) => !ignored);
  const exaggerated = all.filter(({ exaggeration }) => exaggeration !== null);
  // A doubt of the columns together names none of them.
  const implied = remedy.type === 'exaggeration' && exaggerated.length > 0 ? exaggerated : all;
  const ids = named.length > 0 || doubt.topic === 'depth' ? named : implied.map(({ id }) => id);
  const own = (topic: Topic): void => {
    const subjects = ids.map((id) => subject(topic, id));
    const { detection } = document;
    // Other doubts of how a column is laid out are not settled by this answer.
    const others = detection.doubts;
    release(document, subjects);
    if (topic === 'layout') detection.doubts = others;
  };
  dismissDoubts(document, [doubt]);
  if (remedy.type === 'depth-axis') return chooseDepthAxis(document, remedy.index);
  if (remedy.type === 'add-column') return addMissedColumn(document, remedy);
  if (remedy.type === 'earlier-scale') {
    const lead = leadOf(document);
    return lead && borrowScales(document, lead, ids);
  }
  if (remedy.type === 'exaggeration') setExaggeration(document, ids, remedy.factor);
  if (remedy.type === 'kind') setColumnKind(document, ids, remedy.kind);
  if (remedy.type === 'ignore') changeColumns(document, ids, { ignored: remedy.ignored });
  if (remedy.type === 'rescale') rescale(document, ids, remedy.factor);
  if (remedy.type === 'name') for (const id of named) renameColumn(document, id, remedy.name);
  own(remedy.type === 'rescale' ? 'scale' : remedy.type === 'name' ? 'name' : 'layout');
}
