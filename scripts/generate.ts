// Usage: npm run generate -- FOLDER FIRST_SEED COUNT [--packaged-fonts]
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { caseFiles } from '../src/generator/caseFiles';
import { drawPage } from '../src/generator/page';
import { allFonts, PACKAGED_FONTS } from '../src/generator/paint/fonts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { 'packaged-fonts': { type: 'boolean' } },
});
const [folder, first, count] = positionals;
if (!(Number(count) > 0)) throw new Error('Usage: npm run generate -- FOLDER FIRST_SEED COUNT [--packaged-fonts]');
const fonts = values['packaged-fonts'] ? PACKAGED_FONTS : allFonts();
for (let seed = Number(first); seed < Number(first) + Number(count); seed++) {
  const own = join(folder, `seed-${seed}`);
  mkdirSync(own, { recursive: true });
  const files = caseFiles(await drawPage(seed, { fonts, room: 140 }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(own, name), content);
  // A canvas is freed only between turns of the event loop.
  await new Promise(setImmediate);
}
