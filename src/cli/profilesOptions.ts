import { totalmem } from 'node:os';
import { InputError } from '../core/inputError';
import { ATTRIBUTE_NAMES, type AttributeName } from '../core/morphology/attributes/attributes';
import { SAMPLING_MODELS } from '../core/morphology/attributes/boundary';
import { FILTER_RULES } from '../core/morphology/profiles/filter';
import { LOCAL_FUNCTIONS, type LocalOptions } from '../core/morphology/profiles/localFeatures';
import {
  type OutFeature,
  PROFILE_KINDS,
  type ProfileOptions,
  type Thresholds,
} from '../core/morphology/profiles/profiles';
import { DEFAULT_BINS } from '../core/morphology/profiles/spectrum';
import { WEIGHT_FUNCTIONS } from '../core/morphology/trees/edges';
import { WATERSHED_ATTRIBUTES } from '../core/morphology/trees/partitionTrees';
import { TREE_KINDS, type TreeKind } from '../core/morphology/trees/tree';
import type { Option } from './command';
import {
  AMOUNT,
  numberIn,
  type Options,
  oneOf,
  optionalChoice,
  optionalChoices,
  optionalNumber,
  POSITIVE,
  type Rule,
  refuseIdle,
  wholeNumber,
} from './optionValues';

const namesOf = <T extends object>(table: T): (keyof T & string)[] => Object.keys(table) as (keyof T & string)[];

export const PROFILE_OPTIONS: Record<string, Option> = {
  attribute: { value: 'NAME=T,...', help: 'remove nodes below each threshold; may be repeated', repeatable: true },
  out: { value: 'FILE.npy', help: 'where to write the profiles, of shape (count, height, width)' },
  describe: { value: 'FILE.json', help: 'also write what each image is' },
  kind: { value: 'LIST', help: `some of ${namesOf(PROFILE_KINDS).join(',')} (default attribute)` },
  tree: { value: 'A[,B]', help: `instead of --kind: one or two of ${TREE_KINDS.join(',')}` },
  rule: { value: 'RULE', help: 'direct (default), min, max or subtractive' },
  feature: { value: 'LIST', help: 'what to paint: altitude, same, or other attributes' },
  strip: { value: 'LIST', help: 'leave out copy, thinning or thickening images' },
  differential: { help: 'write each image less the next' },
  local: { value: 'LIST', help: `write local features: some of ${namesOf(LOCAL_FUNCTIONS).join(',')}` },
  'patch-size': { value: 'N', help: 'odd side of their window (default 7)' },
  adjacency: { value: '4|8', help: 'neighbours of a pixel (default 4)' },
  weights: { value: 'NAME', help: `edge weights: ${namesOf(WEIGHT_FUNCTIONS).join(', ')} (default L1)` },
  'watershed-by': { value: 'NAME', help: 'area (default), volume, dynamics or parents' },
  markers: { value: 'FILE', help: 'watershed: a picture or array of factors on the edge weights' },
  base: { value: 'NAME', help: 'attribute behind extinction_value and children_pair_sum_product (default area)' },
  gamma: { value: 'N', help: 'cost of contour in the Mumford-Shah energy (default 1)' },
  'sampling-model': { value: 'NAME', help: 'for tree_sampling_probability: edge (default) or null' },
  spectrum: { value: 'FILE.npz', help: 'write the pattern spectrum of each tree' },
  axes: { value: 'X,Y', help: 'its two attributes' },
  bins: { value: 'N[,M]', help: `its bins on each axis (default ${DEFAULT_BINS})` },
  log: { value: 'x|y|x,y', help: 'its logarithmic axes' },
  weighting: { value: 'NAME', help: 'its weights: normalized (default), volume or count' },
  'skip-leaves': { help: 'leave single pixels out of it' },
  nodes: { value: 'FILE.npz', help: 'write the parent and attributes of every node' },
  measure: { value: 'LIST', help: 'those attributes (default altitude,area)' },
  'save-tree': { value: 'FILE.npz', help: 'save the trees; give this file as IMAGE to use them again' },
  region: { value: 'L,T,R,B', help: 'work on these pixels only' },
  page: { value: 'N', help: 'page of a PDF or TIFF file, counted from 1' },
  dpi: { value: 'N', help: 'render a PDF at this resolution' },
  memory: { value: 'MB', help: 'refuse a job that needs more (default half of the machine’s)' },
};

/** One kind of profile, or the trees that the user named. */
export interface Recipe {
  name: string;
  trees: readonly TreeKind[];
  feature: OutFeature;
}

/** These are not one number for each node, so they can be written out but cannot filter. */
const LISTINGS = ['gaussian_region_weights_model', 'lca_map', 'vertex_list'] as const;
export type Measure = AttributeName | (typeof LISTINGS)[number];

export interface SpectrumRequest {
  axes: { attribute: AttributeName; count: number; log: boolean }[];
  weighted: boolean;
  normalized: boolean;
  skipLeaves: boolean;
}

export interface ProfileRequest {
  /** Null leaves it to the input. */
  recipes: Recipe[] | null;
  attributes: Thresholds[];
  settings: ProfileOptions & { memoryLimit: number };
  stripped: string[];
  differential: boolean;
  local: (LocalOptions & Required<Pick<LocalOptions, 'functions'>>) | null;
  spectrum: SpectrumRequest | null;
  measures: Measure[];
}

const THRESHOLDS: Rule = { wording: 'a name and numbers, as in area=10,100', allows: () => true };
/** Each window costs its area, so anything near this is already too slow to be meant. */
const MAX_PATCH = 999;
const PATCH: Rule = { wording: `an odd number from 1 to ${MAX_PATCH}`, allows: (n) => n % 2 === 1 && n <= MAX_PATCH };
/** Keeps a spectrum under 130 MB. */
const MAX_BINS = 4000;

/** The options that only matter beside another. */
const DEPENDENTS = {
  out: ['attribute', 'describe', 'rule', 'feature', 'strip', 'differential', 'local'],
  local: ['patch-size'],
  spectrum: ['axes', 'bins', 'log', 'weighting', 'skip-leaves'],
  nodes: ['measure'],
};
const PARAMETERS: Record<string, readonly Measure[]> = {
  base: ['extinction_value', 'children_pair_sum_product'],
  gamma: ['piecewise_constant_Mumford_Shah_energy'],
  'sampling-model': ['tree_sampling_probability'],
};

function readThresholds(text: string): Thresholds {
  const [, name, list] = /^(\w+)=(.+)$/.exec(text) ?? [];
  if (!list) throw new InputError(`--attribute must be ${THRESHOLDS.wording}, not "${text}".`);
  return {
    attribute: oneOf('attribute', name, ATTRIBUTE_NAMES),
    thresholds: list.split(',').map((part) => numberIn('attribute', part, THRESHOLDS)),
  };
}

export function recipeOfTrees(trees: readonly TreeKind[]): Recipe {
  return { name: `${trees.join(' and ')} tree profiles`, trees, feature: 'altitude' };
}

function readRecipes(options: Options): Recipe[] | null {
  const trees = optionalChoices(options, 'tree', TREE_KINDS);
  if (!trees)
    return optionalChoices(options, 'kind', namesOf(PROFILE_KINDS))?.map((kind) => PROFILE_KINDS[kind]) ?? null;
  if ('kind' in options) throw new InputError('--kind and --tree cannot be used together.');
  if (trees.length > 2) throw new InputError(`--tree takes one or two trees, but got ${trees.length}.`);
  return [recipeOfTrees(trees)];
}

function readSpectrum(options: Options): SpectrumRequest {
  const attributes = optionalChoices(options, 'axes', ATTRIBUTE_NAMES);
  if (attributes?.length !== 2) throw new InputError('--spectrum needs two attributes, as in --axes area,compactness.');
  const counts = options.bins?.split(',').map((text) => numberIn('bins', text, wholeNumber(1, MAX_BINS))) ?? [
    DEFAULT_BINS,
  ];
  if (counts.length > 2) throw new InputError(`--bins takes one or two numbers, but got ${counts.length}.`);
  const logs = optionalChoices(options, 'log', ['x', 'y']) ?? [];
  const weighting = optionalChoice(options, 'weighting', ['normalized', 'volume', 'count']) ?? 'normalized';
  return {
    axes: attributes.map((attribute, i) => ({
      attribute,
      count: counts[i] ?? counts[0],
      log: logs.includes(i ? 'y' : 'x'),
    })),
    weighted: weighting !== 'count',
    normalized: weighting === 'normalized',
    skipLeaves: 'skip-leaves' in options,
  };
}

function readSettings(options: Options): ProfileRequest['settings'] {
  const megabytes = optionalNumber(options, 'memory', POSITIVE);
  return {
    adjacency: optionalChoice(options, 'adjacency', ['4', '8']) === '8' ? 8 : 4,
    weightFunction: optionalChoice(options, 'weights', namesOf(WEIGHT_FUNCTIONS)),
    watershedAttribute: optionalChoice(options, 'watershed-by', WATERSHED_ATTRIBUTES),
    base: optionalChoice(options, 'base', ATTRIBUTE_NAMES),
    gamma: optionalNumber(options, 'gamma', AMOUNT),
    samplingModel: optionalChoice(options, 'sampling-model', SAMPLING_MODELS),
    features: optionalChoices(options, 'feature', ['same', ...ATTRIBUTE_NAMES]),
    rule: optionalChoice(options, 'rule', FILTER_RULES),
    memoryLimit: megabytes ? megabytes * 1e6 : Math.min(totalmem(), process.constrainedMemory() || Infinity) / 2,
  };
}

/** Whether the request works out any of these. */
export function uses(
  { attributes, settings, spectrum, measures }: ProfileRequest,
  wanted: readonly Measure[],
): boolean {
  const filtering = [...attributes, ...(spectrum?.axes ?? [])].map(({ attribute }) => attribute);
  const used = [...filtering, ...(settings.features ?? []), settings.base, ...measures];
  return wanted.some((name) => used.includes(name));
}

export function readProfileOptions(options: Options): ProfileRequest {
  if (options.attribute ? !options.out : !['out', 'spectrum', 'nodes', 'save-tree'].some((name) => name in options)) {
    throw new InputError('profiles needs --out FILE.npy. See --help.');
  }
  if (options.out && !options.attribute)
    throw new InputError('profiles needs --attribute, as in --attribute area=10,100.');
  for (const [name, dependents] of Object.entries(DEPENDENTS)) {
    if (!(name in options)) refuseIdle(options, dependents, `without --${name}`);
  }
  const functions = optionalChoices(options, 'local', namesOf(LOCAL_FUNCTIONS));
  const measures = optionalChoices(options, 'measure', [...ATTRIBUTE_NAMES, ...LISTINGS]);
  const request: ProfileRequest = {
    recipes: readRecipes(options),
    attributes: options.attribute?.split(' ').map(readThresholds) ?? [],
    settings: readSettings(options),
    stripped: optionalChoices(options, 'strip', ['copy', 'thinning', 'thickening']) ?? [],
    differential: 'differential' in options,
    local: functions ? { functions, patchSize: optionalNumber(options, 'patch-size', PATCH) } : null,
    spectrum: options.spectrum ? readSpectrum(options) : null,
    measures: options.nodes ? (measures ?? ['altitude', 'area']) : [],
  };
  for (const [name, users] of Object.entries(PARAMETERS)) {
    if (!uses(request, users)) refuseIdle(options, [name], `without ${users.join(' or ')}`);
  }
  return request;
}
