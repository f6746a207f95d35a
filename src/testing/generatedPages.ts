import { detectAll } from '../core/detect/detectAll';
import { type DetectionStage, newDocument, type ProjectDocument } from '../core/document/document';
import { runToEnd } from '../core/job';
import { Pipeline } from '../core/pipeline/pipeline';
import type { RgbaImage } from '../core/raster/image';
import { mean } from '../core/statistics';
import { deriveTable, type Table } from '../core/table/table';
import { factsOf } from '../generator/caseFiles';
import { withoutQuirks } from '../generator/diagram/quirks';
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
    withoutQuirks(style);
    restyle(style);
  };
  return drawPage(seed, {
    fonts: PACKAGED_FONTS,
    room: 45,
    textHeight: 12,
    medium: 'clean',
    capture: 'flat',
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

/** The least share of each that must be right in a usable table, and how far its ends may be off, as a share of the depth range. */
const USABLE = { names: 0.9, peaks: 0.83, depth: 0.03 };

const plainName = (name: string): string =>
  name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

/** Why a table is not a usable reading of a page; empty if it is. */
export function faultsOf({ rows, series }: Table, page: Page): string[] {
  const { axes, columns, peaks } = factsOf(page);
  const [depths, ends] = [rows.map(({ depth }) => depth ?? NaN), [axes[0].top, axes[0].bottom]];
  const isSpanned = [Math.min, Math.max].every(
    (end) => Math.abs(end(...depths) - end(...ends)) <= USABLE.depth * Math.abs(ends[1] - ends[0]),
  );
  // The index of each column's first series.
  const found = [...series.keys()].filter((index) => series[index].columnId !== series[index - 1]?.columnId);
  if (found.length !== columns.length) return [`${found.length} columns for ${columns.length}`];
  const names = columns.flatMap((name, column) =>
    typeof name === 'string' ? Number(plainName(name) === plainName(series[found[column]].name)) : [],
  );
  const reached = peaks.map(({ column, value, within }) =>
    Number(Math.abs(Math.max(...rows.map(({ cells }) => cells[found[column]].value ?? -Infinity)) - value) <= within),
  );
  return [
    isSpanned ? [] : 'depths',
    mean(names) < USABLE.names ? 'names' : [],
    mean(reached) < USABLE.peaks ? 'peaks' : [],
  ].flat();
}
