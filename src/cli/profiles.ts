import { basename, extname, resolve } from 'node:path';
import { InputError } from '../core/inputError';
import { runToEnd } from '../core/job';
import { localFeatures } from '../core/morphology/profiles/localFeatures';
import {
  PROFILE_KINDS,
  type ProfileOptions,
  profileSize,
  profilesOfTrees,
  type Stack,
} from '../core/morphology/profiles/profiles';
import { differential, isCopy, strip, vectorize } from '../core/morphology/profiles/stacks';
import { buildTree } from '../core/morphology/trees/buildTree';
import { checkMemory, estimateTreeBytes } from '../core/morphology/trees/memory';
import type { Plane } from '../core/morphology/trees/plane';
import type { Tree, TreeKind } from '../core/morphology/trees/tree';
import { sum } from '../core/statistics';
import { emptyNpy } from '../formats/arrays/npy';
import { encodeTrees } from '../formats/arrays/treeFile';
import type { Arguments, Command } from './command';
import { type Output, writeOutputs } from './files';
import { type Options, refuseIdle } from './optionValues';
import { nodeArchive, spectrumArchive } from './profilesArchives';
import { type ProfileInput, readProfileInput } from './profilesInput';
import {
  PROFILE_OPTIONS,
  type ProfileRequest,
  type Recipe,
  readProfileOptions,
  recipeOfTrees,
  uses,
} from './profilesOptions';

const EXTENSIONS = { out: '.npy', describe: '.json', spectrum: '.npz', nodes: '.npz', 'save-tree': '.npz' };
/** An array is held as it is made, in its file's form, and joined or packed. */
const COPIES = 3;
/** The longest array of bytes in Node 20. */
const MAX_FILE_BYTES = 2 ** 32 - 1;
const DOUBLE = Float64Array.BYTES_PER_ELEMENT;

function checkDestinations({ operands, options }: Arguments): void {
  const taken = [...operands, options.markers].flatMap((path) => (path ? [resolve(path)] : []));
  for (const [name, extension] of Object.entries(EXTENSIONS)) {
    const path = options[name];
    if (!path) continue;
    if (extname(path).toLowerCase() !== extension)
      throw new InputError(`--${name} must name a ${extension} file, not ${path}.`);
    if (taken.includes(resolve(path)))
      throw new InputError(`--${name} would overwrite ${path}, which this command also uses.`);
    taken.push(resolve(path));
  }
}

/** Attribute profiles of a picture, or whatever suits the trees in a file. */
function defaultRecipes(saved: readonly Tree[]): Recipe[] {
  if (saved.length === 0) return [PROFILE_KINDS.attribute];
  const kinds = saved.map(({ kind }) => kind);
  const standard: Recipe[] = Object.values(PROFILE_KINDS).filter(
    ({ trees, feature }) => feature === 'altitude' && trees.every((kind) => kinds.includes(kind)),
  );
  const rest = kinds.filter((kind) => !standard.some(({ trees }) => trees.includes(kind)));
  return [...standard, ...rest.map((kind) => recipeOfTrees([kind]))];
}

function refuseIdleTreeOptions(options: Options, request: ProfileRequest, built: readonly TreeKind[]): void {
  if (!built.includes('watershed')) refuseIdle(options, ['markers', 'watershed-by'], 'without a watershed tree');
  if (built.includes('watershed') || built.includes('alpha')) return;
  if (uses(request, ['frontier_strength', 'contour_strength', 'tree_sampling_probability'])) return;
  refuseIdle(options, ['weights'], 'unless an alpha or watershed tree is built, or an attribute weighs edges');
}

function settingsFor({ name, feature }: Recipe, { settings }: ProfileRequest): ProfileOptions {
  return { ...settings, name, features: settings.features ?? [feature] };
}

/** Of the written profiles. All their images take the widest type among them. */
function profileBytes(image: Plane, recipes: readonly Recipe[], request: ProfileRequest): number {
  const sizes = recipes.map((recipe) =>
    profileSize(image, recipe.trees, request.attributes, settingsFor(recipe, request)),
  );
  const values = sum(sizes.map(({ count }) => count)) * image.data.length;
  const { local } = request;
  const plain = sum(sizes.map(({ bytes }) => bytes)) === values * image.data.BYTES_PER_ELEMENT;
  if (local) return values * DOUBLE * local.functions.length;
  return values * (plain && !request.differential ? image.data.BYTES_PER_ELEMENT : DOUBLE);
}

function checkRoom(
  { image }: ProfileInput,
  recipes: readonly Recipe[],
  kinds: readonly TreeKind[],
  request: ProfileRequest,
): void {
  const { settings, measures } = request;
  const treeBytes = sum(kinds.map((kind) => estimateTreeBytes(image, kind, settings.adjacency)));
  const nodeBytes = measures.length && (measures.length + 1) * kinds.length * image.data.length * DOUBLE;
  const stackBytes = profileBytes(image, recipes, request);
  checkMemory(treeBytes + COPIES * (nodeBytes + stackBytes), Math.min(settings.memoryLimit, COPIES * MAX_FILE_BYTES));
}

function treeOfKind(trees: readonly Tree[], kind: TreeKind): Tree {
  const tree = trees.find((one) => one.kind === kind);
  if (tree) return tree;
  throw new InputError(`The tree file has no ${kind} tree, only: ${trees.map((one) => one.kind).join(', ')}.`);
}

function makeStacks(
  trees: readonly Tree[],
  recipes: readonly Recipe[],
  request: ProfileRequest,
  imageName: string,
): Stack[] {
  const { attributes, stripped, local, settings } = request;
  const all = recipes.flatMap((recipe) => {
    const own = recipe.trees.map((kind) => treeOfKind(trees, kind));
    return runToEnd(profilesOfTrees(own, attributes, { ...settingsFor(recipe, request), imageName }));
  });
  const kept = strip(all, (entry) => stripped.includes(isCopy(entry) ? 'copy' : entry.operation));
  const stacks = request.differential ? differential(kept) : kept;
  return local ? runToEnd(localFeatures(stacks, { ...local, memoryLimit: settings.memoryLimit })) : stacks;
}

async function run(args: Arguments): Promise<void> {
  const { operands, options } = args;
  if (operands.length !== 1)
    throw new InputError(`profiles takes one picture, but got ${operands.length}. See --help.`);
  const [path] = operands;
  const request = readProfileOptions(options);
  const { settings } = request;
  checkDestinations(args);
  const input = await readProfileInput(path, options, settings.memoryLimit);
  const { image, markers, saved } = input;
  const recipes = request.recipes ?? defaultRecipes(saved);
  const kinds = [...new Set(recipes.flatMap(({ trees }) => trees))];
  refuseIdleTreeOptions(options, request, saved.length > 0 ? [] : kinds);
  checkRoom(input, recipes, kinds, request);
  const trees = kinds.map((kind) =>
    saved.length > 0 ? treeOfKind(saved, kind) : runToEnd(buildTree(image, kind, { ...settings, markers })),
  );

  const outputs: (Output & { note?: string })[] = [];
  if (options.out) {
    const stacks = makeStacks(trees, recipes, request, basename(path));
    const vectors = vectorize(stacks, (shape, Type) => emptyNpy(shape, Type).data);
    const type = vectors.data.constructor.name.replace('Array', '').toLowerCase();
    outputs.push({
      path: options.out,
      content: new Uint8Array(vectors.data.buffer),
      note: `${vectors.shape.join(' × ')}, ${type}`,
    });
    const descriptions = stacks.map(({ description }) => description);
    if (options.describe)
      outputs.push({ path: options.describe, content: `${JSON.stringify(descriptions, null, 2)}\n` });
  }
  if (options.spectrum && request.spectrum) {
    outputs.push({ path: options.spectrum, content: spectrumArchive(trees, request.spectrum, settings) });
  }
  if (options.nodes) outputs.push({ path: options.nodes, content: nodeArchive(trees, request.measures, settings) });
  if (options['save-tree'])
    outputs.push({ path: options['save-tree'], content: encodeTrees(trees), note: kinds.join(', ') });
  await writeOutputs(outputs);
  for (const { path: written, note } of outputs) console.error(`Wrote ${written}${note ? ` (${note})` : ''}.`);
  for (const warning of input.warnings) console.error(`Warning: ${warning}`);
}

export const profiles: Command = {
  usage: 'profiles IMAGE --attribute area=10,100 --out FILE.npy',
  summary: 'Filter a picture, a .npy array or saved trees at several thresholds, and write the stack of results.',
  options: PROFILE_OPTIONS,
  run,
};
