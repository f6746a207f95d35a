import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { newColumn, newDocument, NO_TRANSFORM, type ProjectDocument } from '../src/core/document/document';
import { carryLayout } from '../src/core/document/edits/transform';
import { carryMap, workingPicture } from '../src/core/document/transform';
import { runToEnd } from '../src/core/job';
import { toGrey } from '../src/core/raster/grey';
import type { RgbaImage } from '../src/core/raster/image';
import { clamp } from '../src/core/space';
import { JOURNAL_FIGURE, JOURNAL_SEED } from '../src/example/journalFigure';
import { decodeImage } from '../src/formats/image/decodeImage';
import { writeChunks } from '../src/formats/image/png/chunks';
import { COLOUR_TYPE, writeHeader } from '../src/formats/image/png/header';
import { applySetup, writeSetup } from '../src/formats/setup/setup';
import { trueDocument } from '../src/generator/caseFiles';
import { drawPage } from '../src/generator/page';
import { seededRandom } from '../src/generator/random';
import { scratchFolder } from './command';
import type { Page, Setting } from './harness';

/** A diagram with its set-up. */
export interface Sheet {
  name: string;
  picture: RgbaImage;
  document: ProjectDocument;
}

export interface PictureFile {
  name: string;
  path: string;
}

export const CORPUS = '../shared/corpus';
const HOYA = `${CORPUS}/published/hoya-tilia`;
/** In pixels. With it the generated scan has about as many pixels as that of the corpus. */
const SCAN_TEXT_HEIGHT = 24;

/** A clean diagram. */
export async function standardSheet({ isGenerated }: Setting): Promise<Sheet> {
  if (isGenerated) {
    const page = await drawPage(JOURNAL_SEED, { ...JOURNAL_FIGURE, medium: 'clean' });
    return { name: 'generated', picture: page.picture, document: trueDocument(page) };
  }
  const document = applySetup(readFileSync(`${HOYA}/setup.json`, 'utf8'), newDocument('diagram.png'));
  return { name: 'hoya-tilia', picture: await decodeImage(readFileSync(`${HOYA}/diagram.png`)), document };
}

export async function standardPicture(setting: Setting): Promise<PictureFile> {
  if (setting.image) return { name: basename(setting.image), path: setting.image };
  if (!setting.isGenerated) return { name: 'hoya-tilia', path: `${HOYA}/diagram.png` };
  const sheet = await standardSheet(setting);
  return { name: sheet.name, path: saveSheet(sheet, scratchFolder()).png };
}

/** The standard picture and a noisy scan. */
export async function greyPages(setting: Setting): Promise<Page[]> {
  const { name, path } = await standardPicture(setting);
  const standard = { name, grey: toGrey(await decodeImage(readFileSync(path))) };
  if (setting.image) return [standard];
  const scan = setting.isGenerated
    ? (await drawPage(JOURNAL_SEED, { ...JOURNAL_FIGURE, medium: 'grey scan', textHeight: SCAN_TEXT_HEIGHT })).picture
    : await decodeImage(readFileSync(`${CORPUS}/drawn/scan/diagram.jpg`));
  return [standard, { name: 'scan', grey: toGrey(scan) }];
}

const ENLARGED_PIXELS = 40e6;

/** As if it had been scanned far more finely. */
export function enlarged({ picture, document }: Sheet): Sheet {
  const transform = { ...NO_TRANSFORM, scale: Math.sqrt(ENLARGED_PIXELS / (picture.width * picture.height)) };
  const carried = structuredClone(document);
  carryLayout(carried, carryMap(NO_TRANSFORM, transform, picture));
  return { name: 'enlarged', picture: runToEnd(workingPicture(picture, transform)), document: carried };
}

const FOLD_OUT = { width: 20_000, height: 6000, margin: 200, columns: 100, samples: 500, pen: 2, gutter: 16 };

/** Silhouettes on 120 megapixels. Depths are y, and values are lengths in pixels. */
export function foldOut(): Sheet {
  const { width, height, margin, columns, samples, pen, gutter } = FOLD_OUT;
  const random = seededRandom(1);
  const frame = { left: margin, top: margin, right: width - margin, bottom: height - margin };
  const pitch = (frame.right - frame.left) / columns;
  const spacing = (frame.bottom - frame.top) / (samples + 1);
  const depths = Array.from({ length: samples }, (_, k) => frame.top + spacing * (k + 0.8 + 0.4 * random()));
  const data = new Uint8Array(4 * width * height).fill(255);
  const pixels = new Uint32Array(data.buffer);
  const grey = (level: number): number => 0xff000000 + 0x010101 * Math.round(level);
  const document = { ...newDocument('fold-out.png'), frame };
  document.depthAxis.marks = [frame.top, frame.bottom].map((px) => ({ px, value: px }));
  for (let index = 0; index < columns; index++) {
    const start = frame.left + index * pitch;
    const longest = pitch - 2 * gutter;
    let length = longest * random();
    const lengths = depths.map(() => (length = clamp(length + 2 * spacing * (random() - 0.5), 0, longest)));
    for (let y = frame.top, k = 0; y < frame.bottom; y++) {
      if (y + 0.5 > depths[k + 1]) k++;
      const along = (y + 0.5 - depths[k]) / (depths[k + 1] - depths[k]);
      const drawn = along >= 0 ? lengths[k] + along * (lengths[k + 1] - lengths[k]) : 0;
      const edge = y * width + start + Math.max(pen / 2, drawn);
      pixels.fill(grey(0), y * width + start - pen / 2, Math.floor(edge));
      pixels[Math.floor(edge)] = grey(255 * (1 - (edge % 1)));
    }
    const marks = [0, longest].map((value) => ({ px: start + value, value }));
    const scale = { type: 'own', marks, log: false } as const;
    document.columns.push({ ...newColumn(start), name: `Taxon ${index + 1}`, end: start + pitch - gutter, scale });
  }
  return { name: 'fold-out', picture: { width, height, data }, document };
}

/** Saves the picture, barely packed since that is quicker, and the set-up file. */
export function saveSheet({ name, picture, document }: Sheet, folder: string): { png: string; setup: string } {
  const { width, height, data } = picture;
  const rowBytes = 4 * width;
  const rows = new Uint8Array(height * (1 + rowBytes));
  for (let y = 0; y < height; y++) rows.set(data.subarray(y * rowBytes, (y + 1) * rowBytes), y * (1 + rowBytes) + 1);
  const header = writeHeader({ width, height, depth: 8, colourType: COLOUR_TYPE.rgba, interlaced: false });
  const [png, setup] = ['png', 'json'].map((extension) => join(folder, `${name}.${extension}`));
  writeFileSync(png, writeChunks([header, { type: 'IDAT', data: deflateSync(rows, { level: 1 }) }]));
  writeFileSync(setup, writeSetup(document));
  return { png, setup };
}
