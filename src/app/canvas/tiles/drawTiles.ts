import type { Size } from '../../../core/space';
import type { Pen } from '../pen';
import { toScreen } from '../viewport';
import { parentTile, type Tile, tileBox, topLevel } from './grid';
import type { TileCache } from './tileCache';

/** From this many device pixels per pixel on, pixels are drawn as sharp squares. */
const SHARP_ZOOM = 2;

/** A tile that has not arrived is stood in for by its part of the nearest coarser one that has. */
export function drawTiles({ context, viewport }: Pen, cache: TileCache, tiles: readonly Tile[], picture: Size): void {
  const ratio = context.canvas.getPixelRatio();
  // Edges on whole device pixels leave no seams between tiles.
  const snap = (at: number): number => Math.round(at * ratio) / ratio;
  for (const tile of tiles) {
    let source = tile;
    while (!cache.bitmap(source) && source.level < topLevel(picture)) source = parentTile(source);
    const bitmap = cache.bitmap(source);
    if (!bitmap) continue;
    const factor = 2 ** source.level;
    const box = tileBox(tile, picture);
    const within = tileBox(source, picture);
    const from = toScreen(viewport, { x: box.left, y: box.top });
    const to = toScreen(viewport, { x: box.right, y: box.bottom });
    context.imageSmoothingEnabled = source.level > 0 || viewport.zoom * ratio < SHARP_ZOOM;
    context.drawImage(
      bitmap,
      (box.left - within.left) / factor,
      (box.top - within.top) / factor,
      (box.right - box.left) / factor,
      (box.bottom - box.top) / factor,
      snap(from.x),
      snap(from.y),
      snap(to.x) - snap(from.x),
      snap(to.y) - snap(from.y),
    );
  }
}
