import { basename } from 'node:path';
import { newDocument, type ProjectDocument } from '../core/document/document';
import { workingSize } from '../core/document/transform';
import { InputError } from '../core/inputError';
import { runToEnd } from '../core/job';
import { Pipeline } from '../core/pipeline/pipeline';
import { pixelBox, type Size } from '../core/space';
import { deriveTable, type Table, tableProblems } from '../core/table/table';
import { withUnscaledIgnored } from '../formats/export/projectFiles';
import { checkImageSize } from '../formats/image/common/limits';
import { decodeImage } from '../formats/image/decodeImage';
import { isProject, type Project, readProject } from '../formats/project';
import { applySetup, decodeSetup } from '../formats/setup/setup';
import { isStraditize, readStraditize } from '../formats/straditize';
import { DETECTION_OPTIONS, describeDoubts, detectDocument, withUnscaledEmpty } from './digitizeDetection';
import { aboutFile, readInput } from './files';
import { type Options, refuseIdle } from './optionValues';
import { applyReadingOptions } from './readingOptions';
import { nameColumns } from './tableOptions';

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
  pipeline: Pipeline;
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

/** Columns can be named only once they have been detected. */
function withoutNames(options: Options): Options {
  if (!options.names) return options;
  const { names: _names, 'name-column': _column, sheet, ...others } = options;
  return others.depths || others.ages ? { ...others, sheet } : others;
}

/** A picture, a project file or a straditize project, with its layout known and the options applied. */
export async function openInput(path: string, options: Options): Promise<Input> {
  const { setup } = options;
  const blank = newDocument(basename(path));
  const warnings: string[] = [];
  const prepare = (content: Uint8Array): ProjectDocument => {
    const decoded = decodeSetup(content);
    warnings.push(...decoded.warnings.map((warning) => `${setup}: ${warning}`));
    return applySetup(decoded.text, blank);
  };
  const prepared = setup ? await readInput(setup, prepare) : blank;
  const bytes = await readInput(path, (content) => content);
  const project = await aboutFile(path, () => projectIn(bytes, basename(path)));
  if (project) refuseIdle(options, ['setup', 'page', ...Object.keys(DETECTION_OPTIONS)], 'on a project');
  const { document, original } = project ?? { document: prepared, original: bytes };
  const layout = project ? 'project' : setup ? 'setup' : 'detection';

  const decode = (): ReturnType<typeof decodeImage> => aboutFile(path, () => decodeImage(original, document.source));
  await applyReadingOptions(document, layout === 'detection' ? withoutNames(options) : options, decode);
  const image = await decode();
  if (options.dpi && image.dpi === null) throw new InputError(`--dpi is for PDF files, and ${path} is not one.`);
  const pipeline = new Pipeline(image);
  if (layout === 'setup') {
    checkFit(document, image);
    if (image.dpi !== null && document.source.dpi === null)
      warnings.push(`the set-up gives no dpi, so its coordinates were taken to hold at ${image.dpi} dpi.`);
  } else checkImageSize(workingSize(document.transform, image));
  document.source.dpi = image.dpi;
  if (layout === 'detection') {
    warnings.push(...(await detectDocument(pipeline, document, options)));
    await nameColumns(document, options);
  }
  warnings.push(...describeDoubts(document));
  return { path, layout, document, original, pipeline, pageCount: image.pageCount, warnings };
}

/** A column whose scale is not known is left empty. Whatever else is missing is an error. */
export function tableOf({ path, layout, document, pipeline }: Input): Table {
  const [problem] = layout === 'detection' ? [] : tableProblems(withUnscaledIgnored(document));
  if (problem) throw new InputError(`${path}: ${tableProblems(document)[0]}`);
  const table = withUnscaledEmpty(deriveTable(document, runToEnd(pipeline.reading(document))));
  if (table.rows.length > 0) return table;
  const advice = layout === 'setup' ? ' Check that the set-up belongs to this picture.' : '';
  throw new InputError(`${path}: No samples were found.${advice}`);
}
