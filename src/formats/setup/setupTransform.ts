import * as z from 'zod/mini';
import { NO_TRANSFORM, type Transform } from '../../core/document/document';
import { areCorners } from '../../core/raster/perspective';
import { AN_OBJECT, flag, number, point, positiveNumber, wholeNumber } from './fields';

const edge = wholeNumber.check(z.gte(0, 'must be 0 or more'));
const TURNS = 'must be 0, 1, 2 or 3';

export const transformFields = {
  inverted: flag,
  corners: z.optional(
    z
      .array(point, 'must be a list of points')
      .check(z.refine(areCorners, 'must be four points, clockwise from the top left')),
  ),
  crop: z.nullish(
    z
      .object({ left: edge, top: edge, right: edge, bottom: edge }, AN_OBJECT)
      .check(z.refine((box) => box.left < box.right && box.top < box.bottom, 'must have a width and a height')),
  ),
  mirrored: flag,
  quarterTurns: z.optional(z.int(TURNS).check(z.gte(0, TURNS), z.lte(3, TURNS))),
  scale: z.optional(positiveNumber),
  rotation: z.optional(number),
};

export function readTransform(given: Partial<Transform>): Transform {
  const { inverted, corners, crop, mirrored, quarterTurns, scale, rotation } = given;
  return {
    ...(inverted && { inverted }),
    ...(corners && { corners }),
    crop: crop ?? NO_TRANSFORM.crop,
    mirrored: mirrored ?? NO_TRANSFORM.mirrored,
    quarterTurns: quarterTurns ?? NO_TRANSFORM.quarterTurns,
    scale: scale ?? NO_TRANSFORM.scale,
    rotation: rotation ?? NO_TRANSFORM.rotation,
  };
}

export function writeTransform(transform: Transform): Partial<Transform> {
  const { inverted, corners, crop, mirrored, quarterTurns, scale, rotation } = transform;
  return {
    inverted: inverted || undefined,
    corners,
    crop: crop ?? undefined,
    mirrored: mirrored || undefined,
    quarterTurns: quarterTurns || undefined,
    scale: scale === 1 ? undefined : scale,
    rotation,
  };
}
