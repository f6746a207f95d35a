import type { Runs } from '../../raster/runs';
import type { Point } from '../../space';
import { type Cleanup, newId, type ProjectDocument } from '../document';
import { addLayer } from './layers';

export function addCleanup(
  document: ProjectDocument,
  { label, role, runs, layerId = null }: Pick<Cleanup, 'label' | 'role' | 'runs'> & { layerId?: string | null },
): void {
  const transform = { ...document.transform };
  if (runs.length > 0) document.cleanups.push({ id: newId(), label, role, layerId, enabled: true, runs, transform });
}

export function deleteCleanup(document: ProjectDocument, id: string): void {
  document.cleanups = document.cleanups.filter((cleanup) => cleanup.id !== id);
}

export function switchCleanup(document: ProjectDocument, id: string, enabled: boolean): void {
  const cleanup = document.cleanups.find((one) => one.id === id);
  if (cleanup) cleanup.enabled = enabled;
}

/** A point on the longest run, and so well inside the pixels. */
function pointInside(runs: Runs): Point {
  let at = 0;
  for (let i = 3; i < runs.length; i += 3) if (runs[i + 2] - runs[i + 1] > runs[at + 2] - runs[at + 1]) at = i;
  return { x: (runs[at + 1] + runs[at + 2]) / 2, y: runs[at] + 0.5 };
}

/** Makes the column stacked, and gives the pixels to one of its layers or, without an id, to a new outermost one. */
export function markLayer(document: ProjectDocument, columnId: string, layerId: string | null, runs: Runs): void {
  const column = document.columns.find(({ id }) => id === columnId);
  if (!column || runs.length === 0) return;
  column.kind = 'stacked';
  if (layerId === null) addLayer(document, columnId, pointInside(runs));
  const layer = layerId === null ? column.layers.at(-1) : column.layers.find(({ id }) => id === layerId);
  if (!layer) return;
  const label = layer.name.trim() || `Layer ${column.layers.indexOf(layer) + 1}`;
  addCleanup(document, { label, role: 'layer', layerId: layer.id, runs });
}
