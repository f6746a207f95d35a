import { columnEnd } from '../document/columns';
import type { ProjectDocument } from '../document/document';
import { isFree, propose, subject } from '../document/subjects';
import { type DetectContext, labelledBox, textReaderOf } from './context';
import { type ReadName, readNames } from './names/readNames';
import { multiplierDoubt } from './scales/multiplier';

export interface FoundName extends ReadName {
  columnId: string;
}

/** Headings of the panels that stand beside the data, in the languages that most diagrams are published in. */
const NOT_DATA =
  /\b(zon(e|es|en|as?|ation)|subzones?|[lr]?pazs?|litholog\w*|litolog\w*|stratigraph\w*|coniss|dendrogram\w*|sum of squares|dates?|14c|radiocarbon)\b|^(depth|age)\b/i;

export async function findNames(context: DetectContext): Promise<FoundName[]> {
  const { pipeline, document, run, report } = context;
  const { frame, columns } = document;
  if (!frame) return [];
  const ink = await run(pipeline.ink(document));
  report({ stage: 'Reading the names', done: 0 });
  const spans = columns.map(({ start }, index) => ({ start, end: columnEnd(document, index) }));
  const request = { ink, labelled: labelledBox(frame, document), columns: spans };
  const names = await readNames(request, textReaderOf(context), report);
  return names.map((name, index) => ({ ...name, columnId: columns[index].id }));
}

/** Side panels whose names say that they hold no data are ignored, which the user can see and take back. */
export function applyNames(document: ProjectDocument, found: readonly FoundName[]): void {
  const { columns } = document;
  for (const { columnId, text, box, doubt, group } of found) {
    const column = columns.find(({ id }) => id === columnId);
    if (!column) continue;
    const isMine = isFree(document, subject('name', columnId));
    if (box && (isMine || !column.nameBox)) column.nameBox = box;
    if (!isMine) continue;
    column.name = text;
    column.group ||= group ?? '';
    propose(document, subject('name', columnId), [doubt, multiplierDoubt(text)]);
  }
  const isPanel = columns.map(({ name }) => NOT_DATA.test(name));
  const [first, last] = [isPanel.indexOf(false), isPanel.lastIndexOf(false)];
  for (const [index, column] of columns.entries()) {
    const isAtSide = first >= 0 && (index < first || index > last);
    if (isAtSide && isFree(document, subject('layout', column.id))) column.ignored = true;
  }
}
