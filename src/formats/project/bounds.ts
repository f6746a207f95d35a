import type { Cleanup, ProjectDocument, Transform } from '../../core/document/document';
import { damagedProject } from '../../core/document/migrate';
import type { Box } from '../../core/space';
import { checkColumnCount, checkSampleCount, LIMITS } from '../bytes/limits';

/** Cropping can leave a thing outside the picture, but not by more than the largest picture is long. */
const FARTHEST_PX = 2 * LIMITS.side;

function isNear(px: number): boolean {
  return Math.abs(px) <= FARTHEST_PX;
}

function isBox({ left, top, right, bottom }: Box | Box<'source'>): boolean {
  return [left, top, right, bottom].every(isNear) && left <= right && top <= bottom;
}

function isTransform({ crop, scale, corners = [] }: Transform): boolean {
  return (
    (!crop || isBox(crop)) && isNear(scale) && isNear(1 / scale) && corners.every(({ x, y }) => isNear(x) && isNear(y))
  );
}

/** Carrying a clean-up to another transform draws it, from the origin to its far corner. */
function fitsPicture({ runs }: Cleanup): boolean {
  let [width, height] = [0, 0];
  for (let i = 0; i < runs.length; i += 3) {
    height = Math.max(height, runs[i]);
    width = Math.max(width, runs[i + 2]);
  }
  return runs.every(isNear) && width * height <= LIMITS.megapixels * 1e6;
}

/** A file can hold well-formed numbers that no edit gives, and that the pipeline would allocate for. */
export function checkBounds(document: ProjectDocument): void {
  const { source, transform, frame, columns, cleanups, sampling, samples } = document;
  for (const layout of document.setAside ?? []) checkBounds({ ...document, setAside: [], ...layout });
  checkColumnCount(columns.length);
  checkColumnCount(columns.flatMap(({ layers }) => layers).length);
  checkSampleCount(samples.pinned.length);
  checkSampleCount(samples.dismissed.length);
  if (sampling.type === 'depths') checkSampleCount(sampling.depths.length);
  if (sampling.type === 'imported') checkSampleCount(sampling.ys.length);
  const inRange = {
    source: source.page >= 1 && (source.dpi === null || source.dpi > 0),
    transform: isTransform(transform),
    frame: !frame || isBox(frame),
    columns: columns.every(({ start, end, shift }) => [start, end ?? start, shift].every(isNear)),
    cleanups: cleanups.every((cleanup) => isTransform(cleanup.transform) && fitsPicture(cleanup)),
    samples: samples.pinned.every(({ y }) => isNear(y)),
  };
  const wrong = Object.entries(inRange).find(([, isRight]) => !isRight);
  if (wrong) throw damagedProject(`a number in ${wrong[0]} is out of range`);
}
