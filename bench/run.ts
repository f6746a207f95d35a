// Usage: npm run bench -- [SUITE...] [--baseline CHECKOUT] [--image FILE] [--figures FOLDER] [--generated]
import { existsSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { article } from './article';
import { batch } from './batch';
import { commandIn } from './command';
import { detection } from './detection';
import { figures } from './figures';
import { gestures } from './gestures';
import { type Suite, TABLE_HEAD, tableLine } from './harness';
import { offline } from './offline';
import { reading } from './reading';
import { regions } from './regions';
import { CORPUS } from './sheets';
import { slider } from './slider';
import { trees } from './trees';

/** What a user waits for. These run unless others are named. */
const USUAL: Record<string, Suite> = { detection, figures, batch, article, gestures, offline };
const SUITES: Record<string, Suite> = { ...USUAL, reading, regions, trees, slider };

function refuse(cause: string): never {
  console.error(cause);
  process.exit(1);
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    baseline: { type: 'string' },
    image: { type: 'string' },
    figures: { type: 'string' },
    generated: { type: 'boolean', default: !existsSync(CORPUS) },
  },
});
const unknown = positionals.find((name) => !Object.hasOwn(SUITES, name));
if (unknown) refuse(`There is no suite "${unknown}". Choose from: ${Object.keys(SUITES).join(', ')}.`);
if (values.baseline && !existsSync(commandIn(values.baseline)))
  refuse(`Run "npm run build" in ${values.baseline} first.`);

const setting = { ...values, isGenerated: values.generated };
console.log(
  `Node ${process.versions.node} on ${availableParallelism()} cores of ${cpus()[0]?.model}.\n\n${TABLE_HEAD}`,
);
for (const name of positionals.length > 0 ? positionals : Object.keys(USUAL)) {
  for await (const row of SUITES[name](setting)) console.log(tableLine(row));
}
