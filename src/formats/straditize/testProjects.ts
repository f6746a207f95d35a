import type { ProjectDocument } from '../../core/document/document';
import { parseDocument } from '../../core/document/validate';
import { runToEnd } from '../../core/job';
import { Pipeline } from '../../core/pipeline/pipeline';
import type { RgbaImage } from '../../core/raster/image';
import { deriveTable, type Table } from '../../core/table/table';
import { decodeImage } from '../image/decodeImage';
import { readStraditize, type StraditizeContent } from '.';

export function contentOf(source: RgbaImage, document: ProjectDocument): StraditizeContent {
  const pipeline = new Pipeline(source);
  const reading = runToEnd(pipeline.reading(document));
  const [picture, cleaned] = [runToEnd(pipeline.picture(document)), runToEnd(pipeline.cleaned(document))];
  return { document, table: deriveTable(document, reading), reading, picture, cleaned };
}

/** As the project is once it has been stored and loaded again. */
export async function openProject(bytes: Uint8Array): Promise<StraditizeContent> {
  const { picture, document } = await readStraditize(bytes, 'lake.nc');
  return contentOf(await decodeImage(picture), parseDocument(JSON.parse(JSON.stringify(document))));
}

/** To seven decimals, with the depth first. */
export function numbersOf({ rows }: Table): (number | string)[][] {
  const rounded = (value: number | null): number => Number(value?.toFixed(7)) + 0;
  return rows.map(({ depth, cells }) => [
    rounded(depth),
    ...cells.map(({ value, occurrence }) => (occurrence ? 'present' : rounded(value))),
  ]);
}
