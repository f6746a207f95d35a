import { readFileSync } from 'node:fs';
import { convertIndexedToRgb, decode } from 'fast-png';
import { calibrate } from '../src/core/document/axis';
import { defaultPixelSettings } from '../src/core/document/pixelSettings';
import { findCrossColumnParts } from '../src/core/raster/crossColumnParts';
import type { Mask, RgbaImage } from '../src/core/raster/image';
import { labelPixels, without } from '../src/core/raster/masks';
import { areaOfRuns, type Runs, runsOfMask } from '../src/core/raster/runs';
import { barsToRows, findBars } from '../src/core/read/pixel/bars';
import { toBinary, toGrey } from '../src/core/read/pixel/binarize';
import { findPartsAtColumnEnds } from '../src/core/read/pixel/columnEndParts';
import { estimateColumnStarts } from '../src/core/read/pixel/columnStarts';
import { bridgeRows, measureRows } from '../src/core/read/pixel/digitize';
import { findDisconnectedParts } from '../src/core/read/pixel/disconnectedParts';
import { mergeExaggerated } from '../src/core/read/pixel/exaggeration';
import { findSamples } from '../src/core/read/pixel/findSamples';
import { centreStarts, type FoundLines, findHorizontalLines, findVerticalLines } from '../src/core/read/pixel/lines';
import { mergeCloseSamples, type PixelSample } from '../src/core/read/pixel/mergeSamples';
import { assignOccurrences, findOccurrences } from '../src/core/read/pixel/occurrences';
import { findPotentialSamples } from '../src/core/read/pixel/potentialSamples';
import { groupPotentialSamples, withOccurrences } from '../src/core/read/pixel/sampleGroups';
import { columnsFromStarts, groupEqual } from '../src/core/read/pixel/series';
import { shiftMask, shiftTable } from '../src/core/read/pixel/shiftColumns';
import { findSmallParts } from '../src/core/read/pixel/smallParts';
import { findXAxes } from '../src/core/read/pixel/xAxes';
import { findYAxes } from '../src/core/read/pixel/yAxes';
import type { Interval } from '../src/core/space';

export const REFERENCE = new URL('../../shared/reference/straditize/', import.meta.url);

// oxlint-disable-next-line typescript/no-explicit-any -- The fields differ from one operation to the next.
type Fields = Record<string, any>;

export interface Case {
  id: string;
  op: string;
  input: Fields;
  params: Fields;
  expected: Fields;
  defects?: string[];
}

/** straditize's stand-in for an occurrence. */
const OCCURRENCE = -9999;

/** Keeps the alpha channel, which our own decoder flattens and the grey cases test. */
function readPicture(path: string): RgbaImage {
  const png = decode(readFileSync(new URL(path, REFERENCE)));
  const { width, height } = png;
  const samples = png.palette ? convertIndexedToRgb(png) : png.data;
  const channels = samples.length / (width * height);
  const data = new Uint8Array(4 * width * height).fill(255);
  for (let at = 0; at < width * height; at++) {
    for (let c = 0; c < 3; c++) data[4 * at + c] = samples[channels * at + (channels < 3 ? 0 : c)];
    if (channels % 2 === 0) data[4 * at + 3] = samples[channels * (at + 1) - 1];
  }
  return { width, height, data };
}

export function readMask(path: string): Mask {
  const picture = readPicture(path);
  return toBinary(toGrey(picture, { left: 0, top: 0, right: picture.width, bottom: picture.height }));
}

function greyOf({ input, params }: Case) {
  const [left, top, right, bottom] = input.box;
  return toGrey(readPicture(input.image), { left, top, right, bottom }, params.threshold);
}

const maskOf = (one: Case) => toBinary(greyOf(one));
const lineOptions = ({ params }: Case) => ({
  fraction: params.fraction,
  minWidth: params.min_lw,
  maxWidth: params.max_lw,
});
const limits = ({ params }: Case) => ({ minLength: params.min_len ?? null, maxLength: params.max_len ?? null });
const hasBars = ({ input }: Case) => /bars/.test(input.reader ?? '');
const selected = (runs: Runs) => ({ selected: runs, selectedCount: areaOfRuns(runs) });

function columnsOf({ input }: Case): Interval[] {
  const columns = columnsFromStarts(input.columnStarts, input.box[2] - input.box[0]);
  return columns.map(([start, end], index) => [start, input.columnEnds?.[index] ?? end]);
}

function rowsOf(plane: Uint8Array | Int32Array, width: number) {
  return Array.from({ length: plane.length / width }, (_, y) => [...plane.subarray(y * width, (y + 1) * width)]);
}

function removed({ selection, remembered }: FoundLines, { input }: Case) {
  const columnStarts = centreStarts(input.columnStarts ?? [], remembered);
  return {
    removed: selection,
    removedCount: areaOfRuns(selection),
    hlineRows: remembered,
    vlineCols: remembered,
    columnStarts,
  };
}

function barsOf(values: number[], one: Case) {
  const options = {
    ...defaultPixelSettings().bars,
    split: one.params.do_split ?? false,
    ...(one.op === 'get_bars' && limits(one)),
  };
  const tolerance = one.params.tolerance ?? one.input.tolerance;
  if (typeof tolerance === 'number') Object.assign(options, { tolerance, roundedTolerance: tolerance });
  return findBars(values, one.input.reader !== 'bars', options);
}

function digitize(one: Case, mask = maskOf(one)) {
  const hidden = new Set<number>(one.input.hlineRows);
  const columns = columnsOf(one).map((column) => bridgeRows(measureRows(mask, column, one.params.use_sum), hidden));
  if (!hasBars(one)) return { columns };
  const found = columns.map((lengths) => barsOf(lengths, one));
  return {
    columns: found.map(({ bars }) => barsToRows(bars, mask.height)),
    bars: found.map(({ bars }) => bars.map(({ rows }) => rows)),
    tooLong: found.map(({ tooLong }) => tooLong),
  };
}

function group(one: Case) {
  const { columns, bars } = digitize(one);
  const points: number[][] = one.input.occurrences ?? [];
  const occurrences = points.map(([x, row]) => ({
    x,
    row,
    column: columnsOf(one).findLastIndex(([start]) => start <= x),
  }));
  const intervals = columns.map((lengths, index) =>
    withOccurrences(
      bars?.[index] ?? findPotentialSamples(lengths, limits(one)).included,
      occurrences.filter(({ column }) => column === index).map(({ row }) => row),
    ),
  );
  return { columns, occurrences, groups: groupPotentialSamples(intervals, one.params.min_fract) };
}

function tabulate(samples: PixelSample[], marked: Set<number>[] = []) {
  return {
    rows: samples.map(({ row }) => row),
    values: samples.map(({ values }, index) =>
      values.map((value, column) => (marked[index]?.has(column) ? OCCURRENCE : value)),
    ),
    rough: samples.map(({ rough }) => rough.map((rows) => rows ?? [-1, -1])),
  };
}

function translate({ input, params }: Case, offset: number) {
  const marks = params.marks_px.map((px: number, index: number) => ({ px, value: params.marks_value[index] }));
  const axis = calibrate({ marks, log: false });
  return { values: input.values.map((px: number) => (px === OCCURRENCE ? px : axis?.toValue(px + offset))) };
}

/** Our answer to each operation of the reference cases, under the names that they use. Masks are given as runs. */
export const OPERATIONS: Record<string, (one: Case) => Fields> = {
  groupby_arr: ({ input }) => groupEqual(input.values),
  to_grey: (one) => {
    const { data, width } = greyOf(one);
    return { grey: rowsOf(data, width) };
  },
  to_binary: (one) => {
    const mask = runsOfMask(maskOf(one));
    return { mask, count: areaOfRuns(mask) };
  },
  labels: (one) => {
    const mask = maskOf(one);
    const { components, plane } = labelPixels(mask);
    return { count: components.count, sizes: [...components.areas], labels: rowsOf(plane, mask.width) };
  },
  estimated_column_starts: (one) => ({
    starts: estimateColumnStarts(maskOf({ ...one, params: {} }), one.params.threshold),
  }),
  recognize_hlines: (one) => removed(findHorizontalLines(maskOf(one), lineOptions(one)), one),
  recognize_vlines: (one) => removed(findVerticalLines(maskOf(one), lineOptions(one)), one),
  recognize_xaxes: (one) => removed(findXAxes(maskOf(one), lineOptions(one)), one),
  recognize_yaxes: (one) => removed(findYAxes(greyOf(one), columnsOf(one), lineOptions(one)), one),
  disconnected_parts: (one) => {
    const { fromlast: fromLast, from0: fromStart, cross_column: crossColumn } = one.params;
    return selected(findDisconnectedParts(maskOf(one), columnsOf(one), { fromLast, fromStart, crossColumn }));
  },
  cross_column_features: (one) => selected(findCrossColumnParts(maskOf(one), columnsOf(one), one.params.min_px)),
  parts_at_column_ends: (one) => selected(findPartsAtColumnEnds(maskOf(one), columnsOf(one), one.params.npixels)),
  small_parts: (one) => selected(findSmallParts(maskOf(one), one.params.n)),
  digitize: (one) => digitize(one),
  get_bars: (one) => {
    const { bars, tooLong } = barsOf(
      one.input.values.map((value: number | null) => value ?? NaN),
      one,
    );
    return { bars: bars.map(({ rows }) => rows), heights: bars.map(({ height }) => height), tooLong };
  },
  find_potential_samples: (one) => findPotentialSamples(one.input.values, limits(one)),
  unique_bars: (one) => ({ groups: group(one).groups.map((members) => Object.fromEntries(members)) }),
  find_samples: (one) => {
    const { columns, groups, occurrences } = group(one);
    const samples = findSamples(columns, groups, { atBoundaries: !hasBars(one), mergeDistance: one.params.pixel_tol });
    return tabulate(samples, assignOccurrences(samples, occurrences));
  },
  merge_close_samples: ({ input, params }) => {
    const samples = input.rows.map((row: number, index: number) => ({
      row,
      values: input.values[index],
      rough: input.rough[index].map((rows: Interval) => (rows[0] < 0 ? null : rows)),
    }));
    return tabulate(mergeCloseSamples(samples, params.pixel_tol));
  },
  digitize_exaggerated: (one) => {
    const { factor, fraction, absolute } = one.params;
    const mask = maskOf(one);
    const main = without(mask, runsOfMask(readMask(one.input.exaggerationMask)));
    const outer = without(mask, runsOfMask(main));
    const merged = columnsOf(one).map((column) =>
      mergeExaggerated(
        measureRows(main, column),
        { lengths: measureRows(outer, column), factor },
        column[1] - column[0],
        { fraction, absolute },
      ),
    );
    return { columns: merged.map(({ lengths }) => lengths), used: merged.map(({ used }) => used.map(Number)) };
  },
  get_occurrences: (one) => {
    const found = findOccurrences(readMask(one.input.selection), columnsOf(one)).sort(
      (a, b) => a.x - b.x || a.row - b.row,
    );
    const rowsByColumn: Record<number, number[]> = {};
    for (const { column, row } of found) (rowsByColumn[column] ??= []).push(row);
    return { points: found.map(({ x, row }) => [x, row]), rowsByColumn };
  },
  shift_vertical: (one) => ({
    mask: runsOfMask(shiftMask(maskOf(one), columnsOf(one), one.params.pixels)),
    columns: shiftTable(digitize(one).columns, one.params.pixels),
  }),
  px2data_x: (one) => {
    const [left] = one.input.box;
    const start = one.input.columnStarts.findLast((x: number) => x + left <= Math.min(...one.params.marks_px));
    return translate(one, left + start);
  },
  px2data_y: (one) => translate(one, one.input.box[1]),
};
