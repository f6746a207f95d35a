import { columnGeometry } from '../../src/core/document/columns';
import type { Job } from '../../src/core/job';
import { findLayers } from '../../src/core/read/trace/layers';
import { findCurves } from '../../src/core/read/trace/traceDrawing';
import type { Point } from '../../src/core/space';
import type { TaskContext } from './task';

/** A point in each layer of a stacked column, or on each of several curves, from the baseline outwards. */
export function* layerSeeds({ pipeline, document }: TaskContext, { columnId }: { columnId: string }): Job<Point[]> {
  const { frame } = document;
  const columns = document.columns.map((_, index) => columnGeometry(document, index));
  const column = columns.find(({ id }) => id === columnId);
  if (!frame || !column) return [];
  const picture = yield* pipeline.picture(document);
  const ink = yield* pipeline.ink(document);
  const { roles } = yield* pipeline.cleaned(document);
  const find = column.kind === 'lines' ? findCurves : findLayers;
  return yield* find({ picture, ink, roles, frame, columns }, column);
}
