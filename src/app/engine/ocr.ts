import type { OcrWorker } from '../../../workers/ocr';
import { messageOf } from '../../core/inputError';
import type { ReadText, TextRequest } from '../../core/page/textReader';
import { type Connection, connect } from './connection';

/** It outlives pictures and cancelled jobs, so that the model is loaded once. */
let connection: Connection<OcrWorker> | null = null;

/** With no requests, it only loads the model. */
export async function recognise(requests: readonly TextRequest[]): Promise<ReadText[]> {
  if (!connection || connection.ended) {
    connection = connect(new Worker(new URL('../../../workers/ocr.ts', import.meta.url), { type: 'module' }));
  }
  try {
    return await connection.call((remote) => remote.read(requests));
  } catch (error) {
    // The runtime does not start a second time in a worker where it has failed.
    connection.end(new Error(messageOf(error)));
    throw new Error(`Text recognition is not available. ${messageOf(error)}`, { cause: error });
  }
}
