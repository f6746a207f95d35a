import { setFlagsFromString } from 'node:v8';
import { BATCH_HAND } from './batch';

/** The engine of Node 20. Later ones have a quicker compiler for warm code, and other names for these settings. */
const ENGINE = '11.3.';

/**
 * Most of detection's code runs for a few milliseconds, and optimising all of it takes as long as the work does. With these
 * settings fewer functions are optimised, and into less code.
 */
const FLAGS = ['--interrupt-budget=200000', '--max-inlined-bytecode-size-cumulative=200', '--no-turbo-loop-peeling'];

/** The other commands spend their time in a few loops, which are worth all the compiler's care. */
const DETECTING = ['digitize', 'list', BATCH_HAND];

export function tuneCompiler(command: string): void {
  if (!DETECTING.includes(command) || !process.versions.v8.startsWith(ENGINE)) return;
  for (const flag of FLAGS) setFlagsFromString(flag);
}
