import { applyCleanups, type CleanedInk } from '../clean/applyCleanups';
import type { Job } from '../job';
import { PixelReader } from '../pixel/pixelReader';
import type { RgbaImage } from '../raster/image';
import { findInk, type InkMap } from '../raster/ink';
import type { Runs } from '../raster/runs';
import { FittedReader } from '../samples/fittedReader';
import { readColumns } from './columns';
import type { Cleanup, ProjectDocument } from './document';
import { levelRequest } from './levelRequest';
import type { Reading } from './reading';
import { Stage } from './stage';
import { carryRuns, sameTransform, workingPicture } from './transform';

/** What each stage depends on. Equal inputs give equal results, so the page also uses these to know when to redraw. */
export const stageInputs = {
  picture: (document: ProjectDocument): unknown => [document.source, document.transform],
  ink: (document: ProjectDocument): unknown => [stageInputs.picture(document), document.ink],
  cleaned: (document: ProjectDocument): unknown => [
    stageInputs.ink(document),
    document.cleanups.map(({ id, role, layerId, enabled }) => [id, role, layerId, enabled]),
  ],
  reading: (document: ProjectDocument): unknown => [
    stageInputs.cleaned(document),
    document.frame,
    readColumns(document),
    document.method,
    levelRequest(document),
    document.samples.pinned.map(({ id, y }) => [id, y]),
    document.samples.dismissed,
  ],
};

/** Derives everything that needs pixels from one source picture and a document, redoing only the stages that changed. */
export class Pipeline {
  private readonly pictureStage = new Stage<RgbaImage>();
  private readonly inkStage = new Stage<InkMap>();
  private readonly cleanedStage = new Stage<CleanedInk>();
  private readonly readingStage = new Stage<Reading>();
  /** By clean-up id, for as long as the working picture lives. */
  private readonly carried = new WeakMap<RgbaImage, Map<string, Runs>>();
  private readonly fittedReader = new FittedReader();
  private readonly pixelReader = new PixelReader();

  /** `source` is opaque: the decoder has put transparent pixels on white. */
  constructor(readonly source: RgbaImage) {}

  /** The working picture. */
  picture(document: ProjectDocument): Job<RgbaImage> {
    return this.pictureStage.get(stageInputs.picture(document), () => workingPicture(this.source, document.transform));
  }

  *ink(document: ProjectDocument): Job<InkMap> {
    const picture = yield* this.picture(document);
    return yield* this.inkStage.get(stageInputs.ink(document), () => findInk(picture, document.ink));
  }

  /** The document's clean-up edits, with their pixels where they lie in its working picture. */
  *cleanups(document: ProjectDocument): Job<Cleanup[]> {
    const { transform, cleanups } = document;
    const picture = yield* this.picture(document);
    const known = this.carried.get(picture) ?? new Map<string, Runs>();
    this.carried.set(picture, known);
    for (const [index, { id, runs, transform: from }] of cleanups.entries()) {
      if (known.has(id) || sameTransform(from, transform)) continue;
      yield { stage: 'Moving the clean-up', done: index / cleanups.length };
      known.set(id, carryRuns(runs, from, transform, this.source));
    }
    return cleanups.map((cleanup) => ({ ...cleanup, transform, runs: known.get(cleanup.id) ?? cleanup.runs }));
  }

  *cleaned(document: ProjectDocument): Job<CleanedInk> {
    const ink = yield* this.ink(document);
    const cleanups = yield* this.cleanups(document);
    return yield* this.cleanedStage.get(stageInputs.cleaned(document), () => applyCleanups(ink, cleanups));
  }

  *reading(document: ProjectDocument): Job<Reading> {
    const { frame, method, samples } = document;
    const columns = readColumns(document);
    if (!frame || columns.length === 0) return { top: 0, series: [], samples: [], zones: [] };
    const picture = yield* this.picture(document);
    const ink = yield* this.ink(document);
    const { roles } = yield* this.cleaned(document);

    const drawing = { picture, ink, roles, frame, columns };
    return yield* this.readingStage.get(stageInputs.reading(document), () =>
      method.type === 'pixel'
        ? this.pixelReader.read(drawing, levelRequest(document), samples, method.settings)
        : this.fittedReader.read(drawing, levelRequest(document), samples),
    );
  }
}
