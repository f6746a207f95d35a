import type { DetectContext } from '../../core/detect/context';
import { type FoundPage, findPage } from '../../core/detect/page';
import { newDocument, type ProjectDocument } from '../../core/document/document';
import { workingPoint } from '../../core/document/transform';
import type { SourcePicture, VectorCharacter } from '../../core/read/vector/content';
import { type Box, clamp, pixelBox } from '../../core/space';
import type { Pages } from '../image/common/pages';
import { captionsOf, type Reference, referenceOf } from './articleText';

/** Enough to tell a figure from text, at a thirtieth of the pixels that reading takes. */
const GLANCE_DPI = 50;
/** Paper is lighter than this, and the thin lines of a figure at that resolution are not. */
const PAPER_LEVEL = 224;
/** A page with less ink than this share outside its text has rules and logos at most. */
const LEAST_FIGURE_SHARE = 0.004;

function figureShare({ width, height, data }: SourcePicture, characters: readonly VectorCharacter[]): number {
  const isText = new Uint8Array(width * height);
  for (const { centre, size } of characters) {
    const around = { left: centre.x - size, top: centre.y - size, right: centre.x + size, bottom: centre.y + size };
    const { left, top, right, bottom } = pixelBox(around, { width, height });
    for (let y = top; y < bottom; y++) isText.fill(1, y * width + left, y * width + right);
  }
  let count = 0;
  for (let at = 0; at < isText.length; at++) if (!isText[at] && data[4 * at + 1] < PAPER_LEVEL) count++;
  return count / isText.length;
}

/** How likely a page is to have a diagram, for far less than it costs to look: 0 is not at all. */
export type Prospect = 0 | 1 | 2 | 3;

const OF_A_DIAGRAM = /diagram|stratigraph|percent|spectr|abundance|profile/i;

export async function prospectOf(pages: Pages, page: number): Promise<Prospect> {
  if (!pages.preview) return 1;
  const small = await pages.decode({ page, dpi: GLANCE_DPI, withoutText: true });
  if (figureShare(small, []) < LEAST_FIGURE_SHARE) return 0;
  // The letters of a scan are part of its picture, and the file may say where they are.
  const characters = small.prose?.() ?? [];
  if (figureShare(small, characters) < LEAST_FIGURE_SHARE) return 0;
  const captions = captionsOf(characters);
  return captions.some(({ text }) => OF_A_DIAGRAM.test(text)) ? 3 : captions.length > 0 ? 2 : 1;
}

export async function articleReference(pages: Pages): Promise<Reference> {
  const first = pages.preview ? await pages.decode({ page: 1, dpi: GLANCE_DPI, withoutText: true }) : null;
  return referenceOf(first?.prose?.() ?? []);
}

/** The caption nearest to a box of the document's working picture; null if the page has none in its text. */
export function captionNear(
  source: SourcePicture,
  { transform }: Pick<ProjectDocument, 'transform'>,
  box: Box,
): string | null {
  const away = (at: Parameters<typeof workingPoint>[0]): number => {
    const { x, y } = workingPoint(at, transform, source);
    return Math.hypot(x - clamp(x, box.left, box.right), y - clamp(y, box.top, box.bottom));
  };
  return captionsOf(source.prose?.() ?? []).sort((a, b) => away(a.at) - away(b.at))[0]?.text ?? null;
}

/** What detection finds on the context's page before it looks into any diagram; null if that is nothing. */
export async function findOnPage(context: DetectContext): Promise<FoundPage | null> {
  const document = { ...newDocument(''), source: context.document.source };
  const page = await findPage({ ...context, document });
  return page.diagrams.length > 0 ? page : null;
}
