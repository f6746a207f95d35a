import type { Job } from '../../job';
import { greyHistogram } from '../../raster/grey';
import type { RgbaImage } from '../../raster/image';
import { automaticLevel, inkAt, type InkMap, plainTones, type Tones } from '../../raster/ink';
import { clamp } from '../../space';
import { dataDrivenLevel } from '../salient/dataDriven';
import { otsuLevel } from '../salient/threshold';
import type { InkSettings, InkThreshold, ShapeRange } from './settings';
import { liftShapes } from './shapeMeasures';

export function isPlainInk({ method, stains }: InkSettings): boolean {
  return method === 'automatic' && !stains;
}

export function* measureTones(picture: RgbaImage, stains?: ShapeRange): Job<Tones> {
  // The noise is that of the plain tones, as lifting stains flattens the grain of the paper but not that on the ink.
  const tones = yield* plainTones(picture);
  if (!stains) return tones;
  const lifted = yield* liftShapes(tones.darkness, stains, automaticLevel(tones));
  return { ...tones, darkness: lifted, histogram: greyHistogram(lifted) };
}

/** Levels this far from Otsu's are tried, as in the published method. */
const DATA_DRIVEN_REACH = 80;

function* chosenLevel(tones: Tones, choice: InkThreshold): Job<number> {
  if (choice.method === 'fixed') return choice.level;
  const automatic = automaticLevel(tones);
  if (choice.method === 'automatic') return automatic;
  // The binarizers set what lies above their level, and ink starts at ours.
  const otsu = otsuLevel(tones.histogram);
  if (choice.method === 'otsu') return otsu + 1;
  // Among the grain of the paper there are more components than at any level of the ink, so the search stays above it.
  const offset = clamp(otsu - automatic, 0, DATA_DRIVEN_REACH);
  return (yield* dataDrivenLevel(tones.darkness, { offset, connectivity: 8 })).level + 1;
}

export function* thresholdInk(tones: Tones, choice: InkThreshold): Job<InkMap> {
  const level = yield* chosenLevel(tones, choice);
  yield { stage: 'Thresholding', done: 0 };
  return inkAt(tones, level, choice.method !== 'automatic');
}

export function* findInk(picture: RgbaImage, settings: InkSettings): Job<InkMap> {
  return yield* thresholdInk(yield* measureTones(picture, settings.stains), settings);
}
