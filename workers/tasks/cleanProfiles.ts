import type { Job } from '../../src/core/job';
import { type AttributeName, attributeOf } from '../../src/core/morphology/attributes/attributes';
import type { FilterRule } from '../../src/core/morphology/profiles/filter';
import {
  computeProfiles,
  type ProfileEntry,
  type ProfileKind,
  type Stack,
  type Thresholds,
} from '../../src/core/morphology/profiles/profiles';
import { patternSpectrum, type Spectrum, type SpectrumAxis } from '../../src/core/morphology/profiles/spectrum';
import { differential, vectorize } from '../../src/core/morphology/profiles/stacks';
import { buildTree } from '../../src/core/morphology/trees/buildTree';
import { cropPlane, type Plane, rangeOf } from '../../src/core/morphology/trees/plane';
import type { Tree, TreeKind } from '../../src/core/morphology/trees/tree';
import { toGrey } from '../../src/core/raster/grey';
import { encodeNpy } from '../../src/formats/arrays/npy';
import { bitmapOf } from './bitmap';
import { keptFor, type Scope, scopeBox } from './cleanScope';
import { type TaskContext, transfer } from './task';

export interface StackRequest extends Thresholds {
  scope: Scope;
  kind: ProfileKind;
  rule: FilterRule;
  differences: boolean;
}

export interface StackView {
  entries: ProfileEntry[];
  images: ImageBitmap[];
}

export interface SpectrumRequest {
  scope: Scope;
  kind: TreeKind;
  x: AttributeName;
  y: AttributeName;
}

/** The longest side of an image in the viewer. The download has every pixel. */
const VIEW_SIDE = 1600;
const SPECTRUM_BINS = 40;

/** The grey picture as it is printed, with ink dark, so that the stacks are those that the command line gives. */
function* scopeGreys(context: TaskContext, scope: Scope): Job<Plane> {
  return cropPlane(toGrey(yield* context.pipeline.picture(context.document)), yield* scopeBox(context, scope));
}

const keptStacks = keptFor<Stack[]>();

function stacksFor(context: TaskContext, request: StackRequest): Job<Stack[]> {
  const { scope, kind, attribute, thresholds, rule, differences } = request;
  return keptStacks(context, scope, request, function* () {
    const stacks = yield* computeProfiles(yield* scopeGreys(context, scope), kind, [{ attribute, thresholds }], {
      rule,
    });
    return differences ? differential(stacks) : stacks;
  });
}

/** `shade` gives a grey from 0 to 1. Reducing takes the mean, so that thin lines fade but do not break up. */
function draw({ width, height, data }: Plane, shade: (value: number) => number): ImageBitmap {
  const factor = Math.ceil(Math.max(width, height) / VIEW_SIDE);
  const image = new ImageData(Math.ceil(width / factor), Math.ceil(height / factor));
  const darkness = new Float32Array(image.width * image.height);
  for (let y = 0; y < height; y++) {
    const row = Math.floor(y / factor) * image.width;
    for (let x = 0; x < width; x++) darkness[row + Math.floor(x / factor)] += 1 - shade(data[y * width + x]);
  }
  image.data.fill(255);
  for (let at = 0; at < darkness.length; at++)
    image.data[4 * at] = image.data[4 * at + 1] = image.data[4 * at + 2] = 255 * (1 - darkness[at] / factor ** 2);
  return bitmapOf(image);
}

export function* profileView(context: TaskContext, request: StackRequest): Job<StackView> {
  const [{ description, images: planes }] = yield* stacksFor(context, request);
  const ranges = planes.flatMap(({ data }) => rangeOf(data));
  const [low, high] = rangeOf(ranges);
  const shade = request.differences
    ? (value: number): number => 1 - Math.abs(value) / (Math.max(-low, high) || 1)
    : (value: number): number => (high > low ? (value - low) / (high - low) : 1);
  const images: ImageBitmap[] = [];
  for (const plane of planes) {
    yield { stage: 'Drawing the stack', done: images.length / planes.length };
    images.push(draw(plane, shade));
  }
  return transfer({ entries: description.profiles, images }, images);
}

export function* profileFile(context: TaskContext, request: StackRequest): Job<Blob> {
  const { shape, data } = vectorize(yield* stacksFor(context, request));
  return new Blob([encodeNpy({ shape, data })], { type: 'application/octet-stream' });
}

export interface SpectrumView extends Spectrum {
  /** Whether the x and the y axis are logarithmic. */
  logs: boolean[];
}

function spectrumAxis(tree: Tree, attribute: AttributeName): SpectrumAxis {
  const values = attributeOf(tree, attribute);
  return { values, count: SPECTRUM_BINS, log: ['area', 'volume', 'contour_length'].includes(attribute) };
}

export function* spectrumView(context: TaskContext, { scope, kind, x, y }: SpectrumRequest): Job<SpectrumView> {
  const tree = yield* buildTree(yield* scopeGreys(context, scope), kind);
  const axes = [spectrumAxis(tree, x), spectrumAxis(tree, y)];
  return { ...patternSpectrum(tree, axes[0], axes[1]), logs: axes.map(({ log = false }) => log) };
}
