import { createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runToEnd } from '../src/core/job';
import { computeProfiles, type Stack } from '../src/core/morphology/profiles/profiles';
import { vectorize } from '../src/core/morphology/profiles/stacks';
import { buildTree } from '../src/core/morphology/trees/buildTree';
import { encodeNpy } from '../src/formats/arrays/npy';
import { costOf, scratchFolder } from './command';
import { cpuTime, type Page, pythonTime, type Row, type Suite } from './harness';
import { greyPages } from './sheets';

const AREAS = [10, 100, 1000];

function maxTree({ name, grey }: Page): Row {
  const ours = cpuTime(() => runToEnd(buildTree(grey, 'max')));
  const time = pythonTime(grey, { module: 'skimage.morphology', timed: 'skimage.morphology.max_tree(image)' });
  return { work: 'Max-tree', page: name, ours, peer: { name: 'scikit-image', figure: time } };
}

function profilesMegabytes({ grey }: Page): number {
  const folder = scratchFolder();
  const [input, output] = ['page.npy', 'profiles.npy'].map((file) => join(folder, file));
  writeFileSync(input, encodeNpy({ shape: [grey.height, grey.width], data: grey.data }));
  return costOf(['profiles', input, '--attribute', `area=${AREAS.join()}`, '--out', output]).megabytes;
}

function areaProfiles(page: Page): Row {
  const { name, grey } = page;
  const work = (): Stack[] => runToEnd(computeProfiles(grey, 'attribute', [{ attribute: 'area', thresholds: AREAS }]));
  const ours = cpuTime(work);
  const digest = createHash('md5').update(vectorize(work()).data).digest('hex');
  const closings = `[skimage.morphology.area_closing(image, t) for t in [${AREAS.toReversed().join()}]]`;
  const openings = `[skimage.morphology.area_opening(image, t) for t in [${AREAS.join()}]]`;
  const time = pythonTime(grey, {
    module: 'skimage.morphology',
    setup: 'import hashlib',
    timed: `assert hashlib.md5(np.stack(${closings} + [image] + ${openings})).hexdigest() == '${digest}'`,
  });
  const note = `peak ${profilesMegabytes(page)} MB`;
  return {
    work: 'Area profiles, 3 thresholds',
    page: name,
    ours,
    peer: { name: 'scikit-image', figure: time },
    note,
  };
}

export const trees: Suite = async function* (setting) {
  const pages = await greyPages(setting);
  for (const page of pages) yield maxTree(page);
  for (const page of pages) yield areaProfiles(page);
  for (const kind of ['shapes', 'alpha', 'omega', 'watershed'] as const) {
    for (const { name, grey } of pages) {
      yield { work: `Tree: ${kind}`, page: name, ours: cpuTime(() => runToEnd(buildTree(grey, kind))) };
    }
  }
};
