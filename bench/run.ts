import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import { readPage, standardPages, type Suite, TABLE_HEAD, tableLine } from './harness';

/** Every other module here may be a suite. One that exports no `suite` is some suite's helper. */
const SHARED = ['harness', 'run', 'opencvJs'];

const { values, positionals } = parseArgs({ options: { image: { type: 'string' } }, allowPositionals: true });
const modules = readdirSync(import.meta.dirname)
  .flatMap((file) => /^(\w+)\.ts$/.exec(file)?.[1] ?? [])
  .filter((name) => !SHARED.includes(name));
const unknown = positionals.find((name) => !modules.includes(name));
if (unknown) {
  console.error(`There is no suite "${unknown}". Choose from: ${modules.join(', ')}.`);
  process.exit(1);
}

const pages = values.image ? [await readPage(basename(values.image), values.image)] : await standardPages();
const sizes = pages.map(({ name, grey }) => `\`${name}\` is ${grey.width} × ${grey.height} pixels`);
console.log(`Node ${process.versions.node} on ${cpus()[0]?.model}; ${sizes.join(', ')}.\n\n${TABLE_HEAD}`);
for (const name of positionals.length > 0 ? positionals : modules) {
  const { suite } = (await import(`./${name}.ts`)) as { suite?: Suite };
  for await (const row of suite?.(pages) ?? []) console.log(tableLine(row));
}
