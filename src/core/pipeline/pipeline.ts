import { applyCleanups, type CleanedInk } from '../clean/applyCleanups';
import { inkFills, retouch } from '../clean/retouch';
import { calibrate } from '../document/axis';
import { readColumns } from '../document/columns';
import type { Cleanup, ProjectDocument, SampleEdits } from '../document/document';
import { type LevelRequest, levelRequest } from '../document/levelRequest';
import { NO_READING, type Reading } from '../document/reading';
import { carryRuns, sameTransform, workingPicture } from '../document/transform';
import type { Job } from '../job';
import { Memo } from '../memo';
import { isPlainInk, measureTones, thresholdInk } from '../morphology/ink/findInk';
import type { RgbaImage } from '../raster/image';
import { type InkMap, strokeWidthIn, type Tones } from '../raster/ink';
import type { Runs } from '../raster/runs';
import { FittedReader } from '../read/fittedReader';
import { withImported } from '../read/importedReading';
import { PixelReader } from '../read/pixel/pixelReader';
import type { SourcePicture } from '../read/vector/content';
import { placeVectors, type Vectors } from '../read/vector/place';
import { areaOf, wholeBox } from '../space';
import { withAbsences } from './absences';
import { fitLevels } from './fitLevels';
import { Stage } from './stage';
import { type Pixels, unstretched } from './unstretch';

/** A frame that covers less of its picture lies on a page, whose type would pass for the diagram's pen. */
const FIGURE_SHARE = 1 / 3;

/** The edits that decide which paper has been turned into ink. */
function fillEdits({ cleanups }: ProjectDocument): string[] {
  const edits = cleanups.filter(({ role, enabled }) => enabled && (role === 'fill' || role === 'restore'));
  return edits.some(({ role }) => role === 'fill') ? edits.map(({ id }) => id) : [];
}

/** The depths of the samples that a part takes from the one beside it; null if it has its own. */
function joinedDepths({ join, sampling }: ProjectDocument): number[] | null {
  return join === 'beside' && sampling.type === 'depths' && !sampling.between ? sampling.depths : null;
}

type Read = (request: LevelRequest, edits: SampleEdits) => Job<Reading>;

function* readAtLevels(document: ProjectDocument, read: Read): Job<Reading> {
  const [depths, axis] = [joinedDepths(document), calibrate(document.depthAxis)];
  if (!depths || !axis) return yield* read(levelRequest(document), document.samples);
  const { samples } = yield* read({ type: 'found' }, { pinned: [], dismissed: [] });
  const sure = samples.filter(({ cells }) => !cells.some(({ flags }) => flags.includes('weak-sample')));
  const joined = fitLevels(
    [...new Set(depths)].map((depth) => ({ depth, y: axis.toPixel(depth) })),
    sure.map(({ y }) => y),
  );
  return { ...(yield* read({ type: 'samples', ys: joined.levels.map(({ y }) => y) }, document.samples)), joined };
}

/** What each stage depends on. Equal inputs give equal results, so the page also uses these to know when to redraw. */
export const stageInputs = {
  picture: (document: ProjectDocument): unknown => [document.source, document.transform],
  tones: (document: ProjectDocument): unknown => [stageInputs.picture(document), document.ink.stains],
  thresholded: (document: ProjectDocument): unknown => [stageInputs.picture(document), document.ink],
  ink: (document: ProjectDocument): unknown => [stageInputs.thresholded(document), fillEdits(document)],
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
    document.sampling.type === 'imported',
    joinedDepths(document),
    document.samples.pinned.map(({ id, y }) => [id, y]),
    document.samples.dismissed,
  ],
};

/** Derives everything that needs pixels from one source picture and a document, redoing only the stages that changed. */
export class Pipeline {
  private readonly pictureStage = new Stage<RgbaImage>();
  private readonly tonesStage = new Stage<Tones>();
  private readonly thresholdedStage = new Stage<InkMap>();
  private readonly inkStage = new Stage<InkMap>();
  private readonly retouchedStage = new Stage<RgbaImage>();
  private readonly cleanedStage = new Stage<CleanedInk>();
  private readonly unstretchedStage = new Stage<Pixels>();
  private readonly readingStage = new Stage<Reading>();
  /** By clean-up id, for as long as the working picture lives. */
  private readonly carried = new WeakMap<RgbaImage, Map<string, Runs>>();
  private readonly framedInk = new WeakMap<InkMap, Memo>();
  private readonly fittedReader = new FittedReader();
  private readonly pixelReader = new PixelReader();

  /** `source` is opaque: the decoder has put transparent pixels on white. */
  constructor(readonly source: SourcePicture) {}

  /** The working picture. */
  picture(document: ProjectDocument): Job<RgbaImage> {
    return this.pictureStage.get(stageInputs.picture(document), () => workingPicture(this.source, document.transform));
  }

  *tones(document: ProjectDocument): Job<Tones> {
    const picture = yield* this.picture(document);
    return yield* this.tonesStage.get(stageInputs.tones(document), () => measureTones(picture, document.ink.stains));
  }

  /** With the fills, but before anything is removed. */
  *ink(document: ProjectDocument): Job<InkMap> {
    const tones = yield* this.tones(document);
    const found = yield* this.thresholdedStage.get(stageInputs.thresholded(document), () =>
      thresholdInk(tones, document.ink),
    );
    const cleanups = fillEdits(document).length > 0 ? yield* this.cleanups(document) : [];
    const ink = yield* this.inkStage.get(stageInputs.ink(document), () => inkFills(found, cleanups));
    const { frame } = document;
    if (!frame || areaOf(frame) > FIGURE_SHARE * areaOf(wholeBox(ink.mask))) return ink;
    const memo = this.framedInk.get(ink) ?? new Memo();
    this.framedInk.set(ink, memo);
    const strokeWidth = memo.get('stroke', { ...frame }, () => strokeWidthIn(ink.mask, frame));
    return memo.get('ink', strokeWidth, () => (strokeWidth === ink.strokeWidth ? ink : { ...ink, strokeWidth }));
  }

  /** The working picture as the readers see it. They look at its colours too, so these must agree with the ink. */
  *retouched(document: ProjectDocument): Job<RgbaImage> {
    const picture = yield* this.picture(document);
    if (isPlainInk(document.ink) && fillEdits(document).length === 0) return picture;
    const ink = yield* this.ink(document);
    return yield* this.retouchedStage.get(stageInputs.ink(document), () => retouch(picture, ink));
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

  /** Always a new reading, whatever the document keeps. */
  *reading(document: ProjectDocument): Job<Reading> {
    const { frame, method, sampling, samples } = document;
    const columns = readColumns(document);
    if (!frame || columns.length === 0) return NO_READING;
    const picture = yield* this.retouched(document);
    const ink = yield* this.ink(document);
    const { roles } = yield* this.cleaned(document);
    const stretches = columns.flatMap(({ start, end, shift, stretch }) =>
      stretch ? [start, end, shift, stretch] : [],
    );
    const pixels = yield* this.unstretchedStage.get([stageInputs.cleaned(document), frame, stretches], () =>
      unstretched({ picture, ink, roles, frame, columns }),
    );
    const cleanups = yield* this.cleanups(document);
    const { vectors } = this.source;
    const placed = vectors && ((): Vectors => placeVectors(vectors(), document.transform, this.source, cleanups));
    const drawing = { ...pixels, frame, columns };
    const read: Read = (request, edits) =>
      method.type === 'pixel'
        ? this.pixelReader.read(drawing, request, edits, method.settings)
        : this.fittedReader.read(drawing, request, edits, placed);
    const reading = yield* this.readingStage.get(stageInputs.reading(document), function* () {
      return withAbsences(yield* readAtLevels(document, read), columns);
    });
    return sampling.type === 'imported' ? withImported(reading, sampling, columns, samples) : reading;
  }
}
