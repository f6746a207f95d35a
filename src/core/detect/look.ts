import { describeFigure, glanceAt } from '../page/glance';
import { labelInk } from '../page/labelMap';
import { BEST_TEXT_HEIGHT } from '../page/labels';
import { printedLines } from '../page/printedLines';
import { PageView } from '../page/view';
import type { GreyImage } from '../raster/image';
import { placeCharacters, placePaths } from '../read/vector/place';
import { areaOf, type Box, clamp, pixelBox } from '../space';
import type { DetectContext } from './context';

/** How far a diagram's lettering reaches beyond its panels, in heights of its capitals. */
const SURROUND = { left: 26, top: 42, right: 30, bottom: 20 };
/** The labeller enlarges small print no further than this, and takes no more pixels than that. */
const MOST = { scale: 1.8, pixels: 5_000_000 };
/** A guess at the size of the text that is off by more than this factor is worth a second look. */
const SIZE_TOLERANCE = 1.3;

/** The stages of detection share the latest view of a picture, for as long as the pipeline keeps that picture. */
const views = new WeakMap<GreyImage, PageView>();

function surroundOf({ left, top, right, bottom }: Box, textHeight: number, darkness: GreyImage): Box {
  const box = {
    left: left - SURROUND.left * textHeight,
    top: top - SURROUND.top * textHeight,
    right: right + SURROUND.right * textHeight,
    bottom: bottom + SURROUND.bottom * textHeight,
  };
  return pixelBox(box, darkness);
}

function holds(outer: Box, inner: Box): boolean {
  return (
    outer.left <= inner.left && outer.top <= inner.top && outer.right >= inner.right && outer.bottom >= inner.bottom
  );
}

/** A close look at some panels of the working picture and the lettering around them. */
export async function lookAt(context: DetectContext, panels: Box, guessedHeight?: number): Promise<PageView> {
  const { pipeline, document, run } = context;
  const { darkness } = await run(pipeline.tones(document));
  const known = views.get(darkness);
  if (known && holds(known.box, surroundOf(panels, known.textHeight / 3, darkness))) return known;
  const models = await context.models();
  const { source } = pipeline;
  const content = source.vectors?.();
  const printed = content
    ? printedLines(
        placeCharacters(content, document.transform, source),
        placePaths(content, document.transform, source),
      )
    : [];
  const scaleFor = (textHeight: number): number =>
    clamp(
      BEST_TEXT_HEIGHT / textHeight,
      0,
      Math.min(MOST.scale, Math.sqrt(MOST.pixels / areaOf(surroundOf(panels, textHeight, darkness)))),
    );
  const labelAt = (textHeight: number): ReturnType<typeof labelInk> =>
    labelInk(models.labeller, darkness, surroundOf(panels, textHeight, darkness), scaleFor(textHeight));
  const guess = guessedHeight ?? describeFigure(await run(glanceAt(models.labeller, darkness)), panels).textHeight;
  let labels = await run(labelAt(guess));
  const { textHeight } = describeFigure(labels, panels);
  if (Math.abs(Math.log(scaleFor(textHeight) / scaleFor(guess))) > Math.log(SIZE_TOLERANCE))
    labels = await run(labelAt(textHeight));
  const view = new PageView(darkness, labels, panels, printed, models);
  views.set(darkness, view);
  return view;
}
