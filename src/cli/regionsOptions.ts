import { InputError } from '../core/inputError';
import type { Binarizer } from '../core/morphology/salient/binarize';
import type { DataDrivenOptions } from '../core/morphology/salient/dataDriven';
import type { DmsrOptions } from '../core/morphology/salient/dmsr';
import { ELLIPSE_FITS, type EllipseOptions } from '../core/morphology/salient/ellipses';
import type { MssrOptions } from '../core/morphology/salient/mssr';
import { REGION_TYPES, type RegionOptions, type RegionType } from '../core/morphology/salient/regions';
import type { PageChoice } from '../formats/image/common/pages';
import { parseDecimal } from '../formats/tables/depths';
import type { Option } from './command';
import {
  AMOUNT,
  type Options,
  optionalChoice,
  optionalChoices,
  optionalNumber,
  POSITIVE,
  refuseIdle,
  type Rule,
  wholeNumber,
} from './optionValues';

const SHARE: Rule = { wording: 'a number from 0 to 1', allows: (value) => value >= 0 && value <= 1 };
const LEVEL = wholeNumber(0, 255);
/** Beyond the side of any picture that we open. */
const MAX_RADIUS = 100_000;

export const REGION_OPTIONS: Record<string, Option & { rule?: Rule }> = {
  page: { value: 'N', help: 'page of a PDF or TIFF file, counted from 1', rule: POSITIVE },
  dpi: { value: 'N', help: 'render a PDF at this resolution', rule: POSITIVE },
  invert: { help: 'swap dark and bright first, so that islands are ink' },
  detector: { value: 'dmsr|mssr', help: 'regions at one threshold (default), or those that last over many' },
  types: { value: 'LIST', help: `some of ${REGION_TYPES.join(',')} (default all)` },
  connectivity: { value: '4|8', help: 'neighbours of a pixel (default 4)' },
  radius: { value: 'N', help: 'radius of the disk in pixels', rule: wholeNumber(0, MAX_RADIUS) },
  'size-factor': { value: 'N', help: 'or its size relative to the picture (default 0.15)', rule: SHARE },
  'min-area': { value: 'N', help: 'least area of a region in pixels', rule: AMOUNT },
  'min-area-factor': { value: 'N', help: 'or as a multiple of the radius plus 1 (default 5)', rule: AMOUNT },
  'max-area': { value: 'N', help: 'greatest area of a region in pixels (default none)', rule: POSITIVE },
  'area-factor': {
    value: 'N',
    help: 'share of the picture that a shape needs to have protrusions (default 0.05)',
    rule: SHARE,
  },
  threshold: { value: 'RULE', help: 'dmsr: data-driven (default), otsu, or a grey level' },
  offset: { value: 'N', help: 'data-driven: try levels this far each side of Otsu’s (default 80)', rule: LEVEL },
  large: { value: 'N', help: 'data-driven: share of the picture that is large (default 0.001)', rule: SHARE },
  'very-large': { value: 'N', help: 'data-driven: share that is very large (default 0.1)', rule: SHARE },
  weights: { value: 'A,B,C', help: 'data-driven: of all, large and very large components (default 0.33 each)' },
  step: { value: 'N', help: 'data-driven and mssr: distance between levels (default 1)', rule: wholeNumber(1, 255) },
  'min-level': { value: 'N', help: 'mssr: lowest threshold (default 0)', rule: LEVEL },
  'max-level': { value: 'N', help: 'mssr: highest threshold (default 255)', rule: LEVEL },
  quantile: { value: 'N', help: 'mssr: keep pixels that last longer than this share (default 0.7)', rule: SHARE },
  fit: { value: 'NAME', help: 'how ellipses are fitted: moments (default), min-rect or least-squares' },
};

const DATA_DRIVEN_ONLY = ['offset', 'large', 'very-large', 'weights'];
const MSSR_ONLY = ['min-level', 'max-level', 'quantile'];

function numberOf(options: Options, name: string): number | undefined {
  const { rule } = REGION_OPTIONS[name];
  return rule && optionalNumber(options, name, rule);
}

function weightsOf({ weights: text }: Options): DataDrivenOptions['weights'] {
  if (text === undefined) return undefined;
  const weights = text.split(',').map((part) => parseDecimal(part) ?? NaN);
  if (weights.length === 3 && weights.every((weight) => weight >= 0)) return [weights[0], weights[1], weights[2]];
  throw new InputError(`--weights must be three numbers from 0 up, as in 0.5,0.3,0.2, not "${text}".`);
}

function binarizerOf(options: Options): Binarizer {
  const { threshold = 'data-driven' } = options;
  if (threshold === 'data-driven') {
    return {
      kind: threshold,
      offset: numberOf(options, 'offset'),
      step: numberOf(options, 'step'),
      largeShare: numberOf(options, 'large'),
      veryLargeShare: numberOf(options, 'very-large'),
      weights: weightsOf(options),
    };
  }
  refuseIdle(options, [...DATA_DRIVEN_ONLY, 'step'], `with --threshold ${threshold}`);
  if (threshold === 'otsu') return { kind: threshold };
  const level = parseDecimal(threshold);
  if (level !== null && level >= 0 && level <= 255) return { kind: 'threshold', level };
  throw new InputError(`--threshold must be data-driven, otsu or a grey level from 0 to 255, not "${threshold}".`);
}

function sharedOptions(options: Options): RegionOptions & { types: readonly RegionType[] } {
  if ('radius' in options) refuseIdle(options, ['size-factor'], 'with --radius');
  if ('min-area' in options) refuseIdle(options, ['min-area-factor'], 'with --min-area');
  const types = optionalChoices(options, 'types', REGION_TYPES);
  return {
    types: REGION_TYPES.filter((type) => types?.includes(type) ?? true),
    connectivity: optionalChoice(options, 'connectivity', ['4', '8']) === '8' ? 8 : 4,
    radius: numberOf(options, 'radius'),
    sizeFactor: numberOf(options, 'size-factor'),
    minArea: numberOf(options, 'min-area'),
    minAreaFactor: numberOf(options, 'min-area-factor'),
    maxArea: numberOf(options, 'max-area'),
    areaFactor: numberOf(options, 'area-factor'),
  };
}

export interface RegionRequest {
  source: Partial<PageChoice>;
  detector: 'dmsr' | 'mssr';
  settings: DmsrOptions & MssrOptions & EllipseOptions & { types: readonly RegionType[] };
}

/** What is not given stays undefined, so that each default stands once, in core. */
export function readRegionOptions(options: Options): RegionRequest {
  const source = { page: numberOf(options, 'page'), dpi: numberOf(options, 'dpi') };
  const detector = optionalChoice(options, 'detector', ['dmsr', 'mssr']) ?? 'dmsr';
  const shared = { ...sharedOptions(options), fit: optionalChoice(options, 'fit', ELLIPSE_FITS) };
  refuseIdle(
    options,
    detector === 'dmsr' ? MSSR_ONLY : [...DATA_DRIVEN_ONLY, 'threshold'],
    `with --detector ${detector}`,
  );
  if (detector === 'dmsr') return { source, detector, settings: { ...shared, binarizer: binarizerOf(options) } };
  const levels = {
    minLevel: numberOf(options, 'min-level'),
    maxLevel: numberOf(options, 'max-level'),
    step: numberOf(options, 'step'),
    share: numberOf(options, 'quantile'),
  };
  return { source, detector, settings: { ...shared, ...levels } };
}
