// Runs the corpus scorer on the built command line, and fails if a set falls below the scores that it has reached.
// Usage: tsx checks/scores.ts [guided|automatic|degraded]
import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { CORPUS } from './corpus';
import { writeDegraded } from './degrade';

interface Run {
  folder: string;
  options?: string[];
  /** The least mean of each figure. */
  least: Record<string, number>;
  /** The least `cells` of any one case. */
  worst?: number;
}

async function holds({ folder, options = [], least, worst = 0 }: Run): Promise<boolean> {
  const { stdout } = await promisify(execFile)(process.execPath, ['../shared/score.mjs', ...options, folder]);
  const lines = stdout.trim().split('\n');
  const figure = (line: string, name: string): number => Number(new RegExp(`${name} (\\S+)`).exec(line)?.[1]);
  const means = lines[lines.length - 1];
  const faults = [
    ...Object.entries(least).flatMap(([name, floor]) =>
      figure(means, name) >= floor ? [] : `mean ${name} is below ${floor}`,
    ),
    ...lines.flatMap((line) => (figure(line, 'cells') >= worst ? [] : `${line.split(' ')[0]} is below ${worst}`)),
  ];
  console.log([[folder, ...options].join(' '), ...lines, ...faults.map((fault) => `FAILED: ${fault}`), ''].join('\n'));
  return faults.length === 0;
}

const scratch = mkdtempSync(join(tmpdir(), 'stratitrace-'));

const SUITES: Record<string, () => Run[] | Promise<Run[]>> = {
  guided: () => [
    { folder: `${CORPUS}/drawn`, least: { cells: 0.98, samples: 0.995 }, worst: 0.84 },
    { folder: `${CORPUS}/published`, least: { cells: 0.96, samples: 0.985 }, worst: 0.89 },
  ],
  automatic: () => [
    { folder: `${CORPUS}/drawn`, options: ['--auto'], least: { cells: 0.98, names: 0.985, columns: 1 }, worst: 0.84 },
    {
      folder: `${CORPUS}/published`,
      options: ['--auto'],
      least: { cells: 0.955, names: 0.92, columns: 0.81 },
      worst: 0.89,
    },
  ],
  async degraded() {
    await writeDegraded(scratch);
    return [
      { folder: join(scratch, 'scanned'), least: { cells: 0.83, samples: 0.97 } },
      { folder: join(scratch, 'one-bit'), least: { cells: 0.68, samples: 0.82 } },
      { folder: join(scratch, 'shrunk'), least: { cells: 0.94, samples: 0.97 } },
    ];
  },
};

try {
  const runs = await SUITES[process.argv[2] ?? 'guided']();
  process.exitCode = (await Promise.all(runs.map(holds))).every(Boolean) ? 0 : 1;
} finally {
  rmSync(scratch, { recursive: true });
}
