import * as z from 'zod/mini';
import { NO_TRANSFORM, type Transform } from '../../core/document/document';
import { positiveNumber } from './setupReading';

const edge = z.int('must be a whole number').check(z.gte(0, 'must be 0 or more'));
const TURNS = 'must be 0, 1, 2 or 3';

export const transformFields = {
  crop: z.nullish(
    z
      .object({ left: edge, top: edge, right: edge, bottom: edge }, 'must be an object')
      .check(z.refine((box) => box.left < box.right && box.top < box.bottom, 'must have a width and a height')),
  ),
  mirrored: z.optional(z.boolean('must be true or false')),
  quarterTurns: z.optional(z.int(TURNS).check(z.gte(0, TURNS), z.lte(3, TURNS))),
  scale: z.optional(positiveNumber),
  rotation: z.optional(z.number('must be a number')),
};

export function readTransform({ crop, mirrored, quarterTurns, scale, rotation }: Partial<Transform>): Transform {
  return {
    crop: crop ?? NO_TRANSFORM.crop,
    mirrored: mirrored ?? NO_TRANSFORM.mirrored,
    quarterTurns: quarterTurns ?? NO_TRANSFORM.quarterTurns,
    scale: scale ?? NO_TRANSFORM.scale,
    rotation: rotation ?? NO_TRANSFORM.rotation,
  };
}

export function writeTransform({ crop, mirrored, quarterTurns, scale, rotation }: Transform): Partial<Transform> {
  return {
    crop: crop ?? undefined,
    mirrored: mirrored || undefined,
    quarterTurns: quarterTurns || undefined,
    scale: scale === 1 ? undefined : scale,
    rotation,
  };
}
