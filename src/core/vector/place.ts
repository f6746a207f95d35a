import { NO_TRANSFORM, type Transform } from '../project/document';
import { carryMap } from '../project/transform';
import { applyAffine } from '../raster/affine';
import type { Size } from '../space';
import { boundsOf, type VectorCharacter, type VectorContent, type VectorPath } from './content';

export type Path = VectorPath<'working'>;
export type Character = VectorCharacter<'working'>;

/** The paths where they lie in the working picture. */
export function placePaths({ paths }: VectorContent, transform: Transform, source: Size): Path[] {
  const map = carryMap(NO_TRANSFORM, transform, source);
  return paths.map(({ points, filled, strokeWidth, clip }) => ({
    points: points.map((point) => applyAffine(map, point)),
    filled,
    strokeWidth: strokeWidth * transform.scale,
    clip:
      clip &&
      boundsOf<'working'>(
        [clip.left, clip.right].flatMap((x) => [clip.top, clip.bottom].map((y) => applyAffine(map, { x, y }))),
      ),
  }));
}

export function placeCharacters({ characters }: VectorContent, transform: Transform, source: Size): Character[] {
  const map = carryMap(NO_TRANSFORM, transform, source);
  return characters.map(({ text, centre, angle, advance, size }) => ({
    text,
    centre: applyAffine(map, centre),
    angle: (transform.mirrored ? 180 - angle : angle) + 90 * transform.quarterTurns + transform.rotation,
    advance: advance * transform.scale,
    size: size * transform.scale,
  }));
}
