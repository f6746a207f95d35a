import type { Tile } from './grid';

interface Entry {
  /** Null if the tile could not be made, so that it is not asked for again and again. */
  bitmap: ImageBitmap | null;
  version: string;
}

/** A canvas that shows tiles. */
export interface Viewer {
  /** The first is loaded alone: it makes the worker compute the stage, which the others then find ready. */
  tiles: readonly Tile[];
  /** Names the state of the pixels. Tiles of another version are shown only until their successors arrive. */
  version: string;
  load(tile: Tile): Promise<ImageBitmap | null>;
  redraw(): void;
}

/** At 1 MB each. Tiles in view are kept however many they are. */
const MAX_TILES = 128;
/** Few enough that tiles scrolled out of view are never asked for. */
const MAX_REQUESTS = 4;

function keyOf({ level, column, row }: Tile): string {
  return `${level}/${column}/${row}`;
}

/** The tiles of one layer of one picture, shared by the canvas and the magnifier. */
export class TileCache {
  /** Least recently wanted first. */
  private readonly entries = new Map<string, Entry>();
  private readonly loading = new Set<string>();
  private readonly viewers = new Set<Viewer>();

  bitmap(tile: Tile): ImageBitmap | null {
    return this.entries.get(keyOf(tile))?.bitmap ?? null;
  }

  /** Keeps the viewer's tiles current until the returned function is called. */
  watch(viewer: Viewer): () => void {
    this.viewers.add(viewer);
    for (const key of viewer.tiles.map(keyOf)) {
      const entry = this.entries.get(key);
      if (entry && this.entries.delete(key)) this.entries.set(key, entry);
    }
    this.loadMissing();
    return () => this.viewers.delete(viewer);
  }

  private loadMissing(): void {
    for (const viewer of this.viewers) {
      for (const tile of viewer.tiles) {
        if (this.loading.size >= MAX_REQUESTS) return;
        const key = keyOf(tile);
        if (this.entries.get(key)?.version === viewer.version) continue;
        if (!this.loading.has(key)) void this.load(viewer, tile);
        if (tile === viewer.tiles[0]) break;
      }
    }
  }

  private async load(viewer: Viewer, tile: Tile): Promise<void> {
    const key = keyOf(tile);
    this.loading.add(key);
    const bitmap = await viewer.load(tile);
    this.loading.delete(key);
    this.discard(key);
    this.entries.set(key, { bitmap, version: viewer.version });
    this.evict();
    for (const each of this.viewers) each.redraw();
    this.loadMissing();
  }

  private evict(): void {
    const wanted = new Set([...this.viewers].flatMap((viewer) => viewer.tiles.map(keyOf)));
    for (const key of this.entries.keys()) {
      if (this.entries.size <= MAX_TILES) return;
      if (!wanted.has(key)) this.discard(key);
    }
  }

  private discard(key: string): void {
    this.entries.get(key)?.bitmap?.close();
    this.entries.delete(key);
  }
}
