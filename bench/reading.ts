import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decode } from 'fast-png';
import type { ProjectDocument } from '../src/core/document/document';
import { addCleanup } from '../src/core/document/edits/cleanups';
import { moveBaseline } from '../src/core/document/edits/columns';
import { changeMark, editableAxis } from '../src/core/document/edits/scales';
import { runToEnd } from '../src/core/job';
import { Pipeline } from '../src/core/pipeline/pipeline';
import { deriveTable, type Table } from '../src/core/table/table';
import { peakMegabytes, scratchFolder } from './command';
import { against, cpuTime, type Row, type Suite } from './harness';
import { hoya, HOYA_PICTURE, saveSheet, type Sheet, tenfold } from './sheets';

const LIMITS = { reading: 300, decodings: 2, edit: 100, tenfoldTimes: 12, tenfoldMegabytes: 1000 };
/** Until then the time goes into compiling the reader. */
const WARM_UPS = 4;
const ERASED_SIDE = 20;

function read(pipeline: Pipeline, document: ProjectDocument): Table {
  return deriveTable(document, runToEnd(pipeline.reading(document)));
}

/** Each changes the column of that index, in place. */
const EDITS: Record<string, (document: ProjectDocument, index: number) => void> = {
  column: (document, index) => moveBaseline(document, document.columns[index].id, document.columns[index].start + 1),
  mark(document, index) {
    const { id } = document.columns[index];
    changeMark(document, id, 0, { px: (editableAxis(document, id)?.marks[0].px ?? 0) + 1 });
  },
  'clean-up'(document, index) {
    const left = Math.round(document.columns[index].start);
    const top = Math.round(document.frame?.top ?? 0) + ERASED_SIDE * index;
    const runs = Array.from({ length: ERASED_SIDE }, (_, row) => [top + row, left, left + ERASED_SIDE]).flat();
    addCleanup(document, { label: 'Blot', role: 'erase', layerId: null, runs });
  },
};

function* rereadings(sheet: Sheet): Generator<Row> {
  for (const [name, edit] of Object.entries(EDITS)) {
    const pipeline = new Pipeline(sheet.picture);
    let { document } = sheet;
    let turn = 0;
    read(pipeline, document);
    const ours = cpuTime(() => {
      document = structuredClone(document);
      edit(document, turn++ % document.columns.length);
      read(pipeline, document);
    });
    yield { work: `Re-reading after a ${name} edit`, page: sheet.name, ours, note: against(ours, LIMITS.edit) };
  }
}

/** From decoded pixels and a set-up to the table, in Node. */
export const suite: Suite = async function* () {
  const whole = ({ picture, document }: Sheet): number => cpuTime(() => read(new Pipeline(picture), document));
  const sheet = await hoya();
  for (let turn = 0; turn < WARM_UPS; turn++) read(new Pipeline(sheet.picture), sheet.document);
  const ours = whole(sheet);
  const bytes = readFileSync(HOYA_PICTURE);
  const peer = { name: 'fast-png, decoding', time: cpuTime(() => decode(bytes)) };
  const note = against(ours, Math.max(LIMITS.reading, LIMITS.decodings * peer.time));
  yield { work: 'Guided reading', page: sheet.name, ours, peer, note };
  yield* rereadings(sheet);

  const large = tenfold(sheet);
  const time = whole(large);
  const folder = scratchFolder();
  const { png, setup } = saveSheet(large, folder);
  const peak = await peakMegabytes(['digitize', png, '--setup', setup, '--out', join(folder, 'table.csv')]);
  const notes = [
    `${(time / ours).toFixed(1)}× the time; ${against(time / ours, LIMITS.tenfoldTimes, '×')}`,
    `peak ${peak} MB; ${against(peak, LIMITS.tenfoldMegabytes, ' MB')}`,
  ];
  yield { work: 'Guided reading', page: large.name, ours: time, note: notes.join('; ') };
};
