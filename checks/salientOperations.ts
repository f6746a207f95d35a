import { readFileSync } from 'node:fs';
import { runToEnd } from '../src/core/job';
import { type Binarizer, chooseLevel } from '../src/core/morphology/salient/binarize';
import { type DataDrivenOptions, dataDrivenLevel } from '../src/core/morphology/salient/dataDriven';
import { detectDmsr } from '../src/core/morphology/salient/dmsr';
import { conicOf } from '../src/core/morphology/salient/ellipses';
import { fillHoles, sieveRuns } from '../src/core/morphology/salient/fill';
import { detectMssr, keepPersistent } from '../src/core/morphology/salient/mssr';
import { detectRegions, type RegionOptions } from '../src/core/morphology/salient/regions';
import { scaleFor } from '../src/core/morphology/salient/scale';
import { thresholdMask } from '../src/core/morphology/salient/threshold';
import { toGrey } from '../src/core/raster/grey';
import { emptyMask, type GreyImage, type Mask } from '../src/core/raster/image';
import { paintRuns, type Runs, runsOfMask } from '../src/core/raster/runs';
import { sum } from '../src/core/statistics';
import { decodePng } from '../src/formats/image/png/decodePng';
import { readMatVariable } from '../src/formats/mat/readMat';
import { readRegionMasks } from '../src/formats/mat/readRegionMasks';

export const REFERENCE = new URL('../../shared/reference/salient/', import.meta.url);

// oxlint-disable-next-line typescript/no-explicit-any -- each operation has fields of its own
export type Fields = Record<string, any>;

export interface Case {
  id: string;
  op: string;
  input: string;
  params: Fields;
  used?: Fields;
  expected: Fields;
}

const bytesOf = (file: string): Buffer => readFileSync(new URL(file, REFERENCE));

export function readGrey(file: string): GreyImage {
  return toGrey(decodePng(bytesOf(file)));
}

export function readMask(file: string): Mask {
  return thresholdMask(readGrey(file), 127);
}

function throughRuns(file: string, change: (runs: Runs, mask: Mask) => Runs): Fields {
  const before = readMask(file);
  const mask = emptyMask(before);
  paintRuns(mask.bits, mask.width, change(runsOfMask(before), before), 1);
  return { mask };
}

function dataDrivenOptions(params: Fields): DataDrivenOptions {
  const { lam, area_factor_large, area_factor_verylarge, weights, offset, stepsize, connectivity } = params;
  return {
    minArea: lam,
    largeShare: area_factor_large,
    veryLargeShare: area_factor_verylarge,
    weights,
    offset,
    step: stepsize,
    connectivity,
  };
}

function binarizerOf(params: Fields | null): Binarizer | undefined {
  if (!params) return undefined;
  if (params.kind === 'datadriven') return { kind: 'data-driven', ...dataDrivenOptions(params) };
  return { kind: params.kind, level: params.threshold };
}

function binarize(input: string, binarizer: Binarizer): Fields {
  const image = readGrey(input);
  const threshold = runToEnd(chooseLevel(image, binarizer));
  return { threshold, mask: thresholdMask(image, threshold) };
}

function regionOptions({ SE_size_factor, lam_factor, se_rows, lam, area_factor, connectivity }: Fields): RegionOptions {
  return {
    sizeFactor: SE_size_factor,
    minAreaFactor: lam_factor,
    element: se_rows,
    minArea: lam,
    areaFactor: area_factor,
    connectivity,
  };
}

/** Each answers in the fields of its cases' `expected`. */
export const OPERATIONS: Record<string, (one: Case) => Fields> = {
  to_gray: ({ input }) => ({ image: readGrey(input).data }),
  threshold: ({ input, params }) => binarize(input, { kind: 'threshold', level: params.threshold }),
  otsu: ({ input }) => binarize(input, { kind: 'otsu' }),
  datadriven: ({ input, params }) => {
    const image = readGrey(input);
    const { level, otsu, levels, scores, counts } = runToEnd(dataDrivenLevel(image, dataDrivenOptions(params)));
    const [all, large, verylarge] = counts;
    const mask = thresholdMask(image, level);
    return {
      otsu,
      threshold: level,
      score: Math.max(...scores),
      mask,
      first_level: levels[0],
      counts: { all, large, verylarge },
    };
  },
  get_SE: ({ params }) => {
    const { element, minArea } = scaleFor(params.imgsize, regionOptions(params));
    return { se_rows: element, lam: minArea };
  },
  fill_image: ({ input, params: { connectivity } }) =>
    throughRuns(input, (runs, size) => fillHoles(runs, size, { connectivity })),
  remove_small_elements: ({ input, params: { lam, connectivity, remove_border_elements } }) =>
    throughRuns(input, (runs, size) =>
      sieveRuns(runs, size, { minArea: lam, connectivity, keepBorder: !remove_border_elements }),
    ),
  binary_detect: ({ input, params }) => runToEnd(detectRegions(readMask(input), regionOptions(params))),
  salient_detect: ({ input, params }) => {
    const found = runToEnd(
      detectDmsr(readGrey(input), { ...regionOptions(params), binarizer: binarizerOf(params.binarizer) }),
    );
    return { ...found, threshold: found.level };
  },
  mssr_detect: ({ input, params }) => {
    const levels = { minLevel: params.min_thres, maxLevel: params.max_thres, step: params.step, share: params.perc };
    const found = runToEnd(detectMssr(readGrey(input), { ...regionOptions(params), ...levels }));
    return { ...found, sums: found.counts };
  },
  threshold_cumsum: ({ params }) => ({
    data: Array.from(keepPersistent(Uint16Array.from(params.data), params.perc)),
  }),
  region2ellipse: ({ params }) =>
    conicOf({ major: params.half_major_axis, minor: params.half_minor_axis, angle: params.theta }),
  read_matfile: ({ input }) => {
    const masks = readRegionMasks(bytesOf(input));
    return { ...masks, dims: [masks.holes.height, masks.holes.width, Object.keys(masks).length] };
  },
  read_mat_variable: ({ input, params }) => {
    const { dimensions, values } = readMatVariable(bytesOf(input), params.name);
    const [rows] = dimensions;
    const widthOf = (row: number): number => sum(Array.from(values).filter((_, i) => i % rows === row));
    return { dims: dimensions, se_rows: Array.from({ length: rows }, (_, row) => widthOf(row)) };
  },
};
