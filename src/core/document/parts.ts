import { calibrate } from './axis';
import { type Common, type Join, newDocument, newId, type Part, type ProjectDocument, type Source } from './document';

function split(document: ProjectDocument): { common: Common; part: Part } {
  const { version, name, occurrenceValue, absentBelow, metadata, readAnew, parts: _parts, ...part } = document;
  const optional = { ...(absentBelow !== undefined && { absentBelow }), ...(readAnew && { readAnew }) };
  return { common: { version, name, occurrenceValue, metadata, ...optional }, part };
}

/** Each part as a document of its own, in the order of the table. */
export function partsOf(document: ProjectDocument): ProjectDocument[] {
  if (!document.parts) return [document];
  const { common, part } = split(document);
  return [...document.parts.before, part, ...document.parts.after].map((one) => ({ ...common, ...one }));
}

/** The place of the open part among `partsOf`. */
export function openIndex({ parts }: ProjectDocument): number {
  return parts?.before.length ?? 0;
}

/** The project with these parts in place of its own. */
export function withParts(
  document: ProjectDocument,
  parts: readonly ProjectDocument[],
  open = openIndex(document),
): ProjectDocument {
  const list = parts.map((one) => split(one).part);
  delete list[0].join;
  const others = list.length > 1 && { parts: { before: list.slice(0, open), after: list.slice(open + 1) } };
  return { ...split(document).common, ...list[open], ...others };
}

/** A part on which nothing is placed yet. */
export function newPart(source: Source, join: Join): ProjectDocument {
  return { ...newDocument(''), source, join, partId: newId() };
}

/** The parts as they are laid out: a list for each row of parts that stand side by side. */
export function rowsOfParts(parts: readonly ProjectDocument[]): ProjectDocument[][] {
  const rows: ProjectDocument[][] = [];
  for (const part of parts) {
    if (part.join === 'beside' && rows.length > 0) rows[rows.length - 1].push(part);
    else rows.push([part]);
  }
  return rows;
}

/** The index of the part that another goes on from: the first of its row, or of the row above. -1 for the first of all. */
export function leadIndex(parts: readonly ProjectDocument[], index: number): number {
  return parts.slice(0, index).findLastIndex(({ join }) => join !== 'beside');
}

/** The part that the open one goes on from. */
export function leadOf(document: ProjectDocument): ProjectDocument | undefined {
  const parts = partsOf(document);
  return parts[leadIndex(parts, openIndex(document))];
}

/** A part that no longer stands beside another finds its own samples again. The scales that it took are its own from now on. */
export function withJoin(part: ProjectDocument, join: Join | undefined): ProjectDocument {
  if (join === part.join) return part;
  const { borrowed: _borrowed, ...own } = part;
  const { kept: _kept, ...unread } = own;
  if (part.join === 'beside') return { ...unread, join, sampling: { type: 'found' } };
  return { ...(join === 'beside' ? unread : own), join };
}

/** The project without one of its several parts. The next part takes its place in the layout. */
export function withoutPart(document: ProjectDocument, index: number): ProjectDocument {
  const parts = partsOf(document);
  const [gone] = parts.splice(index, 1);
  if (parts[index] && gone.join !== 'beside') parts[index] = withJoin(parts[index], gone.join);
  const open = openIndex(document);
  return withParts(document, parts, Math.max(0, open >= index ? open - 1 : open));
}

/** The project with a part and the one before it in each other's places. */
export function withPartEarlier(document: ProjectDocument, index: number): ProjectDocument {
  const parts = partsOf(document);
  const [first, second] = parts.slice(index - 1, index + 1);
  parts.splice(index - 1, 2, withJoin(second, first.join), withJoin(first, second.join));
  return withParts(document, parts, index - 1);
}

/** The ids of the added files that the project's parts are read from. */
export function addedFiles(document: ProjectDocument): string[] {
  return [...new Set(partsOf(document).flatMap(({ source }) => source.file ?? []))];
}

/** Below, if the two frames have less than half of the shorter one's depths in common. */
export function likelyJoin(part: ProjectDocument, before: ProjectDocument): Join {
  const [[fromA, toA], [fromB, toB]] = [part, before].map(({ frame, depthAxis }) => {
    const axis = calibrate(depthAxis);
    return axis && frame ? [frame.top, frame.bottom].map(axis.toValue).sort((a, b) => a - b) : [NaN, NaN];
  });
  return Math.min(toA, toB) - Math.max(fromA, fromB) < Math.min(toA - fromA, toB - fromB) / 2 ? 'below' : 'beside';
}
