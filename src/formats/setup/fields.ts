import * as z from 'zod/mini';

// Each message follows the name of the field that is wrong.

export const AN_OBJECT = 'must be an object';
export const number = z.number('must be a number');
export const positiveNumber = number.check(z.gt(0, 'must be above 0'));
export const wholeNumber = z.int('must be a whole number');
export const flag = z.optional(z.boolean('must be true or false'));
export const point = z.object({ x: number, y: number }, AN_OBJECT);
