import * as z from 'zod/mini';
import { defaultPixelSettings, pixelSettingsSchema } from '../../core/document/pixelSettings';
import { number, positiveNumber } from './fields';

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function withDefaults(given: unknown, defaults: unknown): unknown {
  if (given === undefined) return defaults;
  if (!isRecord(given) || !isRecord(defaults)) return given;
  return Object.fromEntries(Object.keys(defaults).map((key) => [key, withDefaults(given[key], defaults[key])]));
}

/** A file need name only the settings that it changes. */
const pixelSettings = z.pipe(
  z.transform((given: unknown) => withDefaults(given, defaultPixelSettings())),
  pixelSettingsSchema,
);

export const methodSchema = z.discriminatedUnion(
  'type',
  [
    z.object({ type: z.literal('fitted') }),
    z.object({ type: z.literal('pixel'), settings: z.prefault(pixelSettings, {}) }),
  ],
  'must give the type fitted or pixel',
);

export const samplingSchema = z.discriminatedUnion(
  'type',
  [
    z.object({ type: z.literal('found') }),
    z.object({ type: z.literal('depths'), depths: z.array(number, 'must be a list of numbers') }),
    z.object({ type: z.literal('step'), step: positiveNumber }),
    z.object({ type: z.literal('rows') }),
  ],
  'must give the type found, depths, step or rows',
);
