import { expect, test } from 'vitest';
import { runToEnd } from '../src/core/job';
import type { AttributeName } from '../src/core/morphology/attributes/attributes';
import type { FilterRule } from '../src/core/morphology/profiles/filter';
import { type LocalFunction, localFeatures } from '../src/core/morphology/profiles/localFeatures';
import {
  computeProfiles,
  type OutFeature,
  PROFILE_KINDS,
  type ProfileEntry,
  type ProfileKind,
  profilesOfTrees,
  type Stack,
} from '../src/core/morphology/profiles/profiles';
import { differential, isCopy, strip, vectorize } from '../src/core/morphology/profiles/stacks';
import { buildTree } from '../src/core/morphology/trees/buildTree';
import type { TreeKind } from '../src/core/morphology/trees/tree';
import { readReference, type Stored, type StoredOptions } from './morphologyCases';

interface Call {
  function: string;
  image: string;
  attribute: Record<string, number[]>;
  options: StoredOptions & {
    trees?: TreeKind[];
    out_feature?: OutFeature | OutFeature[];
    filtering_rule?: FilterRule;
    image_name?: string;
    profiles_name?: string;
  };
}

type Step =
  | { step: 'differential' }
  | { step: 'strip_copy' }
  | { step: 'strip'; where: keyof typeof CONDITIONS; value: string | number }
  | { step: 'local_features'; functions: LocalFunction[]; patch_size: number };

interface Case {
  id: string;
  calls: Call[];
  steps: Step[];
  length: number;
  vectorize_shape: number[];
  stacks: { description: { tree: object }; data: Stored[] }[];
}

const { cases, plane, treeOptions, expectClose } = readReference<Case>('profiles');

const CONDITIONS = {
  operation_is: (entry: ProfileEntry, value: unknown) => entry.operation === value,
  operation_is_not: (entry: ProfileEntry, value: unknown) => entry.operation !== value,
  threshold_above: (entry: ProfileEntry, value: unknown) =>
    'threshold' in entry && Number(entry.threshold) > Number(value),
};

function runCall({ function: name, image, attribute, options }: Call): Stack[] {
  const attributes = Object.entries(attribute).map(([key, thresholds]) => ({
    attribute: key as AttributeName,
    thresholds,
  }));
  const settings = {
    ...treeOptions(options),
    features: options.out_feature && [options.out_feature].flat(),
    rule: options.filtering_rule,
    imageName: options.image_name,
    name: options.profiles_name,
  };
  if (options.trees) {
    const trees = options.trees.map((kind) => runToEnd(buildTree(plane(image), kind)));
    return runToEnd(profilesOfTrees(trees, attributes, settings));
  }
  const [[kind]] = Object.entries(PROFILE_KINDS).filter(([, one]) => one.name === name.replaceAll('_', ' '));
  return runToEnd(computeProfiles(plane(image), kind as ProfileKind, attributes, settings));
}

function applyStep(stacks: Stack[], step: Step): Stack[] {
  if (step.step === 'differential') return differential(stacks);
  if (step.step === 'strip_copy') return strip(stacks, isCopy);
  if (step.step === 'strip') return strip(stacks, (entry) => CONDITIONS[step.where](entry, step.value));
  return runToEnd(localFeatures(stacks, { functions: step.functions, patchSize: step.patch_size }));
}

test('profiles have all their cases', () => expect(cases).toHaveLength(103));

test.each(cases)('$id gives the profiles that sap gives', (one) => {
  const stacks = one.steps.reduce(applyStep, one.calls.flatMap(runCall));
  expect(stacks).toHaveLength(one.length);
  expect(stacks.map(({ description }) => description)).toEqual(
    one.stacks.map(({ description }) => ({
      ...description,
      tree: { ...description.tree, image_hash: expect.stringMatching(/^[0-9a-f]{8}$/) },
    })),
  );
  expect(stacks.map(({ images }) => images.length)).toEqual(one.stacks.map(({ data }) => data.length));
  const { shape, data } = vectorize(stacks);
  expect(shape).toEqual(one.vectorize_shape);
  const pixels = shape[1] * shape[2];
  for (const [i, want] of one.stacks.flatMap((stack) => stack.data).entries()) {
    expectClose(data.subarray(i * pixels, (i + 1) * pixels), want, `image ${i}`);
  }
});
