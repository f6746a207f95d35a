import * as z from 'zod/mini';
import { InputError } from '../inputError';
import { SHAPE_MEASURES } from '../morphology/ink/settings';
import { areCorners } from '../raster/perspective';
import { ageProblem } from './ages';
import { COLUMN_KINDS } from './columnKinds';
import { CLEANUP_ROLES, DETECTION_STAGES, FORMAT_VERSION, JOINS, type ProjectDocument, TOPICS } from './document';
import { MOST_STRETCH } from './drawnLevels';
import { keptSchema } from './keptReading';
import { pixelSettingsSchema } from './pixelSettings';

const axis = {
  marks: z.array(z.object({ px: z.number(), value: z.nullable(z.number()) })),
  log: z.boolean(),
};

const box = z.object({ left: z.number(), top: z.number(), right: z.number(), bottom: z.number() });

const point = z.object({ x: z.number(), y: z.number() });

const transform = z.object({
  inverted: z.optional(z.boolean()),
  corners: z.optional(z.array(point).check(z.refine(areCorners))),
  crop: z.nullable(box),
  mirrored: z.boolean(),
  quarterTurns: z.int().check(z.gte(0), z.lte(3)),
  scale: z.number().check(z.positive()),
  rotation: z.number(),
});

const depthAxis = z.object({ name: z.string(), ...axis });
const subject = { topic: z.enum(TOPICS), columnId: z.nullable(z.string()) };

const remedy = z.discriminatedUnion('type', [
  z.object({ type: z.literal('exaggeration'), factor: z.nullable(z.number()) }),
  z.object({ type: z.literal('name'), name: z.string() }),
  z.object({ type: z.literal('kind'), kind: z.enum(COLUMN_KINDS) }),
  z.object({ type: z.literal('rescale'), factor: z.number() }),
  z.object({ type: z.literal('ignore'), ignored: z.boolean() }),
  z.object({ type: z.literal('add-column'), start: z.number(), end: z.number(), name: z.string() }),
  z.object({ type: z.literal('earlier-scale') }),
  z.object({ type: z.literal('depth-axis'), index: z.int() }),
]);

const doubt = z.object({
  ...subject,
  message: z.string(),
  alsoColumnIds: z.optional(z.array(z.string())),
  weight: z.optional(z.number()),
  box: z.optional(box),
  answers: z.optional(z.array(z.object({ label: z.string(), remedy }))),
});

const detection = z.object({
  pending: z.array(z.enum(DETECTION_STAGES)),
  proposed: z.array(z.object(subject)),
  doubts: z.array(doubt),
  refusedBaselines: z.array(z.number()),
  depthAxes: z.array(z.object({ axis: depthAxis, doubt: z.nullable(z.string()) })),
  stack: z.nullable(z.object({ top: z.number(), bottom: z.number() })),
  diagram: z.optional(z.int().check(z.gte(0))),
});

const number = z.number('must be a number');
const A_COLOUR = 'must be a colour such as #1f77b4';
const A_STRETCH = `must be from ${1 / MOST_STRETCH} to ${MOST_STRETCH}`;

/** Set-up files share these, and show their messages. */
export const placementFields = {
  stretch: z.optional(
    z.object(
      { y: number, factor: number.check(z.gte(1 / MOST_STRETCH, A_STRETCH), z.lte(MOST_STRETCH, A_STRETCH)) },
      'must be an object',
    ),
  ),
  extent: z.optional(
    z
      .object({ start: number, end: number }, 'must be an object')
      .check(z.refine(({ start, end }) => start < end, 'must end below its start')),
  ),
  colour: z.optional(z.string(A_COLOUR).check(z.regex(/^#[\da-f]{6}$/i, A_COLOUR))),
};

const column = z.object({
  id: z.string(),
  name: z.string(),
  nameBox: z.optional(z.object({ centre: point, length: z.number(), height: z.number(), angle: z.number() })),
  otherName: z.optional(z.string()),
  kind: z.enum(COLUMN_KINDS),
  start: z.number(),
  end: z.nullable(z.number()),
  scale: z.discriminatedUnion('type', [
    z.object({ type: z.literal('own'), ...axis, fromBar: z.optional(z.boolean()) }),
    z.object({ type: z.literal('shared'), columnId: z.string() }),
  ]),
  exaggeration: z.nullable(z.number()),
  group: z.string(),
  unit: z.string(),
  shift: z.number(),
  ...placementFields,
  ignored: z.boolean(),
  inSum: z.boolean(),
  layers: z.array(z.object({ id: z.string(), name: z.string(), seed: z.nullable(point) })),
});

const cleanup = z.object({
  id: z.string(),
  label: z.string(),
  role: z.enum(CLEANUP_ROLES),
  layerId: z.nullable(z.string()),
  enabled: z.boolean(),
  transform,
  runs: z.array(z.int()).check(z.refine((runs) => runs.length % 3 === 0)),
});

const correction = z.discriminatedUnion('type', [
  z.object({ type: z.literal('value'), value: z.number() }),
  z.object({ type: z.literal('position'), x: z.number() }),
  z.object({ type: z.literal('occurrence') }),
]);

const A_LEVEL = 'must be a whole number from 1 to 255';

const stains = z.optional(
  z
    .object(
      { attribute: z.enum(SHAPE_MEASURES, `must be one of ${SHAPE_MEASURES.join(', ')}`), min: number, max: number },
      'must be an object',
    )
    .check(z.refine(({ min, max }) => min <= max, 'must have a min that is not above its max')),
);

/** Set-up files share it, and show its messages. */
export const inkSchema = z.discriminatedUnion(
  'method',
  [
    z.object({ method: z.enum(['automatic', 'otsu', 'data-driven']), stains }),
    z.object({
      method: z.literal('fixed'),
      level: z.int(A_LEVEL).check(z.gte(1, A_LEVEL), z.lte(255, A_LEVEL)),
      stains,
    }),
  ],
  'must give the method automatic, fixed, otsu or data-driven',
);

/** Set-up files share this too. */
export const agesSchema = z.object(
  {
    name: z.string('must be text'),
    points: z
      .array(z.object({ depth: number, age: number }, 'must be an object'), 'must be a list')
      .check(
        z.refine((points) => !ageProblem(points), 'must give two or more rising depths, with their ages in order'),
      ),
  },
  'must be an object',
);

const importedSamples = z
  .object({
    type: z.literal('imported'),
    ys: z.array(z.number()),
    lengths: z.record(z.string(), z.array(z.nullable(z.number()))),
  })
  .check(z.refine(({ ys, lengths }) => Object.values(lengths).every(({ length }) => length === ys.length)));

function listWithUniqueIds<Item extends z.ZodMiniType<{ id: string }>>(item: Item): z.ZodMiniArray<Item> {
  return z.array(item).check(z.refine((items) => new Set(items.map(({ id }) => id)).size === items.length));
}

const layout = {
  transform,
  frame: z.nullable(box),
  horizontal: z.optional(z.boolean()),
  depthAxis,
  columns: listWithUniqueIds(column),
  sampling: z.discriminatedUnion('type', [
    z.object({ type: z.literal('found') }),
    z.object({ type: z.literal('depths'), depths: z.array(z.number()), between: z.optional(z.boolean()) }),
    z.object({ type: z.literal('step'), step: z.number().check(z.positive()) }),
    z.object({ type: z.literal('rows') }),
    importedSamples,
  ]),
  samples: z.object({
    pinned: listWithUniqueIds(
      z.object({
        id: z.string(),
        y: z.number(),
        corrections: z.record(z.string(), correction),
        accepted: z.array(z.object({ seriesId: z.string(), x: z.number() })),
      }),
    ),
    dismissed: z.array(z.number()),
  }),
  labels: z.optional(z.array(z.object({ y: z.number(), text: z.string() }))),
  detection,
};

const part = {
  source: z.object({
    fileName: z.string(),
    // It becomes part of a name in the project file.
    file: z.optional(z.string().check(z.regex(/^[0-9a-f]{1,32}$/))),
    page: z.int(),
    dpi: z.nullable(z.number()),
  }),
  ...layout,
  ink: inkSchema,
  ages: z.optional(agesSchema),
  cleanups: listWithUniqueIds(cleanup),
  method: z.discriminatedUnion('type', [
    z.object({ type: z.literal('fitted') }),
    z.object({ type: z.literal('pixel'), settings: pixelSettingsSchema }),
  ]),
  setAside: z.optional(z.array(z.object(layout))),
  kept: z.optional(keptSchema),
  partId: z.optional(z.string()),
  join: z.optional(z.enum(JOINS)),
  borrowed: z.optional(z.object({ depths: z.boolean(), columnIds: z.array(z.string()) })),
};

const schema = z.object({
  version: z.literal(FORMAT_VERSION),
  name: z.string(),
  ...part,
  occurrenceValue: z.number(),
  absentBelow: z.optional(z.number()),
  metadata: z.array(z.object({ key: z.string(), value: z.string() })),
  readAnew: z.optional(z.boolean()),
  parts: z.optional(z.object({ before: z.array(z.object(part)), after: z.array(z.object(part)) })),
});

const newerVersion = z.object({ version: z.number().check(z.gt(FORMAT_VERSION)) });

/** Checks a document that was stored. The return type makes the compiler ask for each new field in the schema too. */
export function parseDocument(stored: unknown): ProjectDocument {
  if (newerVersion.safeParse(stored).success) throw new InputError('It was saved by a newer version of Stratitrace.');
  const parsed = schema.safeParse(stored);
  if (parsed.success) return parsed.data;
  const field = parsed.error.issues[0].path.join('.') || 'the document';
  throw new InputError(`It is damaged: ${field} is missing or not valid.`);
}
