import { basename } from 'node:path';
import { findSetupShift, followShift } from '../core/detect/setupFit';
import { axisProblem } from '../core/document/axis';
import { newDocument, type ProjectDocument } from '../core/document/document';
import { READ_ANEW } from '../core/document/migrate';
import { openIndex, partsOf, rowsOfParts, withParts } from '../core/document/parts';
import type { Reading } from '../core/document/reading';
import { workingSize } from '../core/document/transform';
import { InputError } from '../core/inputError';
import { runToEnd } from '../core/job';
import { compareTables, describeChanges } from '../core/pipeline/compareReadings';
import type { Joined } from '../core/pipeline/joinTables';
import { outdatesKept, withAllKept, withEachPart } from '../core/pipeline/keeping';
import { Pipeline } from '../core/pipeline/pipeline';
import { ofEachPart, projectTable } from '../core/pipeline/projectTable';
import { pixelBox, type Size } from '../core/space';
import { type Table, tableProblems } from '../core/table/table';
import { withUnscaledIgnored } from '../formats/export/projectFiles';
import { checkImageSize } from '../formats/image/common/limits';
import type { DecodedPage } from '../formats/image/common/pages';
import { decodeImage } from '../formats/image/decodeImage';
import { isProject, type Project, readProject } from '../formats/project';
import { applySetup, decodeSetup } from '../formats/setup/setup';
import { isStraditize, readStraditize } from '../formats/straditize';
import { DETECTION_OPTIONS, describeDoubts, detectDocument } from './digitizeDetection';
import { aboutFile, readInput } from './files';
import { checkDpi, type Options, refuseIdle } from './optionValues';
import { applyPartOptions, optionsOfParts } from './partOptions';
import { applyReadingOptions } from './readingOptions';
import { secondCore } from './secondCore';
import { nameColumns, refuseIdleChoices } from './tableOptions';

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

export interface Input extends Project {
  path: string;
  /** Where the document's layout came from. */
  layout: 'project' | 'setup' | 'detection';
  /** That of each part, in their order. A page is decoded when it is first needed. */
  pipelines: (() => Promise<Pipeline>)[];
  pageCount: number;
  warnings: string[];
}

/** Null for a picture. */
async function projectIn(bytes: Uint8Array, fileName: string): Promise<Project | null> {
  if (isProject(bytes)) return readProject(bytes);
  if (!isStraditize(bytes)) return null;
  const { document, picture } = await readStraditize(bytes, fileName);
  return { document, original: picture };
}

/** Columns can be named only once they have been detected, and those of all parts together. */
function withoutNames(options: Options): Options {
  if (!options.names) return options;
  const { names: _names, 'name-column': _column, sheet, ...others } = options;
  return others.depths || others.ages ? { ...others, sheet } : others;
}

async function openProject(path: string, project: Project, options: Options): Promise<Input> {
  refuseIdle(options, ['setup', 'page', 'join', 'age-axis', ...Object.keys(DETECTION_OPTIONS)], 'on a project');
  const parts = structuredClone(partsOf(project.document));
  const pipelines: Input['pipelines'] = [];
  let pageCount = 1;
  for (const part of parts) {
    const bytes = (part.source.file && project.added?.[part.source.file]) || project.original;
    const decode = async (): Promise<DecodedPage> => {
      const image = await aboutFile(path, () => decodeImage(bytes, part.source));
      checkImageSize(workingSize(part.transform, image));
      checkDpi(path, image, options);
      ({ pageCount } = image);
      return image;
    };
    const before = structuredClone(part);
    await applyReadingOptions(part, withoutNames(options), decode);
    if (outdatesKept(before, part)) delete part.kept;
    let pipeline: Promise<Pipeline> | undefined;
    pipelines.push(() => (pipeline ??= decode().then((image) => new Pipeline(image))));
  }
  await pipelines[openIndex(project.document)]();
  const { readAnew, ...document } = withParts(parts[0], parts, openIndex(project.document));
  return { ...project, path, layout: 'project', document, pipelines, pageCount, warnings: readAnew ? [READ_ANEW] : [] };
}

/** A part that goes on from another need not print a depth axis of its own. */
async function detectPart(
  pipeline: Pipeline,
  part: ProjectDocument,
  options: Options,
  isFirst: boolean,
): Promise<string[]> {
  try {
    return await detectDocument(pipeline, part, options);
  } catch (error) {
    const lacksOnlyDepths = error instanceof InputError && part.columns.length > 0 && axisProblem(part.depthAxis);
    if (isFirst || !lacksOnlyDepths || options.join === 'below') throw error;
    return [];
  }
}

async function openPicture(path: string, original: Uint8Array, options: Options): Promise<Input> {
  const { setup } = options;
  refuseIdle(options, ['read-anew'], 'on a picture');
  // Its thread starts while the picture is decoded.
  if (!setup) secondCore();
  const warnings: string[] = [];
  const blank = newDocument(basename(path));
  const prepare = (content: Uint8Array): ProjectDocument => {
    const decoded = decodeSetup(content);
    warnings.push(...decoded.warnings.map((warning) => `${setup}: ${warning}`));
    return applySetup(decoded.text, blank);
  };
  const prepared = setup ? await readInput(setup, prepare) : blank;
  const places = optionsOfParts(options);
  const [parts, pipelines]: [ProjectDocument[], Input['pipelines']] = [[], []];
  let pageCount = 1;
  for (const [index, own] of places.entries()) {
    const part = structuredClone(prepared);
    const warn = (...texts: string[]): void =>
      void warnings.push(...texts.map((text) => (places.length > 1 ? `Part ${index + 1}: ${text}` : text)));
    const decode = (): ReturnType<typeof decodeImage> =>
      aboutFile(path, () => decodeImage(original, { ...part.source, mayReduce: !setup }));
    await applyReadingOptions(part, withoutNames(own), decode);
    const image = await decode();
    checkDpi(path, image, options);
    const pipeline = new Pipeline(image);
    if (setup) checkFit(part, image);
    else checkImageSize(workingSize(part.transform, image));
    if (setup && image.dpi !== null && part.source.dpi === null)
      warn(`the set-up gives no dpi, so its coordinates were taken to hold at ${image.dpi} dpi.`);
    part.source.dpi = image.dpi;
    if (setup) {
      const shift = await aboutFile(path, () => findSetupShift(runToEnd(pipeline.ink(part)), part));
      warn(...[followShift(part, shift) ?? []].flat());
    } else warn(...(await detectPart(pipeline, part, own, index === 0)));
    applyPartOptions(part, parts, options);
    parts.push(part);
    pipelines.push(async () => pipeline);
    ({ pageCount } = image);
  }
  const document = withParts(parts[0], parts, 0);
  return { path, layout: setup ? 'setup' : 'detection', document, original, pipelines, pageCount, warnings };
}

/** A picture, a project file or a straditize project, with its layout known and the options applied. */
export async function openInput(path: string, options: Options): Promise<Input> {
  refuseIdleChoices(options);
  const bytes = await readInput(path, (content) => content);
  const project = await aboutFile(path, () => projectIn(bytes, basename(path)));
  const input = project ? await openProject(path, project, options) : await openPicture(path, bytes, options);
  const parts = partsOf(input.document);
  await nameColumns(rowsOfParts(parts)[0], options);
  input.warnings.push(...ofEachPart(input.document, describeDoubts));
  return input;
}

/** The input with a reading kept for each part. Those that it keeps already stay, unless it is to be read anew. */
export async function readParts(input: Input, options: Options): Promise<Input> {
  const { document, pipelines } = input;
  const read = async (part: ProjectDocument): Promise<Reading> => {
    const index = partsOf(document).findIndex(({ partId }) => partId === part.partId);
    return runToEnd((await pipelines[index]()).reading(part));
  };
  const kept = await withAllKept(document, read);
  if (!('read-anew' in options)) return { ...input, document: kept };
  const fresh = await withAllKept(
    withEachPart(document, ({ kept: _kept, ...unread }) => unread),
    read,
  );
  const changes = describeChanges(compareTables(projectTable(kept).table, projectTable(fresh).table));
  return {
    ...input,
    document: fresh,
    warnings: [...input.warnings, ...(changes ? [`The new reading ${changes}.`] : [])],
  };
}

/** A table that can be written although scales are missing: their columns are empty throughout. */
function withUnscaledEmpty(table: Table): Table {
  const rows = table.rows.map((row) => ({
    ...row,
    cells: row.cells.map((cell, index) => (table.series[index].calibration ? cell : { ...cell, value: null })),
  }));
  return { ...table, rows, problems: [] };
}

/** A column whose scale is not known is left empty. Whatever else is missing is an error. */
export function tableOf({ path, layout, document }: Input): Joined {
  const [problem] =
    layout === 'detection'
      ? []
      : ofEachPart(document, (part) =>
          tableProblems(withUnscaledIgnored(part)).length > 0 ? tableProblems(part) : [],
        );
  if (problem) throw new InputError(`${path}: ${problem}`);
  const { table, notes } = projectTable(document);
  if (table.rows.length > 0) return { table: withUnscaledEmpty(table), notes };
  const advice = layout === 'setup' ? ' Check that the set-up belongs to this picture.' : '';
  throw new InputError(`${path}: No samples were found.${advice}`);
}
