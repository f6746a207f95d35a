import { distanceToNearest } from '../../statistics';
import { applySampleEdits, type Level, SAME_LEVEL_PX } from '../applySampleEdits';
import { calibrate, shortestValue } from '../axis';
import { type Correction, newId, type PinnedSample, type ProjectDocument } from '../document';

function findPinned(draft: ProjectDocument, row: Level): PinnedSample | undefined {
  return draft.samples.pinned.find((sample) => sample.id === row.id);
}

/** A found sample keeps its id, so that it stays the active one and its corrections show before the next reading. */
export function pin(draft: ProjectDocument, row: Level): PinnedSample {
  const { pinned } = draft.samples;
  return findPinned(draft, row) ?? pinned[pinned.push({ id: row.id, y: row.y, corrections: {}, accepted: [] }) - 1];
}

/** Keeps a found sample from coming back at a level that its pinned stand-in leaves. */
function dismiss(draft: ProjectDocument, y: number): void {
  if (!draft.samples.dismissed.includes(y)) draft.samples.dismissed.push(y);
}

/** A pinned sample replaces the nearest found one if that is close. Pinning that one too keeps it. */
function keepNeighbour(draft: ProjectDocument, rows: readonly Level[], y: number): void {
  const pinned = new Set(draft.samples.pinned.map(({ id }) => id));
  const found = rows.filter(({ id }) => !pinned.has(id));
  const left = applySampleEdits(
    found.map((row) => row.y),
    { pinned: [], dismissed: [y] },
  );
  const kept = new Set(left.map((row) => row.y));
  for (const row of found) if (!kept.has(row.y)) pin(draft, row);
}

/** `rows` are the samples that are there now. All of them stay. */
export function addSample(draft: ProjectDocument, rows: readonly Level[], y: number): string {
  keepNeighbour(draft, rows, y);
  return pin(draft, { id: newId(), y }).id;
}

function standsWhereFound({ id, y }: Level): boolean {
  return applySampleEdits([y], { pinned: [], dismissed: [] })[0].id === id;
}

/**
 * Only the level at which the sample was found is dismissed. That keeps its id unique, and all the other `rows`
 * stay, however close it comes.
 */
export function moveSample(draft: ProjectDocument, rows: readonly Level[], row: Level, y: number): string {
  const sample = pin(draft, row);
  keepNeighbour(draft, rows, y);
  if (sample.y !== y && standsWhereFound(sample)) dismiss(draft, sample.y);
  sample.y = y;
  return sample.id;
}

export function deleteSamples(draft: ProjectDocument, rows: readonly Level[]): void {
  for (const row of rows) dismiss(draft, findPinned(draft, row)?.y ?? row.y);
  const deleted = new Set(rows.map((row) => row.id));
  draft.samples.pinned = draft.samples.pinned.filter((sample) => !deleted.has(sample.id));
}

/**
 * Puts samples at `levels` in place of the `replaced` ones, which splits or merges them, and returns their ids. What
 * the user set in a sample goes to the nearest new one. Where two corrections meet, the upper sample's stays.
 */
export function replaceSamples(
  draft: ProjectDocument,
  rows: readonly Level[],
  replaced: readonly Level[],
  levels: readonly number[],
): string[] {
  const inherited = replaced.flatMap((row) => findPinned(draft, row) ?? []);
  deleteSamples(draft, replaced);
  const others = rows.filter((row) => !replaced.some(({ id }) => id === row.id));
  const added = levels.map((y) => pin(draft, { id: addSample(draft, others, y), y }));
  for (const { y, corrections } of inherited) {
    const heir = added.reduce((a, b) => (Math.abs(b.y - y) < Math.abs(a.y - y) ? b : a));
    heir.corrections = { ...corrections, ...heir.corrections };
  }
  return added.map(({ id }) => id);
}

/**
 * Reads the table at given depths. A newly given depth outranks earlier edits at its level: it is not left out
 * because a sample was once deleted there, and a corrected sample moves onto it with its corrections.
 */
export function giveDepths(draft: ProjectDocument, depths: number[]): void {
  const before = new Set(draft.sampling.type === 'depths' ? draft.sampling.depths : []);
  draft.sampling = { type: 'depths', depths };
  const axis = calibrate(draft.depthAxis);
  if (!axis) return;
  const { samples } = draft;
  const all = depths.map(axis.toPixel);
  const fresh = all.filter((_, index) => !before.has(depths[index]));
  const claims = (edited: number, y: number): boolean =>
    Math.abs(edited - y) <= Math.min(SAME_LEVEL_PX, distanceToNearest(all, edited));
  for (const y of fresh) {
    const [sample] = samples.pinned
      .filter((one) => claims(one.y, y))
      .sort((a, b) => Math.abs(a.y - y) - Math.abs(b.y - y));
    // A new id, since the old one may name the level at which the sample was found.
    if (sample) Object.assign(sample, { id: newId(), y });
    else samples.dismissed = samples.dismissed.filter((level) => !claims(level, y));
  }
}

/** Lets go of an imported project's values, and of its depths too unless they are to be kept. Hand corrections stay. */
export function readAnew(draft: ProjectDocument, keepDepths: boolean): void {
  const { sampling } = draft;
  if (sampling.type !== 'imported') return;
  const axis = keepDepths ? calibrate(draft.depthAxis) : null;
  draft.sampling = axis
    ? { type: 'depths', depths: sampling.ys.map((y) => shortestValue(y, axis)).sort((a, b) => a - b) }
    : { type: 'found' };
}

/** A null correction gives the cell back to the reader. */
export function correctCell(
  draft: ProjectDocument,
  row: Level,
  seriesId: string,
  correction: Correction | null,
): string {
  if (correction) pin(draft, row).corrections[seriesId] = correction;
  else delete findPinned(draft, row)?.corrections[seriesId];
  return row.id;
}

/** Back to the samples and values as they are found. */
export function resetSamples(draft: ProjectDocument): void {
  draft.samples = { pinned: [], dismissed: [] };
}
