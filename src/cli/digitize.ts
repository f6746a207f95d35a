import { basename, extname, resolve } from 'node:path';
import { InputError } from '../core/inputError';
import { runToEnd } from '../core/job';
import { newDocument, type ProjectDocument } from '../core/project/document';
import { Pipeline } from '../core/project/pipeline';
import { deriveTable, type Table } from '../core/project/table';
import { pixelBox, type Size } from '../core/space';
import { writeCsv } from '../formats/csv';
import { decodeImage } from '../formats/image/decodeImage';
import { applySetup } from '../formats/setup';
import type { Arguments, Command } from './command';
import { readInput, writeOutput } from './files';

/** A frame drawn along the picture's edge may overshoot it by this much. */
const OVERSHOOT_PX = 2;

/** A set-up made for a picture of another size would give plausible but wrong numbers. */
function checkFit({ frame }: ProjectDocument, picture: Size): void {
  if (!frame) return;
  const inside = pixelBox(frame, picture);
  const sides = ['left', 'top', 'right', 'bottom'] as const;
  if (sides.every((side) => Math.abs(frame[side] - inside[side]) <= OVERSHOOT_PX)) return;
  throw new InputError(
    `The set-up's frame reaches outside the picture, which is ${picture.width} × ${picture.height} pixels.`,
  );
}

function summarize({ rows, series }: Table): string {
  const doubtful = rows.flatMap(({ cells }) => cells).filter(({ flags }) => flags.length > 0).length;
  return `samples: ${rows.length}, columns: ${series.length}, doubtful values: ${doubtful}`;
}

async function run({ operands, options: { setup, out } }: Arguments): Promise<void> {
  if (operands.length !== 1)
    throw new InputError(`digitize takes one picture, but got ${operands.length}. See --help.`);
  if (!setup) throw new InputError('digitize needs --setup FILE. See --help.');
  if (!out) throw new InputError('digitize needs --out FILE.csv. See --help.');
  if (extname(out).toLowerCase() !== '.csv') throw new InputError(`--out must name a .csv file, not ${out}.`);
  const [picture] = operands;
  if ([picture, setup].some((input) => resolve(input) === resolve(out))) {
    throw new InputError(`--out would overwrite the input ${out}.`);
  }
  const document = await readInput(setup, (bytes) => applySetup(bytes.toString(), newDocument(basename(picture))));
  const image = await readInput(picture, decodeImage);
  checkFit(document, image);
  const table = deriveTable(document, runToEnd(new Pipeline(image).reading(document)));
  if (table.rows.length === 0)
    throw new InputError(`${picture}: No samples were found. Check that the set-up belongs to this picture.`);
  await writeOutput(out, writeCsv(table));
  console.error(`Wrote ${out} (${summarize(table)}).`);
}

export const digitize: Command = {
  usage: 'digitize IMAGE --setup FILE --out FILE.csv',
  summary: 'Read the diagram in a picture and write its table.',
  options: {
    setup: { value: 'FILE', help: 'set-up file (JSON) that gives the frame, axes and columns' },
    out: { value: 'FILE.csv', help: 'where to write the table' },
  },
  run,
};
