import type { DetectContext } from '../../src/core/detect/context';
import { columnAlong, type FoundAxisColumn } from '../../src/core/detect/guided/alongAxis';
import { curveColour } from '../../src/core/detect/guided/curveColour';
import { findNamesInside, inkOfNames } from '../../src/core/detect/guided/namesInside';
import { matchBaselines, sweptBaselines } from '../../src/core/detect/guided/sweptBaselines';
import { findNames, type FoundNames } from '../../src/core/detect/names';
import { readColumns } from '../../src/core/document/columns';
import type { ProjectDocument } from '../../src/core/document/document';
import type { Sweep } from '../../src/core/document/edits/missedColumns';
import type { NameInside } from '../../src/core/document/edits/namesInside';
import type { Job } from '../../src/core/job';
import { textBounds } from '../../src/core/page/textBox';
import { hexOf } from '../../src/core/raster/inkColour';
import type { Runs } from '../../src/core/raster/runs';
import type { Box, Point, Span } from '../../src/core/space';

// Detection that starts from where the user points.

/** Those of the baselines that a stroke crosses which have no column yet, or which detection took for whole. */
export async function baselinesAcross(
  context: DetectContext,
  { frame, stroke }: { frame: Box; stroke: Point[] },
): Promise<Sweep> {
  const { pipeline, document, run } = context;
  const lettering = (await findNamesInside(context, frame)).map(({ box }) => textBounds(box));
  const { baselines, wall } = await run(sweptBaselines(await run(pipeline.ink(document)), frame, stroke, lettering));
  return { ...matchBaselines(document, baselines), wall };
}

export async function namesInside(
  context: DetectContext,
  { frame }: { frame: Box },
): Promise<{ names: NameInside[]; runs: Runs }> {
  const names = await findNamesInside(context, frame);
  const { mask } = await context.run(context.pipeline.ink(context.document));
  return { names, runs: inkOfNames(mask, names) };
}

export function columnAlongAxis(
  context: DetectContext,
  { frame, axis, y }: { frame: Box; axis: Span; y: number },
): Promise<FoundAxisColumn> {
  return columnAlong(context, frame, axis, y);
}

/** The names that the columns would have if they were laid out like this. */
export function namesOfLayout(
  context: DetectContext,
  layout: Pick<ProjectDocument, 'frame' | 'columns'>,
): Promise<FoundNames> {
  return findNames({ ...context, document: { ...context.document, ...layout } });
}

/** For those of the columns whose curve has a colour that sets it apart. */
export function* curveColours(
  { pipeline, document }: DetectContext,
  { columnIds }: { columnIds: string[] },
): Job<{ id: string; colour: string }[]> {
  const { frame } = document;
  const picture = yield* pipeline.retouched(document);
  return readColumns(document).flatMap(({ id, start, end }) => {
    const colour = frame && columnIds.includes(id) && curveColour(picture, { ...frame, left: start, right: end });
    return colour ? { id, colour: hexOf(colour) } : [];
  });
}
