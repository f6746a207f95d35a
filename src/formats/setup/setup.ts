import * as z from 'zod/mini';
import { axisProblem } from '../../core/document/axis';
import { COLUMN_KINDS, hasLayers } from '../../core/document/columnKinds';
import { columnAxis, columnEnd } from '../../core/document/columns';
import {
  type Axis,
  type Column,
  newDocument,
  newColumn,
  newId,
  type ProjectDocument,
} from '../../core/document/document';
import { setPage, setResolution } from '../../core/document/edits/source';
import { carryLayout } from '../../core/document/edits/transform';
import { carryMap, sameTransform } from '../../core/document/transform';
import { agesSchema, inkSchema, placementFields } from '../../core/document/validate';
import { InputError, messageOf } from '../../core/inputError';
import { isPlainInk } from '../../core/morphology/ink/findInk';
import type { Size } from '../../core/space';
import { tableProblems } from '../../core/table/table';
import { codePageWarnings, decodeText } from '../bytes/decodeText';
import { checkColumnCount, checkSampleCount } from '../bytes/limits';
import { AN_OBJECT, flag, number, point, positiveNumber, wholeNumber } from './fields';
import { methodSchema, samplingSchema } from './setupReading';
import { readTransform, transformFields, writeTransform } from './setupTransform';

const name = z.optional(z.string('must be text'));
/** Allows for what a change of resolution or rotation does to a baseline. */
const SAME_PLACE_PX = 2;

const axisFields = {
  marks: z.array(z.object({ px: number, value: number }, AN_OBJECT), 'must be a list of marks'),
  log: flag,
};

const layerSchema = z.object({ name, seed: z.nullish(point) }, AN_OBJECT);

const columnSchema = z.object(
  {
    name,
    kind: z.optional(z.enum(COLUMN_KINDS, `must be one of ${COLUMN_KINDS.join(', ')}`)),
    start: number,
    end: z.nullish(number),
    ...axisFields,
    exaggeration: z.nullish(number.check(z.gt(1, 'must be above 1'))),
    layers: z.optional(z.array(layerSchema, 'must be a list of layers')),
    group: name,
    unit: name,
    shift: z.optional(number),
    ...placementFields,
    ignored: flag,
    inSum: flag,
  },
  AN_OBJECT,
);

/** Unknown fields are ignored, so that a file from a later version still gives what this one understands. */
const setupSchema = z.object(
  {
    page: z.optional(wholeNumber.check(z.gte(1, 'must be 1 or more'))),
    dpi: z.nullish(positiveNumber),
    ...transformFields,
    frame: z.object({ left: number, top: number, right: number, bottom: number }, AN_OBJECT),
    horizontal: flag,
    depthAxis: z.object({ name, ...axisFields }, AN_OBJECT),
    ages: z.optional(agesSchema),
    columns: z.array(columnSchema, 'must be a list of columns').check(z.minLength(1, 'must have a column')),
    ink: z.optional(inkSchema),
    method: z.optional(methodSchema),
    sampling: z.optional(samplingSchema),
    occurrenceValue: z.optional(number),
    absentBelow: z.optional(number.check(z.gte(0, 'must be 0 or more'))),
  },
  AN_OBJECT,
);

type Setup = z.infer<typeof setupSchema>;
type SetupAxis = Pick<Setup['depthAxis'], 'marks' | 'log'>;

function fieldError(field: string, problem: string): InputError {
  return new InputError(`In the set-up file, ${field || 'the top level'} ${problem}.`);
}

/** A set-up file that was edited by hand comes in whatever encoding the editor chose. */
export function decodeSetup(bytes: Uint8Array): { text: string; warnings: string[] } {
  const { text, isCodePageAssumed } = decodeText(bytes, 'a set-up file', 'Save it as JSON in UTF-8.');
  return { text, warnings: isCodePageAssumed ? codePageWarnings(text.split('"')) : [] };
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (error) {
    throw new InputError(`The set-up file is not valid JSON: ${messageOf(error).replace(/[\s\p{Cc}]+/gu, ' ')}.`);
  }
}

function parseSetup(text: string): Setup {
  const result = setupSchema.safeParse(parseJson(text), { reportInput: true, error: () => 'is not an allowed value' });
  if (result.success) return result.data;
  const [{ path, input, message }] = result.error.issues;
  throw fieldError(z.core.toDotPath(path), input === undefined ? 'is missing' : message);
}

function readAxis({ marks, log = false }: SetupAxis, field: string): Axis {
  const problem = axisProblem({ marks, log });
  if (problem) throw fieldError(field, problem);
  return { marks, log };
}

function readColumn(column: Setup['columns'][number], index: number, { frame, columns }: Setup): Column {
  const { name = '', kind = 'area', start, end = null, exaggeration = null, stretch, extent, colour } = column;
  const { group = '', unit = '', shift = 0, ignored = false, inSum = false, marks, log = false } = column;
  const field = `columns[${index}]`;
  if (end !== null && end <= start) throw fieldError(`${field}.end`, 'must be greater than its start');
  if (start >= frame.right || (end ?? Infinity) <= frame.left) throw fieldError(field, 'lies outside the frame');
  const twin = columns.findIndex((other) => other.start === start);
  if (twin < index) throw fieldError(`${field}.start`, `is the same as that of columns[${twin}]`);
  return {
    ...newColumn(start),
    name,
    kind,
    start,
    end,
    scale: { type: 'own', ...(ignored ? { marks, log } : readAxis(column, field)) },
    exaggeration,
    group,
    unit,
    shift,
    ...(stretch && { stretch }),
    ...(extent && { extent }),
    ...(colour && { colour }),
    ignored,
    inSum,
    layers: (column.layers ?? []).map(({ name = '', seed = null }) => ({ id: newId(), name, seed })),
  };
}

/** A column that stands where one stood before takes over its ids, so that its hand corrections are kept. */
function inheritIds(column: Column, unclaimed: Set<Column>): Column {
  const before = [...unclaimed].find(({ start }) => Math.abs(start - column.start) < SAME_PLACE_PX);
  if (!before) return column;
  unclaimed.delete(before);
  const layers = column.layers.map((layer, i) => ({ ...layer, id: before.layers[i]?.id ?? layer.id }));
  return { ...column, id: before.id, layers };
}

/** The document, with its hand corrections where they lie in the picture that the set-up describes. */
function onPictureOf(setup: Setup, document: ProjectDocument, size: Size | null): ProjectDocument {
  const { page, dpi } = setup;
  const moved = structuredClone(document);
  if (page && page !== moved.source.page) setPage(moved, page, null);
  const factor = dpi && moved.source.dpi ? dpi / moved.source.dpi : 1;
  if (dpi) setResolution(moved, dpi, size ?? undefined);
  const transform = readTransform(setup);
  if (sameTransform(moved.transform, transform)) return moved;
  if (!size) return { ...moved, transform, samples: newDocument('').samples };
  carryLayout(
    moved,
    carryMap(moved.transform, transform, { width: size.width * factor, height: size.height * factor }),
  );
  return { ...moved, transform };
}

/**
 * Replaces all that a set-up can hold. Only the page, resolution and ages stay as they are if the file leaves them out.
 * `sourceSize` is that of the earlier document's page: hand corrections need it to follow a change of transform.
 * `impliedDpi` stands in for a resolution that the file leaves out.
 */
export function applySetup(
  text: string,
  earlier: ProjectDocument,
  sourceSize: Size | null = null,
  impliedDpi: number | null = null,
): ProjectDocument {
  const setup = parseSetup(text);
  checkColumnCount(setup.columns.length);
  if (setup.sampling?.type === 'depths') checkSampleCount(setup.sampling.depths.length);
  const document = onPictureOf({ ...setup, dpi: setup.dpi ?? impliedDpi }, earlier, sourceSize);
  const unclaimed = new Set(document.columns);
  const defaults = newDocument('');
  const { frame, depthAxis } = setup;
  if (frame.right <= frame.left) throw fieldError('frame.right', 'must be greater than frame.left');
  if (frame.bottom <= frame.top) throw fieldError('frame.bottom', 'must be greater than frame.top');
  return {
    ...document,
    horizontal: setup.horizontal || undefined,
    ...(setup.ages && { ages: setup.ages }),
    frame,
    depthAxis: { name: depthAxis.name ?? document.depthAxis.name, ...readAxis(depthAxis, 'depthAxis') },
    columns: setup.columns
      .map((column, index) => readColumn(column, index, setup))
      .map((column) => inheritIds(column, unclaimed))
      .sort((a, b) => a.start - b.start),
    ink: setup.ink ?? defaults.ink,
    method: setup.method ?? defaults.method,
    sampling: setup.sampling ?? defaults.sampling,
    occurrenceValue: setup.occurrenceValue ?? defaults.occurrenceValue,
    absentBelow: setup.absentBelow,
  };
}

function writeAxis({ marks, log }: Axis): SetupAxis {
  return { marks: marks.flatMap(({ px, value }) => (value === null ? [] : [{ px, value }])), log: log || undefined };
}

/** Refuses an unfinished document, since its file could not be applied again. Shared scales are written out. */
export function writeSetup(document: ProjectDocument): string {
  const { source, frame, depthAxis, method, sampling, occurrenceValue } = document;
  const problems = tableProblems(document);
  if (!frame || problems.length > 0) throw new InputError(problems[0]);
  const setup: Setup = {
    page: source.page > 1 ? source.page : undefined,
    dpi: source.dpi ?? undefined,
    ...writeTransform(document.transform),
    frame,
    horizontal: document.horizontal || undefined,
    depthAxis: { name: depthAxis.name, ...writeAxis(depthAxis) },
    ages: document.ages,
    columns: document.columns.map((column, index) => ({
      name: column.name,
      kind: column.kind,
      start: column.start,
      end: columnEnd(document, index),
      ...writeAxis(columnAxis(document, column)),
      exaggeration: column.exaggeration ?? undefined,
      group: column.group || undefined,
      unit: column.unit || undefined,
      shift: column.shift || undefined,
      stretch: column.stretch,
      extent: column.extent,
      colour: column.colour,
      ignored: column.ignored || undefined,
      inSum: column.inSum || undefined,
      layers: hasLayers(column.kind)
        ? column.layers.map(({ name, seed }) => ({ name, seed: seed ?? undefined }))
        : undefined,
    })),
    ink: isPlainInk(document.ink) ? undefined : document.ink,
    method: method.type === 'fitted' ? undefined : method,
    // A set-up says how to read a picture, and holds no values.
    sampling: sampling.type === 'found' || sampling.type === 'imported' ? undefined : sampling,
    occurrenceValue: occurrenceValue === newDocument('').occurrenceValue ? undefined : occurrenceValue,
    absentBelow: document.absentBelow,
  };
  return `${JSON.stringify(setup, null, 2)}\n`;
}
