import { detectAll } from '../core/detect/detectAll';
import { type DetectionStage, newDocument, type ProjectDocument } from '../core/document/document';
import { runToEnd } from '../core/job';
import { Pipeline } from '../core/pipeline/pipeline';
import type { RgbaImage } from '../core/raster/image';
import { deriveTable, type Table } from '../core/table/table';
import type { Style } from '../generator/diagram/style';
import { drawPage, type Page, type PageOptions } from '../generator/page';
import { PACKAGED_FONTS } from '../generator/paint/fonts';
import { loadModels } from '../models/load';

/** A small, clean page with the given conventions. The seed chooses the rest. */
export function smallPage(
  seed: number,
  restyle: (style: Style) => void = () => {},
  options: Partial<PageOptions> = {},
): Promise<Page> {
  const plain = (style: Style): void => {
    style.height = 260;
    restyle(style);
  };
  return drawPage(seed, {
    fonts: PACKAGED_FONTS,
    room: 45,
    textHeight: 12,
    medium: 'clean',
    isAlone: true,
    restyle: plain,
    ...options,
  });
}

interface Digitized {
  document: ProjectDocument;
  table: Table;
  detectAgain(stages: readonly DetectionStage[]): Promise<boolean>;
}

export async function digitizePicture(picture: RgbaImage): Promise<Digitized> {
  const [pipeline, document] = [new Pipeline(picture), newDocument('diagram.png')];
  const given = { pipeline, document, models: loadModels };
  await detectAll(given);
  const table = deriveTable(document, runToEnd(pipeline.reading(document)));
  return { document, table, detectAgain: (stages) => detectAll(given, { stages }) };
}
