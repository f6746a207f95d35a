import { NO_TRANSFORM, newDetection, type ProjectDocument, type Transform } from '../document/document';
import { isFree, mayReframe, propose, subject } from '../document/subjects';
import { carryMap, turned } from '../document/transform';
import { type Figure, findFigures, glanceAt } from '../page/glance';
import { hasDarkGround } from '../page/ground';
import { DATA_LABELS } from '../page/labelMap';
import { findPerspective } from '../page/perspective';
import { labelShare } from '../page/profile';
import { findSkew } from '../page/skew';
import { angleBetween } from '../page/textBox';
import { isHeading } from '../page/view';
import { warpBox } from '../raster/warp';
import { areaOf, boxAround } from '../space';
import { bestOf } from '../statistics';
import type { DetectContext } from './context';
import { lookAt } from './look';
import { findHeadings } from './names/headings';
import { namesLevels } from './axes/depthAxes';
import { byAxes } from './byAxes';
import { baselinesIn, type FoundDiagram, findFrames } from './panels/frames';

export interface FoundPage {
  transform: Transform;
  /** Largest first. */
  diagrams: FoundDiagram[];
  /** Time runs along the bottom of the picture as it came. */
  horizontal: boolean;
}

/** One way up that the page may have, and how well a depth axis and names that rise over the panels bear it out. */
interface Trial extends FoundPage {
  score: number;
}

const CLOCKWISE = 3;
/** This score settles which way up the page is. */
const CONVINCING = 5;
/** A figure that is this much smaller than the largest is an inset or a legend. */
const LEAST_SHARE = 0.1;
const LEAST_DATA = 0.025;

/** Quarter turns, likeliest first. Journals turn a wide figure counter-clockwise, and a horizontal diagram lies the same way. */
function turnsOf({ lying, reading }: Figure): number[] {
  if (lying > 0.5) return reading.y < -Math.abs(reading.x) / 2 ? [1, CLOCKWISE, 0] : [CLOCKWISE, 1, 0];
  return reading.x < -Math.abs(reading.y) / 2 ? [2, 0, CLOCKWISE] : [0, CLOCKWISE, 2];
}

async function tryTurn(
  outer: DetectContext,
  figures: readonly Figure[],
  from: Transform,
  transform: Transform,
): Promise<Trial> {
  const context = { ...outer, document: { ...outer.document, transform } };
  const { pipeline, document, run } = context;
  const panels = warpBox(carryMap(from, transform, pipeline.source), boxAround(figures.map(({ box }) => box)));
  const view = await lookAt(context, panels, figures[0].textHeight);
  const { lexicon } = await context.models();
  const frames = findFrames(view, (await run(pipeline.ink(document))).strokeWidth);
  const found = byAxes(
    view,
    frames.filter(({ frame }) => areaOf(frame) > LEAST_SHARE * areaOf(frames[0].frame)),
    lexicon,
  );
  const withAxis = found.filter(({ axis }) => axis);
  // With no axis, a figure of one panel is rather a plot of another sort, and one with hardly any data a table.
  const panelled = found.filter(
    ({ diagram: { frame } }) =>
      baselinesIn(view, frame).length > 1 && labelShare(view.labels, DATA_LABELS, frame) > LEAST_DATA,
  );
  const diagrams = (withAxis.length > 0 ? withAxis : panelled).map(({ diagram }) => diagram);
  const { score = 0, angle = 0 } = withAxis[0]?.axis ?? {};
  // Labels that were level before the turn belong to a horizontal diagram, whose values must grow to the right.
  const wasLevel =
    transform.quarterTurns !== from.quarterTurns && angleBetween(angle, 90 * transform.quarterTurns) < 60;
  const horizontal = wasLevel && transform.quarterTurns === CLOCKWISE;
  const isWrongWay = !horizontal && (wasLevel || angleBetween(angle, 180) < 45);
  if (diagrams.length === 0) return { transform, diagrams, horizontal, score: -1 };
  const { slanted, areAbove } = findHeadings(view, diagrams[0].labelled);
  const rising = slanted.filter(({ line }) => areAbove && isHeading(line) && angleBetween(line.box.angle, 60) < 40);
  // An axis with some other title may be a value axis of a diagram that lies on its side.
  const title = withAxis[0]?.axis?.axis.name ?? '';
  const own = namesLevels(title) ? score : Math.min(score, CONVINCING - 1);
  return { transform, diagrams, horizontal, score: isWrongWay ? 0 : own + Math.min(CONVINCING, rising.length / 2) };
}

async function figuresOn({ pipeline, document, run, models }: DetectContext, transform: Transform): Promise<Figure[]> {
  const { darkness } = await run(pipeline.tones({ ...document, transform }));
  const figures = findFigures(await run(glanceAt((await models()).labeller, darkness)));
  return figures.filter(({ box }) => areaOf(box) > LEAST_SHARE * areaOf(figures[0].box));
}

/** With the page as the document has it. */
export async function findDiagrams(context: DetectContext): Promise<FoundDiagram[]> {
  const { transform } = context.document;
  const figures = await figuresOn(context, transform);
  return figures.length > 0 ? (await tryTurn(context, figures, transform, transform)).diagrams : [];
}

export async function findPage(context: DetectContext): Promise<FoundPage> {
  const { pipeline, document, run } = context;
  const asItIs = { transform: document.transform, diagrams: [], horizontal: document.horizontal ?? false };
  if (!isFree(document, subject('turn'))) return { ...asItIs, diagrams: await findDiagrams(context) };
  const plain = hasDarkGround(pipeline.source) ? { ...NO_TRANSFORM, inverted: true } : NO_TRANSFORM;
  const ink = await run(pipeline.ink({ ...document, transform: plain }));
  const corners = pipeline.source.vectors ? null : findPerspective(ink);
  const from = corners ? { ...plain, corners } : plain;
  const figures = await figuresOn(context, from);
  if (figures.length === 0) return asItIs;
  const straight = corners ? from : { ...from, rotation: await run(findSkew(ink)) };
  const trials: Trial[] = [];
  for (const quarters of turnsOf(figures[0])) {
    trials.push(await tryTurn(context, figures, from, turned(straight, quarters)));
    if (trials[trials.length - 1].score >= CONVINCING) break;
  }
  // The first guess stands unless another has a convincing axis, or the only one.
  return bestOf(trials, (trial) => trial.score + (trial === trials[0] ? CONVINCING / 2 : 0)) as Trial;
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
  if (page.horizontal) document.horizontal = true;
  else delete document.horizontal;
  document.frame = frame;
  const isStacked = labelled.top !== frame.top || labelled.bottom !== frame.bottom;
  document.detection.stack = isStacked ? { top: labelled.top, bottom: labelled.bottom } : null;
  if (mayTurn) propose(document, subject('turn'));
  propose(document, subject('frame'));
}
