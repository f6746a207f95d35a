import { type ChildProcess, fork } from 'node:child_process';
import { availableParallelism, totalmem } from 'node:os';
import { exportById } from '../formats/export/registry';
import { describeFailure, reportFailure } from './command';
import { digitizeOne, type Work } from './digitizeOne';
import type { Destination } from './digitizeOutputs';
import { showProgress } from './progress';
import { keepToOneCore } from './secondCore';

/** The one argument of a process that reads files for a batch. */
export const BATCH_HAND = '--batch-hand';
/** What the largest pictures take to read, with room to spare. */
const BYTES_PER_JOB = 2 * 2 ** 30;

/** A format is a set of functions, so it crosses to another process by its id. */
type Order = Omit<Work, 'destinations'> & { destinations: (Omit<Destination, 'format'> & { formatId: string })[] };

interface Outcome {
  /** What was said of the file, to be passed on. */
  lines: string[];
  failure: string | null;
}

function failureOf({ path, label }: Work, cause: string): string {
  const named = label ?? path;
  return cause.includes(`${path}: `) ? cause.replace(`${path}: `, () => `${named}: `) : `${named}: ${cause}`;
}

function attempt(work: Work): Promise<string | null> {
  return digitizeOne(work).then(
    () => null,
    (error: unknown) => failureOf(work, describeFailure(error)),
  );
}

/** Reads what the parent process sends, until that lets go. */
export function serveBatch(): void {
  keepToOneCore();
  const take = async (order: Order): Promise<void> => {
    const lines: string[] = [];
    console.error = (line: string): void => void lines.push(line);
    const destinations = order.destinations.map(({ formatId, ...rest }) => ({ ...rest, format: exportById(formatId) }));
    const failure = await attempt({ ...order, destinations });
    process.send?.({ lines, failure } satisfies Outcome);
  };
  process.on('message', (order: Order) => void take(order));
  process.on('disconnect', () => process.exit());
}

/** A process that dies, as for lack of memory, fails only the file that it was reading. */
function handOver(hand: ChildProcess, work: Work): Promise<Outcome> {
  return new Promise((resolve) => {
    const end = (outcome: Outcome): void => {
      hand.removeAllListeners('message').removeAllListeners('exit').removeAllListeners('error');
      resolve(outcome);
    };
    const fail = (cause: unknown): void =>
      end({ lines: [], failure: failureOf(work, `The process that read it stopped (${String(cause)}).`) });
    hand
      .on('message', end)
      .on('error', fail)
      .on('exit', (status, signal) => fail(signal ?? `status ${status}`));
    const destinations = work.destinations.map(({ format, ...rest }) => ({ ...rest, formatId: format.id }));
    hand.send({ ...work, destinations } satisfies Order);
  });
}

/** Returns the number of failures. Each file is reported in its turn, whichever is finished first. */
export async function runBatch(batch: readonly Work[], jobs?: number): Promise<number> {
  const count = Math.min(batch.length, jobs ?? Math.min(availableParallelism(), Math.ceil(totalmem() / BYTES_PER_JOB)));
  const outcomes: (Outcome | undefined)[] = batch.map(() => undefined);
  let [next, reported] = [0, 0];
  const report = (): void => {
    showProgress('');
    for (let outcome; (outcome = outcomes[reported]); reported++) {
      for (const line of outcome.lines) console.error(line);
      if (outcome.failure) reportFailure(outcome.failure);
    }
    if (reported < batch.length) showProgress(`${outcomes.filter(Boolean).length} of ${batch.length} done`);
  };
  const workOn = async (): Promise<void> => {
    let hand: ChildProcess | null = null;
    while (next < batch.length) {
      const index = next++;
      if (count === 1) showProgress('');
      else if (!hand?.connected)
        hand = fork(process.argv[1], [BATCH_HAND], { stdio: ['ignore', 'ignore', 'ignore', 'ipc'] });
      outcomes[index] = hand ? await handOver(hand, batch[index]) : { lines: [], failure: await attempt(batch[index]) };
      report();
    }
    if (hand?.connected) hand.disconnect();
  };
  report();
  await Promise.all(Array.from({ length: count }, workOn));
  return outcomes.filter((outcome) => outcome?.failure).length;
}
