import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { toGrey } from '../src/core/raster/grey';
import type { GreyImage } from '../src/core/raster/image';
import { median } from '../src/core/statistics';
import { decodeImage } from '../src/formats/image/decodeImage';

export interface Page {
  name: string;
  grey: GreyImage;
}

/** One line of the table. Times are milliseconds of CPU, unless the note says otherwise. */
export interface Row {
  work: string;
  page: string;
  ours: number;
  /** The time is null where the peer is not installed. */
  peer?: { name: string; time: number | null };
  /** How many times faster than the peer we mean to be. */
  target?: number;
  note?: string;
}

/** A suite is a module in this folder that exports `suite`. `npm run bench NAME` finds it by its file's name. */
export type Suite = (pages: readonly Page[]) => AsyncIterable<Row>;

const PAGES = {
  'hoya-tilia': '../shared/corpus/published/hoya-tilia/diagram.png',
  scan: '../shared/corpus/drawn/scan/diagram.jpg',
};

export async function readPage(name: string, path: string): Promise<Page> {
  return { name, grey: toGrey(await decodeImage(readFileSync(path))) };
}

export function standardPages(): Promise<Page[]> {
  return Promise.all(Object.entries(PAGES).map(([name, path]) => readPage(name, path)));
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

function figure(value: number): string {
  return value.toLocaleString('en', { maximumFractionDigits: value < 10 ? 1 : 0 });
}

/** Says whether a figure keeps within its limit. */
export function against(value: number, limit: number, unit = ' ms'): string {
  return `at most ${figure(limit)}${unit}, ${value <= limit ? 'met' : 'missed'}`;
}

export const TABLE_HEAD = [
  '| Work | Page | Ours (ms) | Peer | Peer (ms) | Times faster | Target | Note |',
  '| --- | --- | ---: | --- | ---: | ---: | --- | --- |',
].join('\n');

export function tableLine({ work, page, ours, peer, target, note = '' }: Row): string {
  const ratio = peer?.time ? peer.time / ours : null;
  const peerTime = peer ? (peer.time === null ? 'not installed' : figure(peer.time)) : '';
  const verdict = target ? `${target}×${ratio === null ? '' : ratio >= target ? ', met' : ', missed'}` : '';
  const cells = [work, page, figure(ours), peer?.name ?? '', peerTime, ratio ? figure(ratio) : '', verdict, note];
  return `| ${cells.join(' | ')} |`;
}
