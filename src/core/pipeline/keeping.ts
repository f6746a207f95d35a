import type { ProjectDocument, Sampling } from '../document/document';
import { followLead } from '../document/edits/borrow';
import { keepReading, restoreReading } from '../document/keptReading';
import { leadIndex, partsOf, withParts } from '../document/parts';
import type { Reading } from '../document/reading';
import { deriveTable, type Table } from '../table/table';
import { stageInputs } from './pipeline';

/**
 * Whether an edit has changed what the kept reading rests on. Correcting or accepting a value pins its sample where it
 * was read, and so changes nothing.
 */
export function outdatesKept(before: ProjectDocument, after: ProjectDocument): boolean {
  if (!before.kept) return true;
  const unpinned = (document: ProjectDocument): string =>
    JSON.stringify(stageInputs.reading({ ...document, samples: { ...document.samples, pinned: [] } }));
  if (unpinned(before) !== unpinned(after)) return true;
  const read = new Map(before.kept.samples.map(({ id, y }) => [id, y]));
  const { pinned } = after.samples;
  const ids = new Set(pinned.map(({ id }) => id));
  return pinned.some(({ id, y }) => read.get(id) !== y) || before.samples.pinned.some(({ id }) => !ids.has(id));
}

/** Null until the part has been read. */
export function keptTable(part: ProjectDocument): Table | null {
  return part.kept ? deriveTable(part, restoreReading(part.kept)) : null;
}

/** Null while the part has no depths to give. */
function samplingBeside(lead: ProjectDocument): Sampling | null {
  const depths = keptTable(lead)?.rows.flatMap(({ depth }) => depth ?? []) ?? [];
  if (depths.length === 0) return null;
  const between = lead.sampling.type === 'step' || lead.sampling.type === 'rows';
  return { type: 'depths', depths, ...(between && { between }) };
}

/**
 * A part with what it has borrowed up to date, and set to the samples of the part beside it. It loses its reading if
 * that outdates it. The very same part, if nothing has changed.
 */
function following(parts: readonly ProjectDocument[], index: number): ProjectDocument {
  const [part, lead] = [parts[index], parts[leadIndex(parts, index)]];
  if (!lead) return part;
  const sampling = (part.join === 'beside' && samplingBeside(lead)) || part.sampling;
  const followed = { ...part, sampling, columns: part.columns.map((column) => ({ ...column })) };
  followLead(followed, lead);
  const shared = ({ sampling, depthAxis, columns }: ProjectDocument): string =>
    JSON.stringify([
      sampling,
      depthAxis.name,
      depthAxis.marks,
      columns.map(({ scale, exaggeration }) => [scale.type === 'own' ? scale.marks : scale.columnId, exaggeration]),
    ]);
  return shared(followed) === shared(part) ? part : withoutOutdated(part, followed);
}

function withoutOutdated(before: ProjectDocument, after: ProjectDocument): ProjectDocument {
  const { kept: _kept, ...unread } = after;
  return outdatesKept(before, after) ? unread : after;
}

/** The project with each part set to the samples and scales that it shares. The very same document, if they all are. */
export function withPartsInStep(document: ProjectDocument): ProjectDocument {
  const parts = partsOf(document);
  const followed = parts.map((_, index) => following(parts, index));
  return followed.every((part, index) => part === parts[index]) ? document : withParts(document, followed);
}

/** Reads the parts that keep no reading, first to last, so that each follows the part beside it. */
export async function withAllKept(
  document: ProjectDocument,
  read: (part: ProjectDocument) => Promise<Reading>,
): Promise<ProjectDocument> {
  const parts = partsOf(document);
  for (const index of parts.keys()) {
    const part = following(parts, index);
    parts[index] = part.kept ? part : { ...part, kept: keepReading(await read(part)) };
  }
  return withParts(document, parts);
}

/** The project with a change made to every part, and its kept readings dropped where the change outdates them. */
export function withEachPart(
  document: ProjectDocument,
  change: (part: ProjectDocument) => ProjectDocument,
): ProjectDocument {
  return withParts(
    document,
    partsOf(document).map((part) => withoutOutdated(part, change(part))),
  );
}
