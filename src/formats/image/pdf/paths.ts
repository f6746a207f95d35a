import { boundsOf, type VectorPath } from '../../../core/read/vector/content';
import type { Box, Point } from '../../../core/space';
import { applyMatrix, compose, type Matrix, type PageObject } from './objects';
import { type Pdfium, readNumbers } from './pdfium';

const SEGMENT_TYPE = { bezier: 1, move: 2 };

function pointOf(api: Pdfium, segment: number, matrix: Matrix): Point<'source'> {
  const [x, y] = readNumbers(api, Float32Array, 2, (at) => api.FPDFPathSegment_GetPoint(segment, at, at + 4)) ?? [0, 0];
  return applyMatrix(matrix, x, y);
}

/** A clip is kept in the coordinates of the group that holds its object, and the clips of the groups apply too. */
function clipOf(api: Pdfium, { handle, parent }: PageObject, toPixels: Matrix): Box<'source'> | null {
  let box = parent ? clipOf(api, parent, toPixels) : null;
  const clip = api.FPDFPageObj_GetClipPath(handle);
  const matrix = parent ? compose(parent.matrix, toPixels) : toPixels;
  for (let path = 0; clip && path < api.FPDFClipPath_CountPaths(clip); path++) {
    const own = boundsOf(
      Array.from({ length: api.FPDFClipPath_CountPathSegments(clip, path) }, (_, i) =>
        pointOf(api, api.FPDFClipPath_GetPathSegment(clip, path, i), matrix),
      ),
    );
    const { left, top, right, bottom } = box ?? own;
    box = {
      left: Math.max(left, own.left),
      top: Math.max(top, own.top),
      right: Math.min(right, own.right),
      bottom: Math.min(bottom, own.bottom),
    };
  }
  return box;
}

/** The separate runs of a path object; none if it paints nothing. */
export function pathsOf(api: Pdfium, object: PageObject, toPixels: Matrix): VectorPath[] {
  const { handle } = object;
  const [fill, stroke] = [api.FPDFPageObj_GetFillColor, api.FPDFPageObj_GetStrokeColor].map(
    (get) => readNumbers(api, Uint32Array, 4, (at) => get(handle, at, at + 4, at + 8, at + 12)) ?? [0, 0, 0, 255],
  );
  const [fills, strokes] = readNumbers(api, Uint32Array, 2, (at) => api.FPDFPath_GetDrawMode(handle, at, at + 4)) ?? [];
  const filled = fills > 0 && fill[3] > 0;
  const stroked = strokes > 0 && stroke[3] > 0;
  if (!filled && !stroked) return [];
  const matrix = compose(object.matrix, toPixels);
  const [pen] = readNumbers(api, Float32Array, 1, (at) => api.FPDFPageObj_GetStrokeWidth(handle, at)) ?? [0];
  const [a, b, c, d] = matrix;
  // No line is drawn thinner than a pixel.
  const strokeWidth = stroked ? Math.max(1, pen * Math.sqrt(Math.abs(a * d - b * c))) : 0;
  const runs: Point<'source'>[][] = [];
  const count = api.FPDFPath_CountSegments(handle);
  for (let i = 0; i < count; i++) {
    const type = api.FPDFPathSegment_GetType(api.FPDFPath_GetPathSegment(handle, i));
    // Past the two control points.
    if (type === SEGMENT_TYPE.bezier) i = Math.min(count - 1, i + 2);
    if (type === SEGMENT_TYPE.move || runs.length === 0) runs.push([]);
    const segment = api.FPDFPath_GetPathSegment(handle, i);
    const run = runs[runs.length - 1];
    const point = pointOf(api, segment, matrix);
    run.push(point);
    if (api.FPDFPathSegment_GetClose(segment) && (point.x !== run[0].x || point.y !== run[0].y)) run.push(run[0]);
  }
  const [red, green, blue] = filled ? fill : stroke;
  const colour = (red << 16) | (green << 8) | blue;
  const clip = clipOf(api, object, toPixels);
  return runs.filter((points) => points.length > 1).map((points) => ({ points, filled, strokeWidth, colour, clip }));
}
