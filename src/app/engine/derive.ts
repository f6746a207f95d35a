import { unpackReading } from '../../core/document/packedReading';
import type { ProjectDocument } from '../../core/document/document';
import type { Reading } from '../../core/document/reading';
import { workingSize } from '../../core/document/transform';
import { messageOf } from '../../core/inputError';
import { stageInputs } from '../../core/pipeline/pipeline';
import type { Size } from '../../core/space';
import { deriveTable, type Table } from '../../core/table/table';
import { nothingDerived, useDerived } from '../store/derived';
import { currentDocument, partKey, settledDocument, useProject } from '../store/project';
import { abortError, isAbort } from './abort';
import { keepLatest, type Latest, latestOf, newerThanKept, shownOf } from './keptReadings';
import { runTask } from './runTask';

/** The inputs of the reading that is shown, and of the one that was last asked for. */
let shownKey: string | null = null;
let latest: Latest | null = null;
let request: { key: string; controller: AbortController } | null = null;
/** The document as it was when the table was last set. */
let published: ProjectDocument | null = null;

function readingKey(document: ProjectDocument): string {
  return JSON.stringify(stageInputs.reading(document));
}

function dropRequest(): void {
  request?.controller.abort();
  request = null;
}

/** A table with more cells takes too long to derive at every move of the pointer. */
const MOST_LIVE_CELLS = 10_000;

function isLarge({ samples, series }: Reading): boolean {
  return samples.length * series.length > MOST_LIVE_CELLS;
}

/**
 * A large table follows a gesture only in the samples that the user has touched, and after it waits for the reading
 * that is on its way. One that is up to date and at rest is always derived whole.
 */
function tableOf(document: ProjectDocument, reading: Reading, isAwaited: boolean): Table {
  const { table, reading: shown } = useDerived.getState();
  if (!table || reading !== shown || !isLarge(reading)) return deriveTable(document, reading);
  const before = settledDocument();
  // A drag that has snapped back to where it began shows the settled document, and is still a gesture.
  const isAtRest = useProject.getState().history.beforeGesture === null;
  if (document === before && (isAtRest || document.samples !== published?.samples)) {
    const isAsShown = document.columns === published?.columns && document.samples === published.samples;
    return isAwaited && isAsShown ? table : deriveTable(document, reading);
  }
  if (document.samples === before.samples || document.columns !== before.columns) return table;
  const pinned = new Set(document.samples.pinned.map(({ id }) => id));
  const { rows } = deriveTable(document, { ...reading, samples: reading.samples.filter(({ id }) => pinned.has(id)) });
  const touched = new Map(rows.map((row) => [row.id, row]));
  return { ...table, rows: table.rows.map((row) => touched.get(row.id) ?? row) };
}

/** `ready` is the table of the current document, if that has been derived already. */
function publish(reading: Reading | null, stopped: string | null, ready?: Table): void {
  const document = currentDocument();
  const upToDate = shownKey === readingKey(document);
  const table = ready ?? (reading && tableOf(document, reading, !upToDate && !stopped));
  published = document;
  const newer = latest && upToDate ? newerThanKept(latest, document) : null;
  useDerived.setState({ reading, table, newer, stopped, upToDate });
  if (latest && upToDate) keepLatest(latest);
}

/** Unpacking a large reading, deriving its table and showing it are each a task, so that the page can answer between. */
async function pauseIfLarge(reading: Reading): Promise<void> {
  if (isLarge(reading)) await new Promise((resolve) => setTimeout(resolve));
}

async function read(document: ProjectDocument): Promise<void> {
  dropRequest();
  const mine = { key: readingKey(document), controller: new AbortController() };
  request = mine;
  try {
    const fresh = unpackReading(await runTask('read', undefined, { document, signal: mine.controller.signal }));
    await pauseIfLarge(fresh);
    if (request !== mine) return;
    const answer = latestOf(fresh);
    await pauseIfLarge(fresh);
    const current = currentDocument();
    const reading = shownOf(answer, settledDocument());
    const table = deriveTable(current, reading);
    await pauseIfLarge(reading);
    if (request !== mine) return;
    [shownKey, latest] = [mine.key, answer];
    publish(shownOf(answer, settledDocument()), null, current === currentDocument() ? table : undefined);
  } catch (error) {
    if (request !== mine) return;
    const stopped = isAbort(error) ? 'Reading was cancelled.' : `Reading failed. ${messageOf(error)}`;
    useDerived.setState({ stopped });
  }
}

function follow(): void {
  const document = settledDocument();
  const key = readingKey(document);
  const { stopped } = useDerived.getState();
  const reading = latest && key === shownKey ? shownOf(latest, document) : useDerived.getState().reading;
  if (key === request?.key) return publish(reading, stopped);
  if (key === shownKey) dropRequest();
  else void read(document);
  publish(reading, null);
}

function forget(pictureSize: Size | null): void {
  dropRequest();
  [shownKey, latest, published] = [null, null, null];
  useDerived.setState({ ...nothingDerived, pictureSize });
}

/** Keeps `useDerived` in step with the open document, until the function that it returns is called. */
export function startDeriving(sourceSize: Size): () => void {
  useDerived.setState({ pictureSize: workingSize(currentDocument().transform, sourceSize) });
  follow();
  const unsubscribe = useProject.subscribe((now, before) => {
    if (partKey(now) !== partKey(before)) forget(useDerived.getState().pictureSize);
    follow();
  });
  return () => {
    unsubscribe();
    forget(null);
  };
}

/** Starts a reading that failed or was cancelled once more. */
export function readAgain(): void {
  dropRequest();
  follow();
}

/** The table of the document as it is, once its reading has come in. */
export function upToDateTable(): Promise<Table> {
  if (useDerived.getState().stopped) readAgain();
  return new Promise((resolve, reject) => {
    const unsubscribe = useDerived.subscribe(check);
    check();

    function check(): void {
      const { table, upToDate, stopped, pictureSize } = useDerived.getState();
      if (table && upToDate) resolve(table);
      else if (stopped) reject(new Error(`Nothing was exported. ${stopped}`));
      else if (!pictureSize) reject(abortError());
      else return;
      unsubscribe();
    }
  });
}
