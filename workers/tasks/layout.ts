import type { DetectContext } from '../../src/core/detect/context';
import { lookAt } from '../../src/core/detect/look';
import { findDiagrams } from '../../src/core/detect/page';
import { panelsIn } from '../../src/core/detect/columns';
import { findSetupShift } from '../../src/core/detect/setupFit';
import type { Job } from '../../src/core/job';
import { findTicks, type Tick } from '../../src/core/page/ticks';
import { findVerticalLines } from '../../src/core/raster/lines/verticalLines';
import { columnStartsInFrame } from '../../src/core/read/pixel/columnStarts';
import { type Box, widened } from '../../src/core/space';

/** Ticks are looked for in strips around the frame, which are this many heights of the text wide. */
const STRIP = 3;
const STRIPS = { beside: 7, aboveOrBelow: 2 };

export async function frameProposal(context: DetectContext): Promise<Box | null> {
  return (await findDiagrams(context)).at(0)?.frame ?? null;
}

/** With an `inkShare`, columns start where the ink rises to that share of the height, line or no line. */
export async function baselineProposal(
  context: DetectContext,
  { frame, inkShare }: { frame: Box; inkShare: number | null },
): Promise<number[]> {
  const ink = await context.run(context.pipeline.ink(context.document));
  if (inkShare !== null) return columnStartsInFrame(ink, frame, inkShare);
  const panels = await context.run(panelsIn(await lookAt(context, frame), ink, frame, frame, false));
  return panels.map(({ start }) => start);
}

/** What is drawn that marks and baselines can snap to. */
export interface SnapTargets {
  depthTicks: Tick[];
  scaleTicks: Tick[];
  /** x of each line down the frame. */
  lines: number[];
}

export async function snapTargets(context: DetectContext, { frame }: { frame: Box }): Promise<SnapTargets> {
  const ink = await context.run(context.pipeline.ink(context.document));
  const view = await lookAt(context, frame);
  const width = STRIP * view.textHeight;
  const strips = (count: number, before: number, after: number): number[] =>
    Array.from({ length: count }, (_, step) => [before - (step + 0.7) * width, after + (step - 0.3) * width]).flat();
  const around = widened(frame, width);
  // The proposal lacks lines that open no column, but has the baselines that are not drawn.
  const drawn = (await context.run(findVerticalLines(ink, frame))).map(({ across }) => across);
  return {
    depthTicks: strips(STRIPS.beside, frame.left, frame.right).flatMap((left) =>
      findTicks(view, { ...around, left, right: left + width }, 'y'),
    ),
    scaleTicks: strips(STRIPS.aboveOrBelow, frame.top, frame.bottom).flatMap((top) =>
      findTicks(view, { ...around, top, bottom: top + width }, 'x'),
    ),
    lines: [...new Set([...drawn, ...(await baselineProposal(context, { frame, inkShare: null }))])],
  };
}

export function* setupShift({ pipeline, document }: DetectContext): Job<{ dx: number; dy: number }> {
  return findSetupShift(yield* pipeline.ink(document), document);
}
