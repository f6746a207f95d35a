// Reads generated pages from the picture alone, and fails if too few are usable. It needs no corpus.
// Usage: npm run check:generated [-- FIRST_SEED COUNT]
import { drawPage } from '../src/generator/page';
import { PACKAGED_FONTS } from '../src/generator/paint/fonts';
import { digitizePicture, faultsOf } from '../src/testing/generatedPages';

/** What these seeds have reached. Others are only reported. */
const HELD = { first: 800_000_000, count: 24, usable: 5 };

const [first = HELD.first, count = HELD.count] = process.argv.slice(2).map(Number);
let usable = 0;
for (let seed = first; seed < first + count; seed++) {
  const page = await drawPage(seed, { fonts: PACKAGED_FONTS, room: 100 });
  const faults = faultsOf((await digitizePicture(page.picture)).table, page);
  console.log(`${seed}  ${faults.join(', ') || 'usable'}`);
  usable += Number(faults.length === 0);
}
console.log(`${usable} of ${count} pages are usable.`);
process.exitCode = process.argv.length === 2 && usable < HELD.usable ? 1 : 0;
