import { spawnSync } from 'node:child_process';
import { costOf, scratchFolder } from './command';
import type { Suite } from './harness';
import { standardPicture } from './sheets';

const FILES = 20;

/** Pinned to its cores, since even with `--jobs 1` Node compiles and collects garbage on the others. */
export const batch: Suite = async function* (setting) {
  if (spawnSync('taskset', ['-c', '1', 'true']).status !== 0)
    return console.error('The batch is left out: it needs taskset and two cores.');
  const { name, path } = await standardPicture(setting);
  const files = Array.from({ length: FILES }, () => path);
  const [one, two] = ['0', '0,1'].map((cores) => costOf(['digitize', ...files, '--out', scratchFolder()], { cores }));
  yield {
    work: `A batch of ${FILES} on two cores`,
    page: name,
    ours: two.time,
    peer: { name: 'one core', figure: one.time },
  };
};
