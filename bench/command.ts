import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const THIS_CHECKOUT = '.';

export function commandIn(checkout: string): string {
  return join(checkout, 'dist/cli/stratitrace.js');
}

const scratch = mkdtempSync(join(tmpdir(), 'stratitrace-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));

/** A new folder that is removed when the run ends. */
export function scratchFolder(): string {
  return mkdtempSync(join(scratch, 'run-'));
}

/** Of a whole process, Node included. */
export interface Cost {
  /** Milliseconds by the clock. */
  time: number;
  /** At its peak. */
  megabytes: number;
  /** What it said, if it failed. */
  failure: string | null;
}

interface Place {
  checkout?: string;
  /** The only cores that it may use, as `taskset` lists them. */
  cores?: string;
}

const PEAK_REPORT = 'data:text/javascript,process.on("exit",()=>console.log("peak "+process.resourceUsage().maxRSS))';

/** Runs a checkout's built command. */
export function attempt(args: readonly string[], { checkout = THIS_CHECKOUT, cores }: Place = {}): Cost {
  const pinned = cores ? ['taskset', '-c', cores] : [];
  const command = [...pinned, process.execPath, '--import', PEAK_REPORT, commandIn(checkout), ...args];
  const before = performance.now();
  // A child starts with its parent's peak, so a small shell stands between us and the command.
  const { status, stdout, stderr } = spawnSync('sh', ['-c', '"$@"; exit $?', 'sh', ...command], { encoding: 'utf8' });
  const time = performance.now() - before;
  const kibibytes = Number([...stdout.matchAll(/^peak (\d+)$/gm)].at(-1)?.[1]);
  return { time, megabytes: Math.ceil((kibibytes * 1024) / 1e6), failure: status === 0 ? null : stderr.trim() };
}

/** As `attempt`, where a failure would make the figures meaningless. */
export function costOf(args: readonly string[], place?: Place): Cost {
  const cost = attempt(args, place);
  if (cost.failure !== null) throw new Error(cost.failure);
  return cost;
}

export function digitizing(picture: string): string[] {
  return ['digitize', picture, '--out', join(scratchFolder(), 'table.csv')];
}
