import { proposeBaselines } from '../../src/core/detect/layout/proposeBaselines';
import { proposeFrame } from '../../src/core/detect/layout/proposeFrame';
import { findDepthTicks, findScaleTicks, type Tick } from '../../src/core/detect/layout/ticks';
import type { Job } from '../../src/core/job';
import { findVerticalLines } from '../../src/core/raster/lines/verticalLines';
import { columnStartsInFrame } from '../../src/core/read/pixel/columnStarts';
import type { Box } from '../../src/core/space';
import type { TaskContext } from './task';

export function* frameProposal({ pipeline, document }: TaskContext): Job<Box | null> {
  return yield* proposeFrame(yield* pipeline.ink(document));
}

/** With an `inkShare`, columns start where the ink rises to that share of the height, line or no line. */
export function* baselineProposal(
  { pipeline, document }: TaskContext,
  { frame, inkShare }: { frame: Box; inkShare: number | null },
): Job<number[]> {
  const ink = yield* pipeline.ink(document);
  return inkShare === null ? yield* proposeBaselines(ink, frame) : columnStartsInFrame(ink, frame, inkShare);
}

/** What is drawn that marks and baselines can snap to. */
export interface SnapTargets {
  depthTicks: Tick[];
  scaleTicks: Tick[];
  /** x of each line down the frame. */
  lines: number[];
}

export function* snapTargets({ pipeline, document }: TaskContext, { frame }: { frame: Box }): Job<SnapTargets> {
  const ink = yield* pipeline.ink(document);
  // The proposal lacks lines that open no column, but has the baselines that are not drawn.
  const drawn = (yield* findVerticalLines(ink, frame)).map(({ across }) => across);
  return {
    depthTicks: [...findDepthTicks(ink, frame, 'left'), ...findDepthTicks(ink, frame, 'right')],
    scaleTicks: [...findScaleTicks(ink, frame, 'top'), ...findScaleTicks(ink, frame, 'bottom')],
    lines: [...new Set([...drawn, ...(yield* proposeBaselines(ink, frame))])],
  };
}
