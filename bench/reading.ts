import { readFileSync } from 'node:fs';
import { decode } from 'fast-png';
import type { ProjectDocument } from '../src/core/document/document';
import { addCleanup } from '../src/core/document/edits/cleanups';
import { moveBaseline } from '../src/core/document/edits/columns';
import { changeMark, editableAxis } from '../src/core/document/edits/scales';
import { runToEnd } from '../src/core/job';
import { Pipeline } from '../src/core/pipeline/pipeline';
import { deriveTable, type Table } from '../src/core/table/table';
import { costOf, digitizing, scratchFolder } from './command';
import { cpuTime, type Row, type Suite } from './harness';
import { enlarged, saveSheet, type Sheet, standardPicture, standardSheet } from './sheets';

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
    yield { work: `Re-reading after a ${name} edit`, page: sheet.name, ours };
  }
}

/** From decoded pixels and a set-up to the table, in Node. */
export const reading: Suite = async function* (setting) {
  const whole = ({ picture, document }: Sheet): number => cpuTime(() => read(new Pipeline(picture), document));
  const sheet = await standardSheet(setting);
  for (let turn = 0; turn < WARM_UPS; turn++) read(new Pipeline(sheet.picture), sheet.document);
  const ours = whole(sheet);
  const bytes = readFileSync((await standardPicture({ ...setting, image: undefined })).path);
  const peer = { name: 'fast-png, decoding', figure: cpuTime(() => decode(bytes)) };
  yield { work: 'Guided reading', page: sheet.name, ours, peer };
  yield* rereadings(sheet);

  const large = enlarged(sheet);
  const { png, setup } = saveSheet(large, scratchFolder());
  const { megabytes } = costOf([...digitizing(png), '--setup', setup]);
  yield { work: 'Guided reading', page: large.name, ours: whole(large), note: `peak ${megabytes} MB` };
};
