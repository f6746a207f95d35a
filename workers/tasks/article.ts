import type { DetectContext } from '../../src/core/detect/context';
import { captionNear, findOnPage } from '../../src/formats/article/survey';
import { diagramThumbnails } from './detection';
import type { TaskContext } from './task';

export interface ListedDiagram {
  caption: string | null;
  thumbnail: Blob;
}

/** In the order in which detection offers them. */
export async function pageDiagrams(context: DetectContext): Promise<ListedDiagram[]> {
  const page = await findOnPage(context);
  if (!page) return [];
  const frames = page.diagrams.map(({ frame }) => frame);
  const document = { ...context.document, transform: page.transform };
  const thumbnails = await context.run(diagramThumbnails({ ...context, document }, { frames }));
  return frames.map((frame, index) => ({
    caption: captionNear(context.pipeline.source, page, frame),
    thumbnail: thumbnails[index],
  }));
}

export async function figureCaption({ pipeline, document }: TaskContext): Promise<string | null> {
  return document.frame && captionNear(pipeline.source, document, document.frame);
}
