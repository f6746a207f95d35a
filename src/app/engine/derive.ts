import { messageOf } from '../../core/inputError';
import type { ProjectDocument } from '../../core/project/document';
import { stageInputs } from '../../core/project/pipeline';
import type { Reading } from '../../core/project/reading';
import { deriveTable, type Table } from '../../core/project/table';
import { workingSize } from '../../core/project/transform';
import type { Size } from '../../core/space';
import { nothingDerived, useDerived } from '../store/derived';
import { currentDocument, settledDocument, useProject } from '../store/project';
import { abortError, isAbort } from './abort';
import { runTask } from './runTask';

/** The inputs of the reading that is shown, and of the one that was last asked for. */
let shownKey: string | null = null;
let request: { key: string; controller: AbortController } | null = null;

function readingKey(document: ProjectDocument): string {
  return JSON.stringify(stageInputs.reading(document));
}

function dropRequest(): void {
  request?.controller.abort();
  request = null;
}

function publish(reading: Reading | null, stopped: string | null): void {
  const document = currentDocument();
  const table = reading && deriveTable(document, reading);
  useDerived.setState({ reading, table, stopped, upToDate: shownKey === readingKey(document) });
}

async function read(document: ProjectDocument): Promise<void> {
  dropRequest();
  const mine = { key: readingKey(document), controller: new AbortController() };
  request = mine;
  try {
    const reading = await runTask('read', undefined, { document, signal: mine.controller.signal });
    if (request !== mine) return;
    shownKey = mine.key;
    publish(reading, null);
  } catch (error) {
    if (request !== mine) return;
    const stopped = isAbort(error) ? 'Reading was cancelled.' : `Reading failed. ${messageOf(error)}`;
    useDerived.setState({ stopped });
  }
}

function follow(): void {
  const document = settledDocument();
  const key = readingKey(document);
  const { reading, stopped } = useDerived.getState();
  if (key === request?.key) return publish(reading, stopped);
  if (key === shownKey) dropRequest();
  else void read(document);
  publish(reading, null);
}

/** Keeps `useDerived` in step with the open document, until the function that it returns is called. */
export function startDeriving(sourceSize: Size): () => void {
  useDerived.setState({ pictureSize: workingSize(currentDocument().transform, sourceSize) });
  follow();
  const unsubscribe = useProject.subscribe(follow);
  return () => {
    unsubscribe();
    dropRequest();
    shownKey = null;
    useDerived.setState(nothingDerived);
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
