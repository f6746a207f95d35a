import type { TextBox } from '../../space';
import { inTableOrder } from '../columns';
import type { Doubt, ProjectDocument, Subject } from '../document';
import { allSubjects, doubtedIds, release, sameSubject, statement, subject, subjectsOf } from '../subjects';
import { sameTransform } from '../transform';
import { stopBorrowing } from './borrow';

/** Follows every edit by the user: what they changed is theirs from now on, and is no longer in doubt. */
export function noteUserEdit(document: ProjectDocument, before: ProjectDocument, after: ProjectDocument): void {
  const [was, is] = [before.detection, after.detection];
  const isMoved = !sameTransform(before.transform, after.transform) || before.source.dpi !== after.source.dpi;
  if (!isMoved) stopBorrowing(document, before, after);
  // An edit that touches the record, as choosing a depth axis does, has said for itself what becomes of it.
  if (!isMoved && (was.proposed !== is.proposed || was.doubts !== is.doubts)) return;
  const gone = before.columns.filter(({ id }) => !after.columns.some((column) => column.id === id));
  release(document, gone.flatMap(subjectsOf));
  // All that is placed moves with the picture, which is no check of it.
  if (isMoved) return release(document, [subject('turn')]);
  const isChanged = (about: Subject): boolean =>
    JSON.stringify(statement(before, about)) !== JSON.stringify(statement(after, about));
  release(document, allSubjects(after).filter(isChanged));
  for (const { id, start } of before.columns) {
    const isProposed = before.detection.proposed.some((one) => sameSubject(one, subject('layout', id)));
    if (isProposed && after.columns.find((column) => column.id === id)?.start !== start)
      document.detection.refusedBaselines.push(start);
  }
}

/** The user has checked these things and found them right, which makes them theirs. */
export function dismissDoubts(document: ProjectDocument, doubts: readonly Doubt[]): void {
  const { detection } = document;
  const checked = (doubt: Doubt): boolean =>
    doubts.some((one) => sameSubject(one, doubt) && one.message === doubt.message);
  if (!detection.doubts.some(checked)) return;
  detection.doubts = detection.doubts.filter((doubt) => !checked(doubt));
  const subjects = doubts.flatMap((doubt) => [doubt, ...doubtedIds(doubt).map((id) => subject(doubt.topic, id))]);
  detection.proposed = detection.proposed.filter((about) => !subjects.some((one) => sameSubject(one, about)));
}

/** Takes one of the depth axes that were read, with the doubt of it. */
export function chooseDepthAxis(document: ProjectDocument, index: number): void {
  const chosen = document.detection.depthAxes.at(index);
  if (!chosen) return;
  const { name, marks, log } = chosen.axis;
  document.depthAxis = { name, log, marks: marks.map((mark) => ({ ...mark })) };
  release(document, [subject('depth'), subject('depth-name')]);
  if (chosen.doubt) document.detection.doubts.push({ ...subject('depth'), message: chosen.doubt });
}

export const HARD_TO_READ = 'The lettering is hard to read. Check the spelling.';

/** A name that was read from a box which the user drew. */
export function setReadName(
  document: ProjectDocument,
  id: string,
  { text, box, doubt }: { text: string; box: TextBox | null; doubt: string | null },
): void {
  const column = document.columns.find((one) => one.id === id);
  if (!column) return;
  Object.assign(column, { name: text, nameBox: box ?? undefined });
  delete column.otherName;
  release(document, [subject('name', id)]);
  if (doubt) document.detection.doubts.push({ ...subject('name', id), message: doubt });
}

/** Names the columns that are not ignored, in the order of the table. An empty name leaves its column as it is. */
export function setAllNames(document: ProjectDocument, names: readonly string[]): void {
  const columns = inTableOrder(document).filter(([, { ignored }]) => !ignored);
  for (const [index, [, column]] of columns.entries()) {
    const name = names[index]?.trim();
    if (!name) continue;
    column.name = name;
    delete column.otherName;
    release(document, [subject('name', column.id)]);
  }
}
