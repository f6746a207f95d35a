import type { DetectContext } from '../../src/core/detect/context';
import { type Finder, runFinder } from '../../src/core/detect/detect';
import { lookAt } from '../../src/core/detect/look';
import { type ReadName, readNameIn } from '../../src/core/detect/names/readName';
import type { Job } from '../../src/core/job';
import { cropText } from '../../src/core/page/cropText';
import type { RgbaImage } from '../../src/core/raster/image';
import { type Box, pixelBox, type TextBox } from '../../src/core/space';
import { makeThumbnail } from '../thumbnail';
import type { TaskContext } from './task';

/** A diagram's thumbnail takes in this share of its height around the frame, for the names and numbers. */
const SURROUND = 0.25;

export function detectionFinding(context: DetectContext, { name }: { name: Finder }): Promise<unknown> {
  return runFinder(name, context);
}

export async function nameInBox(context: DetectContext, { box }: { box: Box }): Promise<ReadName> {
  const view = await lookAt(context, box);
  return readNameIn(view, box, (await context.models()).lexicon);
}

export function* nameCrops(
  { pipeline, document }: TaskContext,
  { boxes }: { boxes: Record<string, TextBox> },
): Job<Record<string, RgbaImage>> {
  const { darkness } = yield* pipeline.tones(document);
  return Object.fromEntries(Object.entries(boxes).map(([id, box]) => [id, cropText(darkness, box)]));
}

export function* diagramThumbnails(
  { pipeline, document }: TaskContext,
  { frames }: { frames: Box[] },
): Job<Promise<Blob[]>> {
  const picture = yield* pipeline.picture(document);
  const thumbnails = frames.map(({ left, top, right, bottom }) => {
    const by = SURROUND * (bottom - top);
    return makeThumbnail(
      picture,
      pixelBox({ left: left - by, top: top - by, right: right + by, bottom: bottom + by / 2 }, picture),
    );
  });
  return Promise.all(thumbnails);
}
