import type { Job } from '../../job';
import { type AttributeName, type AttributeOptions, attributeOf } from '../attributes/attributes';
import { buildTree, type TreeOptions } from '../trees/buildTree';
import { checkMemory, estimateTreeBytes } from '../trees/memory';
import type { Plane, Samples } from '../trees/plane';
import type { Adjacency, Tree, TreeKind } from '../trees/tree';
import { type FilterRule, filteredType, flagNodes, reconstruct } from './filter';

/** How one image of a stack was made. The keys of the descriptions are those of sap, so that its users' scripts fit. */
export type ProfileEntry =
  | { operation: string; threshold?: number }
  | { operation: 'differential'; profiles: [ProfileEntry, ProfileEntry] }
  | { operation: 'local feature'; function: string; 'patch size': number; profile: ProfileEntry };

export interface StackDescription {
  tree: { image_name: string | null; adjacency: Adjacency; image_hash: string };
  name: string;
  attribute: AttributeName;
  'filtering rule': FilterRule;
  'out feature': AttributeName;
  /** One for each image. */
  profiles: ProfileEntry[];
}

/** The images for one attribute and one feature. Profiles are a list of stacks, and are joined as any lists are. */
export interface Stack {
  description: StackDescription;
  images: Plane[];
}

export interface Thresholds {
  attribute: AttributeName;
  /** Each removes the nodes whose attribute is below it. They are taken in the order given. */
  thresholds: readonly number[];
}

/** `same` is the attribute that filters. */
export type OutFeature = AttributeName | 'same';

export interface ProfileOptions extends TreeOptions, AttributeOptions {
  features?: readonly OutFeature[];
  rule?: FilterRule;
  name?: string;
  imageName?: string;
}

export const PROFILE_KINDS = {
  attribute: { name: 'attribute profiles', trees: ['min', 'max'], feature: 'altitude' },
  feature: { name: 'feature profiles', trees: ['min', 'max'], feature: 'same' },
  'self-dual': { name: 'self dual attribute profiles', trees: ['shapes'], feature: 'altitude' },
  'self-dual-feature': { name: 'self dual feature profiles', trees: ['shapes'], feature: 'same' },
  alpha: { name: 'alpha profiles', trees: ['alpha'], feature: 'altitude' },
  omega: { name: 'omega profiles', trees: ['omega'], feature: 'altitude' },
  watershed: { name: 'watershed profiles', trees: ['watershed'], feature: 'altitude' },
} as const satisfies Record<string, { name: string; trees: readonly TreeKind[]; feature: OutFeature }>;
export type ProfileKind = keyof typeof PROFILE_KINDS;

/** As in sap, which calls the min-tree's results thinnings, the other way round from the literature. */
const OPERATIONS: Record<TreeKind, string> = {
  min: 'thinning',
  max: 'thickening',
  shapes: 'sd filtering',
  alpha: 'alpha filtering',
  omega: '(ω) filtering',
  watershed: 'watershed filtering',
};

/** FNV-1a over the samples' bytes. */
function hashOf(samples: Samples): string {
  const bytes = new Uint8Array(samples.buffer, samples.byteOffset, samples.byteLength);
  let hash = 0x811c9dc5 | 0;
  for (let i = 0; i < bytes.length; i++) hash = Math.imul(hash ^ bytes[i], 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, '0');
}

/** The number of images that the profiles will have, and their bytes. */
export function profileSize(
  image: Plane,
  kinds: readonly TreeKind[],
  attributes: readonly Thresholds[],
  { features = ['altitude'], rule = 'direct' }: ProfileOptions,
): { count: number; bytes: number } {
  const size = { count: 0, bytes: 0 };
  for (const { attribute, thresholds } of attributes) {
    for (const feature of features) {
      const count = kinds.length * thresholds.length + 1;
      const Type = filteredType(image, kinds[0], feature === 'same' ? attribute : feature, rule);
      size.count += count;
      size.bytes += count * image.data.length * Type.BYTES_PER_ELEMENT;
    }
  }
  return size;
}

/**
 * Profiles on one tree, or on two of the same picture. Each stack has the first of two trees' results in reverse, then
 * the unfiltered feature, then the last tree's results.
 */
export function* profilesOfTrees(
  trees: readonly Tree[],
  attributes: readonly Thresholds[],
  options: ProfileOptions = {},
): Job<Stack[]> {
  const { features = ['altitude'], rule = 'direct', name = 'unknow', imageName = null } = options;
  const last = trees[trees.length - 1];
  const kinds = trees.map(({ kind }) => kind);
  const { count, bytes } = profileSize(last.image, kinds, attributes, options);
  checkMemory(bytes, options.memoryLimit);
  const source = { image_name: imageName, adjacency: last.adjacency, image_hash: hashOf(last.image.data) };
  const stacks: Stack[] = [];
  let made = 0;
  for (const { attribute, thresholds } of attributes) {
    const measured = trees.map((tree) => attributeOf(tree, attribute, options));
    for (const wanted of features) {
      const out = wanted === 'same' ? attribute : wanted;
      const images: Plane[] = [];
      const profiles: ProfileEntry[] = [];
      for (const [i, tree] of trees.entries()) {
        const feature = out === attribute ? measured[i] : attributeOf(tree, out, options);
        for (const threshold of i === trees.length - 1 ? [null, ...thresholds] : thresholds.toReversed()) {
          yield { stage: 'Filtering', done: made++ / count };
          const flags = flagNodes(measured[i], (value) => threshold !== null && value < threshold);
          images.push(reconstruct(tree, flags, { feature, rule }));
          profiles.push(
            threshold === null ? { operation: `copy feature ${out}` } : { operation: OPERATIONS[tree.kind], threshold },
          );
        }
      }
      const description = { tree: source, name, attribute, 'filtering rule': rule, 'out feature': out, profiles };
      stacks.push({ description, images });
    }
  }
  return stacks;
}

/**
 * Attribute profiles (Dalla Mura, Benediktsson, Waske and Bruzzone 2010), their self-dual form (Dalla Mura,
 * Benediktsson and Bruzzone 2011), feature profiles (Pham, Aptoula and Lefèvre 2018), and profiles on alpha and omega
 * trees (Bosilj et al. 2017) and watersheds (Maia et al. 2021). Throws `TooLargeError` before it starts.
 */
export function* computeProfiles(
  image: Plane,
  kind: ProfileKind,
  attributes: readonly Thresholds[],
  options: ProfileOptions = {},
): Job<Stack[]> {
  const { name, trees: kinds, feature } = PROFILE_KINDS[kind];
  const settings = { ...options, name: options.name ?? name, features: options.features ?? [feature] };
  const treeBytes = kinds.length * estimateTreeBytes(image, kinds[0], options.adjacency);
  checkMemory(treeBytes + profileSize(image, kinds, attributes, settings).bytes, options.memoryLimit);
  const trees: Tree[] = [];
  for (const treeKind of kinds) trees.push(yield* buildTree(image, treeKind, options));
  return yield* profilesOfTrees(trees, attributes, settings);
}
