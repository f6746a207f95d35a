import { type ReactElement, useEffect, useEffectEvent, useReducer } from 'react';
import type { TileLayer } from '../../../../workers/tasks/tiles';
import { stageInputs } from '../../../core/pipeline/pipeline';
import { type Size, wholeBox } from '../../../core/space';
import { runTask } from '../../engine';
import { useDerived } from '../../store/derived';
import { currentDocument, partKey, useDocument, useProject } from '../../store/project';
import { notifyError } from '../../ui';
import { type OverlayProps, Painting } from '../Painting';
import { PALETTE } from '../palette';
import { visibleBox } from '../viewport';
import { drawTiles } from './drawTiles';
import { levelFor, type Tile, tileBox, tilesIn, topLevel } from './grid';
import { TileCache } from './tileCache';

const INPUTS = { picture: stageInputs.picture, ink: stageInputs.cleaned };

/** Tiles of another project or part, or of another size, cannot stand in for the new ones. */
const caches = new Map<TileLayer, { owner: string; cache: TileCache }>();
useProject.subscribe((now, before) => {
  if (now.id !== before.id) caches.clear();
});

function cacheFor(layer: TileLayer, owner: string): TileCache {
  const kept = caches.get(layer);
  if (kept?.owner === owner) return kept.cache;
  const cache = new TileCache();
  caches.set(layer, { owner, cache });
  return cache;
}

function Tiles({ viewport, layer, size }: OverlayProps & { layer: TileLayer; size: Size }): ReactElement {
  const cache = cacheFor(layer, JSON.stringify([useProject(partKey), size]));
  const version = useDocument((document) => JSON.stringify(INPUTS[layer](document)));
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  const tiles = tilesIn(visibleBox(viewport), levelFor(viewport.zoom * devicePixelRatio, size), size);

  const watch = useEffectEvent(() => {
    const document = currentDocument();
    const load = (tile: Tile): Promise<ImageBitmap | null> =>
      runTask(
        'tile',
        { layer, box: tileBox(tile, size), factor: 2 ** tile.level },
        { document, background: true },
      ).catch((error: unknown) => {
        notifyError(error);
        return null;
      });
    // The tile of the whole picture comes first: with it, no part of the view is ever blank.
    const whole = { level: topLevel(size), column: 0, row: 0 };
    return cache.watch({ tiles: [whole, ...tiles], version, load, redraw });
  });
  const tilesKey = JSON.stringify(tiles);
  useEffect(() => watch(), [cache, version, tilesKey]);

  return <Painting viewport={viewport} paint={(pen) => drawTiles(pen, cache, tiles, size)} />;
}

export function PictureTiles({ viewport, layer }: OverlayProps & { layer: TileLayer }): ReactElement | null {
  const size = useDerived((derived) => derived.pictureSize);
  return size && <Tiles viewport={viewport} layer={layer} size={size} />;
}

/** What a faded or hidden picture gives way to, in either theme. */
export function Paper({ viewport }: OverlayProps): ReactElement | null {
  const size = useDerived((derived) => derived.pictureSize);
  if (!size) return null;
  const sheet = wholeBox(size);
  return <Painting viewport={viewport} paint={(pen) => pen.fill([sheet], PALETTE.halo, 1)} />;
}
