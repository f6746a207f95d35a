import type { Level } from '../../core/document/applySampleEdits';
import { calibrate } from '../../core/document/axis';
import type { ProjectDocument } from '../../core/document/document';
import { moveSample } from '../../core/document/edits/samples';
import { InputError } from '../../core/inputError';

/** Closer than this, two samples are the same one typed twice. */
const SAME_DEPTH_PX = 1e-6;

/** The frame is placed by hand, and the outermost samples often lie on its very edge. */
export function isInFrame(frame: ProjectDocument['frame'], y: number): boolean {
  return frame !== null && y >= Math.floor(frame.top) - 1 && y <= Math.ceil(frame.bottom) + 1;
}

/** The y of a depth that the user gave, or an InputError that says why no sample can lie there. */
export function levelOfDepth({ depthAxis, frame }: ProjectDocument, depth: number): number {
  const y = calibrate(depthAxis)?.toPixel(depth);
  if (y === undefined) throw new InputError('Calibrate the depth axis first, in the Axes step.');
  if (!isInFrame(frame, y)) throw new InputError(`${depth} lies outside the data frame.`);
  return y;
}

/** `depths` is by sample id. One sample may take the depth that another leaves. */
export function moveToDepths(
  draft: ProjectDocument,
  rows: readonly Level[],
  depths: ReadonlyMap<string, number>,
): void {
  const taken = rows.filter(({ id }) => !depths.has(id)).map(({ y }) => y);
  for (const row of rows) {
    const depth = depths.get(row.id);
    if (depth === undefined) continue;
    const y = levelOfDepth(draft, depth);
    if (taken.some((other) => Math.abs(other - y) < SAME_DEPTH_PX)) {
      throw new InputError(`There is already a sample at ${depth}.`);
    }
    taken.push(y);
    moveSample(draft, rows, row, y);
  }
}
