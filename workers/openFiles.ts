import type { Source } from '../src/core/document/document';
import { Pipeline } from '../src/core/pipeline/pipeline';
import { checkPage, type Pages } from '../src/formats/image/common/pages';
import { openPages } from '../src/formats/image/decodeImage';

/** A page of one of the project's files, at a resolution. */
export type Place = Omit<Source, 'fileName'>;

export interface Decoded {
  pipeline: Pipeline;
  dpi: number | null;
}

/** By their ids. The file that the project began with has none. */
const files = new Map<string | undefined, { blob: Blob; pages?: Promise<Pages> }>();
/** The one that was last asked for comes first. */
let shown: (Place & { decoded: Promise<Decoded> })[] = [];

export function addFile(id: string | undefined, blob: Blob): void {
  files.set(id, { blob });
}

/** A file is opened when it is first needed. */
export function pagesOf(id: string | undefined): Promise<Pages> {
  const file = files.get(id);
  if (!file) throw new Error('No picture is open.');
  file.pages ??= file.blob.arrayBuffer().then((bytes) => openPages(new Uint8Array(bytes)));
  return file.pages;
}

export async function pagesWith({ file, page }: Omit<Place, 'dpi'>): Promise<Pages> {
  const pages = await pagesOf(file);
  checkPage(page, pages.count);
  return pages;
}

/** The page at any resolution, if it is decoded already. */
export function alreadyShown({ file, page }: Omit<Place, 'dpi'>): Promise<Decoded> | undefined {
  return shown.find((one) => one.file === file && one.page === page)?.decoded;
}

/**
 * Every task names its page through its document, so none can run on the pixels of another. A project in parts keeps
 * the page before too, since its other parts are read in between.
 */
export function show({ file, page, dpi }: Place, inParts: boolean): Promise<Decoded> {
  const known = shown.find((one) => one.file === file && one.page === page && one.dpi === dpi);
  const decode = async (): Promise<Decoded> => {
    const image = await (await pagesWith({ file, page })).decode({ page, dpi, mayReduce: true });
    // From here on the document names the resolution that was chosen.
    next.dpi = image.dpi;
    return { pipeline: new Pipeline(image), dpi: image.dpi };
  };
  const next: (typeof shown)[number] = known ?? { file, page, dpi, decoded: decode() };
  shown = [next, ...shown.filter((one) => one !== next)].slice(0, inParts ? 2 : 1);
  return next.decoded;
}
