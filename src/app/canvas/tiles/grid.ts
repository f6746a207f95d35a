import { type Box, pixelBox, type Size } from '../../../core/space';

/** A square of the pyramid. At `level` n, one of its pixels stands for 2^n working pixels a side. */
export interface Tile {
  level: number;
  column: number;
  row: number;
}

const TILE_SIZE = 512;

/** The level at which one tile holds the whole picture. */
export function topLevel({ width, height }: Size): number {
  return Math.max(0, Math.ceil(Math.log2(Math.max(width, height) / TILE_SIZE)));
}

/** The coarsest level that has a pixel for every device pixel. */
export function levelFor(deviceZoom: number, picture: Size): number {
  return Math.min(topLevel(picture), Math.max(0, Math.floor(-Math.log2(deviceZoom))));
}

export function tileBox({ level, column, row }: Tile, picture: Size): Box {
  const side = TILE_SIZE * 2 ** level;
  return pixelBox(
    { left: column * side, top: row * side, right: (column + 1) * side, bottom: (row + 1) * side },
    picture,
  );
}

export function tilesIn(box: Box, level: number, picture: Size): Tile[] {
  const { left, top, right, bottom } = pixelBox(box, picture);
  if (left === right || top === bottom) return [];
  const side = TILE_SIZE * 2 ** level;
  const tiles: Tile[] = [];
  for (let row = Math.floor(top / side); row * side < bottom; row++) {
    for (let column = Math.floor(left / side); column * side < right; column++) tiles.push({ level, column, row });
  }
  return tiles;
}

export function parentTile({ level, column, row }: Tile): Tile {
  return { level: level + 1, column: column >> 1, row: row >> 1 };
}
