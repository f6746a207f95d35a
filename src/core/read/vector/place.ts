import { type Cleanup, NO_TRANSFORM, type Transform } from '../../document/document';
import { carryMap, workingSize } from '../../document/transform';
import { mapPoint } from '../../raster/planeMap';
import { paintRuns } from '../../raster/runs';
import type { Size } from '../../space';
import { boundsOf, type VectorCharacter, type VectorContent, type VectorPath } from './content';

export type Path = VectorPath<'working'>;
export type Character = VectorCharacter<'working'>;

/** What a drawn page adds to the pixels of a `Drawing`. */
export interface Vectors {
  paths: readonly Path[];
  /** 1 where the user has turned paper into ink; null if nowhere. */
  filled: Uint8Array | null;
}

/** The paths where they lie in the working picture. */
export function placePaths({ paths }: VectorContent, transform: Transform, source: Size): Path[] {
  const map = carryMap(NO_TRANSFORM, transform, source);
  return paths.map(({ points, filled, strokeWidth, colour, clip }) => ({
    points: points.map((point) => mapPoint(map, point)),
    filled,
    colour: transform.inverted ? 0xffffff - colour : colour,
    strokeWidth: strokeWidth * transform.scale,
    clip:
      clip &&
      boundsOf<'working'>(
        [clip.left, clip.right].flatMap((x) => [clip.top, clip.bottom].map((y) => mapPoint(map, { x, y }))),
      ),
  }));
}

export function placeCharacters({ characters }: VectorContent, transform: Transform, source: Size): Character[] {
  const map = carryMap(NO_TRANSFORM, transform, source);
  return characters.map(({ text, centre, angle, advance, size }) => ({
    text,
    centre: mapPoint(map, centre),
    angle: (transform.mirrored ? 180 - angle : angle) + 90 * transform.quarterTurns + transform.rotation,
    advance: advance * transform.scale,
    size: size * transform.scale,
  }));
}

/** `cleanups` have been carried over to `transform`. */
export function placeVectors(
  content: VectorContent,
  transform: Transform,
  source: Size,
  cleanups: readonly Cleanup[],
): Vectors {
  const { width, height } = workingSize(transform, source);
  let filled: Uint8Array | null = null;
  for (const { role, enabled, runs } of cleanups) {
    if (!enabled || role !== 'fill') continue;
    filled ??= new Uint8Array(width * height);
    paintRuns(filled, width, runs, 1);
  }
  return { paths: placePaths(content, transform, source), filled };
}
