import { basename, extname, resolve } from 'node:path';
import { InputError } from '../core/inputError';
import { runToEnd } from '../core/job';
import { newDocument, type ProjectDocument } from '../core/project/document';
import { Pipeline } from '../core/project/pipeline';
import { deriveTable, type Table } from '../core/project/table';
import { workingSize } from '../core/project/transform';
import { pixelBox, type Size } from '../core/space';
import { writeCsv, writeFlagsCsv, writeZonesCsv } from '../formats/csv';
import { decodeImage } from '../formats/image/decodeImage';
import { checkImageSize } from '../formats/image/limits';
import { applySetup, writeSetup } from '../formats/setup';
import type { Arguments, Command } from './command';
import { DETECTION_OPTIONS, detectDocument, withUnscaledEmpty, withUnscaledIgnored } from './digitizeDetection';
import { readInput, writeOutputs } from './files';
import { refuseIdle } from './optionValues';
import { applyReadingOptions, READING_OPTIONS } from './readingOptions';

/** A frame drawn along the picture's edge may overshoot it by this much. */
const OVERSHOOT_PX = 2;
/** And a crop by this share of the picture. */
const CROP_OVERSHOOT = 0.005;

/** A set-up made for a picture of another size would give plausible but wrong numbers. */
function checkFit({ frame, transform }: ProjectDocument, source: Size): void {
  const picture = workingSize(transform, source);
  checkImageSize(picture);
  const { crop } = transform;
  // A crop that was scaled to another resolution carries the rounding of the page's size with it.
  if (
    crop &&
    (crop.right > source.width * (1 + CROP_OVERSHOOT) || crop.bottom > source.height * (1 + CROP_OVERSHOOT))
  ) {
    throw new InputError(
      `The set-up's crop reaches outside the picture, which is ${source.width} × ${source.height} pixels.`,
    );
  }
  if (!frame) return;
  const inside = pixelBox(frame, picture);
  const sides = ['left', 'top', 'right', 'bottom'] as const;
  if (sides.every((side) => Math.abs(frame[side] - inside[side]) <= OVERSHOOT_PX)) return;
  throw new InputError(
    `The set-up's frame reaches outside the picture, which is ${picture.width} × ${picture.height} pixels.`,
  );
}

type Writer = (table: Table, document: ProjectDocument) => string;

const WRITERS: Record<string, Writer> = {
  out: writeCsv,
  flags: writeFlagsCsv,
  zones: writeZonesCsv,
  'save-setup': (_table, document) => writeSetup(withUnscaledIgnored(document)),
};

interface Destination {
  path: string;
  write: Writer;
}

function destinations({ operands, options }: Arguments): Destination[] {
  const taken = [...operands, options.setup, options.depths].flatMap((path) => (path ? [resolve(path)] : []));
  return Object.entries(WRITERS).flatMap(([name, write]) => {
    const path = options[name];
    if (!path) return [];
    const extension = name === 'save-setup' ? '.json' : '.csv';
    if (extname(path).toLowerCase() !== extension)
      throw new InputError(`--${name} must name a ${extension} file, not ${path}.`);
    if (taken.includes(resolve(path)))
      throw new InputError(`--${name} would overwrite ${path}, which this command also uses.`);
    taken.push(resolve(path));
    return [{ path, write }];
  });
}

function warnOfDoubts({ rows }: Table, flagsPath: string | undefined): void {
  const cells = rows.flatMap((row) => row.cells);
  const doubtful = cells.filter(({ flags }) => flags.length > 0).length;
  if (doubtful === 0) return;
  const advice = flagsPath ? `${flagsPath} says which and why` : 'Add --flags FILE.csv to see which and why';
  console.error(`Warning: ${doubtful} of ${cells.length} cells ${doubtful === 1 ? 'is' : 'are'} doubtful. ${advice}.`);
}

async function run(args: Arguments): Promise<void> {
  const { operands, options } = args;
  const { setup, out } = options;
  if (operands.length !== 1)
    throw new InputError(`digitize takes one picture, but got ${operands.length}. See --help.`);
  if (setup) refuseIdle(options, Object.keys(DETECTION_OPTIONS), 'with --setup');
  if (!out) throw new InputError('digitize needs --out FILE.csv. See --help.');
  const outputs = destinations(args);
  const [picture] = operands;
  const blank = newDocument(basename(picture));
  const document = setup ? await readInput(setup, (bytes) => applySetup(bytes.toString(), blank)) : blank;
  const decode = (): ReturnType<typeof decodeImage> =>
    readInput(picture, (bytes) => decodeImage(bytes, document.source));
  await applyReadingOptions(document, options, decode);
  const image = await decode();
  if (options.dpi && image.dpi === null) throw new InputError(`--dpi is for PDF files, and ${picture} is not one.`);
  checkFit(document, image);
  const pipeline = new Pipeline(image);
  if (!setup) document.source.dpi = image.dpi;
  const warnings = setup ? [] : await detectDocument(pipeline, document, options);
  const read = deriveTable(document, runToEnd(pipeline.reading(document)));
  const table = setup ? read : withUnscaledEmpty(read);
  for (const { name, calibration } of table.series) {
    const inSetup = options['save-setup'] ? ', and ignored in the set-up file' : '';
    if (!calibration) warnings.push(`${name}: Its scale could not be read, so it is left empty${inSetup}.`);
  }
  if (table.rows.length === 0)
    throw new InputError(
      `${picture}: No samples were found.${setup ? ' Check that the set-up belongs to this picture.' : ''}`,
    );
  await writeOutputs(outputs.map(({ path, write }) => ({ path, content: write(table, document) })));
  if (image.pageCount > 1) console.error(`Read page ${document.source.page} of ${image.pageCount}.`);
  if (image.dpi !== null && document.source.dpi === null) {
    console.error(`Warning: the set-up gives no dpi, so its coordinates were taken to hold at ${image.dpi} dpi.`);
  }
  console.error(`Wrote ${out} (samples: ${table.rows.length}, columns: ${table.series.length}).`);
  for (const warning of warnings) console.error(`Warning: ${warning}`);
  warnOfDoubts(table, options.flags);
}

export const digitize: Command = {
  usage: 'digitize IMAGE --out FILE.csv',
  summary: 'Read the diagram in a PNG, JPEG, TIFF or PDF file and write its table.',
  options: {
    setup: {
      value: 'FILE',
      help: 'set-up file (JSON) that gives the frame, axes and columns; without it they are detected',
    },
    out: { value: 'FILE.csv', help: 'where to write the table' },
    flags: { value: 'FILE.csv', help: 'also write a row per cell, with its uncertainty and any doubts' },
    zones: { value: 'FILE.csv', help: 'also write the depths of the zone boundaries' },
    'save-setup': { value: 'FILE.json', help: 'also write the set-up, to correct in the app or to use again' },
    ...DETECTION_OPTIONS,
    ...READING_OPTIONS,
  },
  run,
};
