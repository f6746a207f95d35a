import type { Point } from '../../space';
import { type Layer, newId, type ProjectDocument } from '../document';

function layersOf(document: ProjectDocument, columnId: string): Layer[] {
  return document.columns.find(({ id }) => id === columnId)?.layers ?? [];
}

/** Adds the outermost layer. */
export function addLayer(document: ProjectDocument, columnId: string, seed: Point): void {
  layersOf(document, columnId).push({ id: newId(), name: '', seed });
}

/** One layer for each seed. If their number is unchanged they are the same layers, and keep names and corrections. */
export function setLayerSeeds(document: ProjectDocument, columnId: string, seeds: readonly Point[]): void {
  const layers = layersOf(document, columnId);
  if (layers.length === seeds.length) return layers.forEach((layer, index) => void (layer.seed = seeds[index]));
  layers.length = 0;
  for (const seed of seeds) addLayer(document, columnId, seed);
}

export function changeLayer(
  document: ProjectDocument,
  columnId: string,
  index: number,
  to: Partial<Omit<Layer, 'id'>>,
): void {
  const layer = layersOf(document, columnId)[index];
  if (layer) Object.assign(layer, to);
}

export function moveLayer(document: ProjectDocument, columnId: string, index: number, to: number): void {
  const layers = layersOf(document, columnId);
  if (to >= 0 && to < layers.length) layers.splice(to, 0, ...layers.splice(index, 1));
}

export function deleteLayer(document: ProjectDocument, columnId: string, index: number): void {
  layersOf(document, columnId).splice(index, 1);
}
