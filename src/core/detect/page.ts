import { NO_TRANSFORM, newDetection, type ProjectDocument, type Transform } from '../document/document';
import { isFree, mayReframe, propose, subject } from '../document/subjects';
import { turned } from '../document/transform';
import { Pipeline } from '../pipeline/pipeline';
import type { Box } from '../space';
import { type DetectContext, textReaderOf } from './context';
import { findOrientation } from './layout/orientation';
import { type FoundDiagram, findDiagrams } from './layout/proposeFrame';
import { type FoundDepthAxis, readDepthAxes } from './scales/depthAxes';

export interface FoundPage {
  transform: Transform;
  /** Largest first. */
  diagrams: FoundDiagram[];
  doubt: string | null;
}

/** On a page that lies sideways, one column's scale would pass for a depth axis. It covers less of the frame than this. */
const MIN_AXIS_COVER = 0.5;

export async function findPage({ pipeline, document, run }: DetectContext): Promise<FoundPage> {
  let { transform } = document;
  if (isFree(document, subject('turn'))) {
    const ink = await run(pipeline.ink({ ...document, transform: NO_TRANSFORM }));
    transform = { ...NO_TRANSFORM, ...(await run(findOrientation(ink))) };
  }
  const diagrams = await run(findDiagrams(await run(pipeline.ink({ ...document, transform }))));
  return { transform, diagrams, doubt: null };
}

function covers({ axis: { marks } }: FoundDepthAxis, { top, bottom }: Box): boolean {
  const places = marks.map(({ px }) => px);
  return Math.max(...places) - Math.min(...places) >= MIN_AXIS_COVER * (bottom - top);
}

/** For a diagram that looks alike from all sides: the other quarter turn at which a depth axis reads best, if any. */
export async function findTurnedPage(context: DetectContext): Promise<FoundPage | null> {
  const { run, report } = context;
  // The trials must not push the picture that is on screen out of the shared pipeline.
  const pipeline = new Pipeline(context.pipeline.source);
  let best: { page: FoundPage; doubts: number } | null = null;
  for (const [index, quarters] of [3, 1, 2].entries()) {
    const transform = turned(context.document.transform, quarters);
    const document = { ...context.document, transform };
    const ink = await run(pipeline.ink(document));
    const diagrams = await run(findDiagrams(ink));
    if (diagrams.length === 0) continue;
    report({ stage: 'Trying the page other ways up', done: index / 3 });
    const [{ frame }] = diagrams;
    const axes = await readDepthAxes({ ink, frame }, textReaderOf({ ...context, document }));
    const axis = axes.find((one) => covers(one, frame));
    if (!axis) continue;
    const doubt =
      'The page was turned, because only then could a depth axis be read. Check that it is the right way up.';
    const doubts = axis.doubt?.length ?? 0;
    if (!best || doubts < best.doubts) best = { page: { transform, diagrams, doubt }, doubts };
    if (doubts === 0) break;
  }
  return best?.page ?? null;
}

/** Starts afresh on one of the page's diagrams, unless that would lose something of the user's. */
export function applyPage(document: ProjectDocument, page: FoundPage, { frame, labelled }: FoundDiagram): void {
  if (!mayReframe(document) && document.frame) return;
  const [mayTurn, mayName] = [isFree(document, subject('turn')), isFree(document, subject('depth-name'))];
  if (mayReframe(document)) {
    document.columns = [];
    document.depthAxis = { name: mayName ? 'Depth' : document.depthAxis.name, marks: [], log: false };
    document.detection = { ...newDetection(), pending: document.detection.pending };
  }
  document.transform = page.transform;
  document.frame = frame;
  const isStacked = labelled.top !== frame.top || labelled.bottom !== frame.bottom;
  document.detection.stack = isStacked ? { top: labelled.top, bottom: labelled.bottom } : null;
  if (mayTurn) propose(document, subject('turn'), [page.doubt]);
  propose(document, subject('frame'));
}
