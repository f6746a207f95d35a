import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { newDocument, type ProjectDocument } from '../src/core/document/document';
import type { RgbaImage } from '../src/core/raster/image';
import { decodeImage } from '../src/formats/image/decodeImage';
import { applySetup } from '../src/formats/setup/setup';

export const CORPUS = '../shared/corpus';

export interface CorpusCase {
  name: string;
  folder: string;
  picture: RgbaImage;
  document: ProjectDocument;
}

export async function* corpusCases(...sets: string[]): AsyncGenerator<CorpusCase> {
  for (const set of sets) {
    for (const name of readdirSync(join(CORPUS, set))) {
      const folder = join(CORPUS, set, name);
      const file = readdirSync(folder).find((one) => one.startsWith('diagram.')) ?? 'diagram';
      const document = applySetup(readFileSync(join(folder, 'setup.json'), 'utf8'), newDocument(file));
      yield { name, folder, document, picture: await decodeImage(readFileSync(join(folder, file)), document.source) };
    }
  }
}
