import { join, resolve } from 'node:path';
import { InputError } from '../core/inputError';
import { runToEnd } from '../core/job';
import { compareMasks } from '../core/morphology/salient/compare';
import { detectDmsr } from '../core/morphology/salient/dmsr';
import { regionEllipses } from '../core/morphology/salient/ellipses';
import { detectMssr } from '../core/morphology/salient/mssr';
import { overlayRegions } from '../core/morphology/salient/overlay';
import type { Regions, RegionType } from '../core/morphology/salient/regions';
import { scaleFor } from '../core/morphology/salient/scale';
import { invertGrey, toGrey } from '../core/raster/grey';
import type { GreyImage } from '../core/raster/image';
import type { Size } from '../core/space';
import { decodeImage } from '../formats/image/decodeImage';
import { encodePng } from '../formats/image/encodePng';
import { readRegionMasks } from '../formats/mat/readRegionMasks';
import { writeEllipsesCsv } from '../formats/regions/ellipsesCsv';
import { encodeMaskPng } from '../formats/regions/encodeMaskPng';
import type { Arguments, Command } from './command';
import { makeFolder, type Output, readInput, writeOutputs } from './files';
import { checkDpi } from './optionValues';
import { REGION_OPTIONS, type RegionRequest, readRegionOptions } from './regionsOptions';

function readMasksFor(path: string, { width, height }: Size): Promise<Regions> {
  return readInput(path, (bytes) => {
    const masks = readRegionMasks(bytes);
    if (masks.holes.width === width && masks.holes.height === height) return masks;
    throw new InputError(
      `Its masks are ${masks.holes.width} × ${masks.holes.height} pixels, but the picture is ${width} × ${height}.`,
    );
  });
}

/** The regions, and in words the settings that were derived from the picture. */
function detect(grey: GreyImage, { detector, settings }: RegionRequest): { found: Regions; derived: string } {
  const { element, minArea } = scaleFor(grey.data.length, settings);
  if (minArea > (settings.maxArea ?? Infinity)) {
    throw new InputError(`--max-area is below the least area, which is ${minArea} pixels. Lower that with --min-area.`);
  }
  const scale = `radius: ${element.length >> 1}, least area: ${minArea}`;
  if (detector === 'mssr') return { found: runToEnd(detectMssr(grey, settings)), derived: scale };
  const found = runToEnd(detectDmsr(grey, settings));
  return { found, derived: `threshold: ${found.level}, ${scale}` };
}

function describeDifference(type: RegionType, found: Regions, stored: Regions): string {
  const { both, onlyFirst, onlySecond } = compareMasks(found[type], stored[type]);
  if (onlyFirst + onlySecond === 0) return `${type}: equal (${both} pixels)`;
  return `${type}: different (${both} pixels in both, ${onlyFirst} only found, ${onlySecond} only in the MAT file)`;
}

async function writeInto(folder: string, outputs: readonly Output[], picture: string): Promise<void> {
  const placed = outputs.map(({ path, content }) => ({ path: join(folder, path), content }));
  if (placed.some(({ path }) => resolve(path) === resolve(picture))) {
    throw new InputError(`--out would overwrite ${picture}, which this command also uses.`);
  }
  await makeFolder(folder);
  await writeOutputs(placed);
}

async function run({ operands, options }: Arguments): Promise<void> {
  if (operands.length !== 1) throw new InputError(`regions takes one picture, but got ${operands.length}. See --help.`);
  if (!options.out) throw new InputError('regions needs --out DIR. See --help.');
  const [path] = operands;
  const request = readRegionOptions(options);
  const { types } = request.settings;
  const picture = await readInput(path, (bytes) => decodeImage(bytes, request.source));
  checkDpi(path, picture, options);
  const stored = options.compare ? await readMasksFor(options.compare, picture) : null;

  const grey = toGrey(picture);
  const { found, derived } = detect('invert' in options ? invertGrey(grey) : grey, request);
  const ellipses = regionEllipses(found, request.settings);
  const outputs: Output[] = types.map((type) => ({ path: `${type}.png`, content: encodeMaskPng(found[type]) }));
  outputs.push({ path: 'ellipses.csv', content: writeEllipsesCsv(ellipses) });
  if ('overlay' in options) outputs.push({ path: 'overlay.png', content: encodePng(overlayRegions(picture, found)) });
  await writeInto(options.out, outputs, path);

  if (picture.pageCount > 1) console.error(`Read page ${request.source.page ?? 1} of ${picture.pageCount}.`);
  const counts = types.map((type) => `${type}: ${ellipses.filter((one) => one.type === type).length}`);
  console.error(`Wrote ${options.out} (${counts.join(', ')}; ${derived}).`);
  if (stored) for (const type of types) console.log(describeDifference(type, found, stored));
}

export const regions: Command = {
  usage: 'regions IMAGE --out DIR',
  summary: 'Find the holes, islands, indentations and protrusions of a picture, and write their masks and ellipses.',
  options: {
    out: { value: 'DIR', help: 'folder for a PNG mask of each type and ellipses.csv' },
    overlay: { help: 'also write overlay.png, the picture with the regions in four colours' },
    compare: { value: 'FILE.mat', help: 'print how the masks differ from saliency_masks in this file' },
    ...REGION_OPTIONS,
  },
  run,
};
