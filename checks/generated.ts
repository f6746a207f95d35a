// Reads generated pages from the picture alone and with their true layout, and fails if the scores have fallen. It needs no corpus.
// Usage: npm run check:generated [-- FIRST_SEED COUNT] [--layout]
import { parseArgs } from 'node:util';
import { InputError } from '../src/core/inputError';
import { runToEnd } from '../src/core/job';
import { Pipeline } from '../src/core/pipeline/pipeline';
import { finite, mean } from '../src/core/statistics';
import { trueDocument } from '../src/generator/caseFiles';
import { withoutQuirks } from '../src/generator/diagram/quirks';
import { drawPage, type Page } from '../src/generator/page';
import { PACKAGED_FONTS } from '../src/generator/paint/fonts';
import { cellScores, tallyCells } from '../src/testing/cellScores';
import { digitizePicture, faultsOf } from '../src/testing/generatedPages';

/** What these seeds have reached, drawn without the rarer conventions. Others are only reported. */
const HELD = { first: 800_000_000, count: 24, usable: 7, cells: 0.72 };

/** A page that the reader refuses has no cell right. */
function withLayout(page: Page): { cells: number; zeros: number } {
  try {
    return cellScores(tallyCells(runToEnd(new Pipeline(page.picture).reading(trueDocument(page))), page));
  } catch (error) {
    if (error instanceof InputError) return { cells: 0, zeros: NaN };
    throw error;
  }
}

const { values, positionals } = parseArgs({ allowPositionals: true, options: { layout: { type: 'boolean' } } });
const [first = HELD.first, count = HELD.count] = positionals.map(Number);
const isHeld = positionals.length === 0;
const scores: ReturnType<typeof withLayout>[] = [];
let usable = 0;
for (let seed = first; seed < first + count; seed++) {
  const page = await drawPage(seed, { fonts: PACKAGED_FONTS, room: 100, restyle: isHeld ? withoutQuirks : undefined });
  const score = withLayout(page);
  scores.push(score);
  const faults = values.layout ? null : faultsOf((await digitizePicture(page.picture)).table, page);
  console.log(`${seed}  cells ${score.cells.toFixed(3)}  ${faults ? faults.join(', ') || 'usable' : ''}`);
  usable += Number(faults?.length === 0);
  // A canvas is freed only between turns of the event loop.
  await new Promise(setImmediate);
}
const [cells, zeros] = (['cells', 'zeros'] as const).map((key) => mean(finite(scores.map((score) => score[key]))));
console.log(`With the true layout: cells ${cells.toFixed(3)}, zeros ${zeros.toFixed(3)}.`);
if (!values.layout) console.log(`From the picture alone, ${usable} of ${count} pages are usable.`);
const hasFallen = cells < HELD.cells || (!values.layout && usable < HELD.usable);
process.exitCode = isHeld && hasFallen ? 1 : 0;
