import { execFileSync, spawnSync } from 'node:child_process';
import type { GreyImage } from '../src/core/raster/image';
import { median } from '../src/core/statistics';

export interface Page {
  name: string;
  grey: GreyImage;
}

/** One line of the table. */
export interface Row {
  work: string;
  page: string;
  ours: number;
  /** Milliseconds unless given. */
  unit?: 'MB';
  /** What ours is set against. Its figure is null where it is not installed. */
  peer?: { name: string; figure: number | null };
  note?: string;
}

/** What the command line chose. */
export interface Setting {
  /** A picture that stands in for the standard ones, wherever no set-up is needed. */
  image?: string;
  /** Another checkout, already built, to measure beside this one. */
  baseline?: string;
  /** Holds a folder for each figure, with a file named `diagram`. */
  figures?: string;
  /** Whether the generator draws the standard pictures, in place of those of the corpus. */
  isGenerated: boolean;
}

export type Suite = (setting: Setting) => AsyncIterable<Row>;

export async function clockTime(work: () => unknown): Promise<number> {
  const before = performance.now();
  await work();
  return performance.now() - before;
}

/** Both sides repeat their work until they have had this long, or this many turns. */
const BUDGET_MS = 1000;
const MAX_RUNS = 15;

/** The median CPU time of all threads, which a busy machine disturbs less than it does the clock. */
export function cpuTime(work: () => unknown): number {
  const times: number[] = [];
  for (let spent = 0; spent < BUDGET_MS && times.length < MAX_RUNS; spent += times[times.length - 1]) {
    const before = process.cpuUsage();
    work();
    const { user, system } = process.cpuUsage(before);
    times.push((user + system) / 1000);
  }
  return median(times);
}

/** Debian's packages install for its own interpreter, which need not be the first on the path. */
const PYTHON = process.env.BENCH_PYTHON ?? '/usr/bin/python3';

export interface PythonWork {
  /** Imported first. If it is missing, there is no time. */
  module: string;
  /** Statements that are not timed. The picture is the uint8 array `image`, and NumPy is `np`. */
  setup?: string;
  /** One line. */
  timed: string;
}

/** As `cpuTime`, for a peer in Python that is given the same pixels. */
export function pythonTime(
  { width, height, data }: GreyImage,
  { module, setup = '', timed }: PythonWork,
): number | null {
  if (spawnSync(PYTHON, ['-c', `import numpy, ${module}`]).status !== 0) return null;
  const program = `
import statistics, sys, time, numpy as np, ${module}
image = np.frombuffer(sys.stdin.buffer.read(), np.uint8).reshape(${height}, ${width}).copy()
${setup}
times = []
while sum(times) < ${BUDGET_MS} and len(times) < ${MAX_RUNS}:
    before = time.process_time()
    ${timed}
    times.append(1000 * (time.process_time() - before))
print(statistics.median(times))`;
  return Number(execFileSync(PYTHON, ['-c', program], { input: data, encoding: 'utf8' }));
}

function rounded(value: number): string {
  return value.toLocaleString('en', { maximumFractionDigits: value < 10 ? 2 : 0 });
}

export const TABLE_HEAD = [
  '| Work | Picture | Ours | Set against | Theirs | Theirs ÷ ours | Note |',
  '| --- | --- | ---: | --- | ---: | ---: | --- |',
].join('\n');

export function tableLine({ work, page, ours, unit, peer, note = '' }: Row): string {
  const measured = (value: number | null): string =>
    value === null ? 'not installed' : `${rounded(value)} ${unit ?? 'ms'}`;
  const against = peer
    ? [peer.name, measured(peer.figure), peer.figure ? rounded(peer.figure / ours) : '']
    : ['', '', ''];
  return `| ${[work, page, measured(ours), ...against, note].join(' | ')} |`;
}
