import * as z from 'zod/mini';
import { type PackedReading, packReading, unpackReading } from './packedReading';
import { FLAG_REASONS, type Flag, type Reading, type SeriesReading } from './reading';

/** A reading as a project stores it: all that the table is made from. The traces only serve to show it, and are left out. */
export interface KeptReading extends Omit<PackedReading, 'series' | 'numbers'> {
  series: Omit<SeriesReading, 'trace'>[];
  /** Base64 of little-endian doubles, which is exact, and one value to copy and compare in place of thousands. */
  numbers: string;
}

/** `fromCharCode` takes its bytes as arguments, of which a call can have only so many. */
const BYTES_PER_CALL = 2 ** 14;
const BYTES_PER_CELL = 2 * Float64Array.BYTES_PER_ELEMENT;

function toBase64(numbers: Float64Array): string {
  const bytes = new Uint8Array(numbers.buffer);
  let text = '';
  for (let at = 0; at < bytes.length; at += BYTES_PER_CALL) {
    text += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + BYTES_PER_CALL));
  }
  return btoa(text);
}

function fromBase64(text: string): Float64Array {
  const characters = atob(text);
  const bytes = new Uint8Array(characters.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = characters.charCodeAt(at);
  return new Float64Array(bytes.buffer);
}

export function keepReading(reading: Reading): KeptReading {
  const { series, numbers, ...rest } = packReading(reading);
  return { ...rest, series: series.map(({ trace: _trace, ...one }) => one), numbers: toBase64(numbers) };
}

/** The traces are those of `traced`, a reading of the same document. Without one they are empty. */
export function restoreReading({ series, numbers, ...rest }: KeptReading, traced?: Reading): Reading {
  const traceOf = (id: string): Float32Array =>
    traced?.series.find((one) => one.id === id)?.trace ?? new Float32Array();
  return unpackReading({
    ...rest,
    top: traced?.top ?? rest.top,
    series: series.map((one) => ({ ...one, trace: traceOf(one.id) })),
    numbers: fromBase64(numbers),
  });
}

function hasAllNumbers({ series, samples, numbers }: KeptReading): boolean {
  try {
    return atob(numbers).length === BYTES_PER_CELL * series.length * samples.length;
  } catch {
    return false;
  }
}

const cellDetails = z.looseObject({
  from: z.optional(z.number()),
  occurrence: z.boolean(),
  flags: z.array(z.enum(Object.keys(FLAG_REASONS) as Flag[])),
  importedLength: z.optional(z.number()),
});

/** Cells and series are loose, so that whatever a reader says of them is stored without a word here. */
export const keptSchema = z
  .object({
    top: z.number(),
    series: z.array(z.looseObject({ id: z.string(), columnId: z.string() })),
    samples: z.array(z.object({ id: z.string(), y: z.number(), others: z.record(z.string(), cellDetails) })),
    zones: z.array(z.number()),
    joined: z.optional(
      z.object({ levels: z.array(z.object({ depth: z.number(), y: z.number() })), extra: z.array(z.number()) }),
    ),
    numbers: z.string(),
  })
  .check(z.refine(hasAllNumbers));
