import type { ProjectDocument } from '../../core/document/document';
import { type KeptReading, keepReading, restoreReading } from '../../core/document/keptReading';
import { openIndex, partsOf } from '../../core/document/parts';
import type { Reading } from '../../core/document/reading';
import { withPartsInStep } from '../../core/pipeline/keeping';
import { amend, settledDocument, useProject } from '../store/project';
import { isAbort } from './abort';
import { runTask } from './runTask';

/** What the worker has read. It is shown unless the document keeps another reading, to which it then lends its traces. */
export interface Latest {
  fresh: Reading;
  asKept: KeptReading;
  /** By kept reading, so that each is compared and unpacked once. */
  shown: WeakMap<KeptReading, Reading>;
}

export function latestOf(fresh: Reading): Latest {
  return { fresh, asKept: keepReading(fresh), shown: new WeakMap() };
}

export function shownOf({ fresh, asKept, shown }: Latest, { kept }: ProjectDocument): Reading {
  if (!kept || kept === asKept) return fresh;
  const reading = shown.get(kept) ?? restoreReading(kept, fresh);
  shown.set(kept, reading);
  return reading;
}

export function newerThanKept({ fresh, asKept }: Latest, { kept }: ProjectDocument): Reading | null {
  const levels = ({ samples }: KeptReading): string => samples.map(({ y }) => y).join();
  return !kept || (kept.numbers === asKept.numbers && levels(kept) === levels(asKept)) ? null : fresh;
}

let reading: { of: ProjectDocument; controller: AbortController } | null = null;

/** An edit of one part's samples outdates the parts beside it. They are read again, so that the project keeps all its table. */
function readOtherParts(): void {
  const document = settledDocument();
  if (reading?.of === document) return;
  reading?.controller.abort();
  reading = null;
  const isUnread = ({ kept, columns }: ProjectDocument, index: number): boolean =>
    !kept && columns.length > 0 && index !== openIndex(document);
  if (!document.kept || !partsOf(document).some(isUnread)) return;
  reading = { of: document, controller: new AbortController() };
  runTask('keptProject', undefined, { document, signal: reading.controller.signal }).then(
    ({ parts }) => amend((now) => (now === document ? { ...now, parts } : now)),
    // An export reads them too, and says why if it cannot.
    (error: unknown) => isAbort(error) || console.warn(error),
  );
}

/** Puts an up-to-date reading into the document, unless it keeps one. */
export function keepLatest({ asKept }: Latest): void {
  if (useProject.getState().history.beforeGesture !== null) return;
  amend((document) => {
    const isEmpty = document.columns.length === 0;
    return withPartsInStep(document.kept || isEmpty ? document : { ...document, kept: asKept });
  });
  readOtherParts();
}
