import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { toGrey } from '../src/core/raster/grey';
import { JOURNAL_FIGURE, JOURNAL_SEED } from '../src/example/journalFigure';
import { makePdf, type TestPage, textAt } from '../src/formats/fixtures/makePdf';
import { Dice } from '../src/generator/dice';
import { drawPage } from '../src/generator/page';
import { prose } from '../src/generator/words';
import { timesAfterDrop, withApps } from './app';
import { costOf, scratchFolder, THIS_CHECKOUT } from './command';
import type { Suite } from './harness';

const PAGES = 20;
const DIAGRAM_PAGES = [8, 9, 13];
const PLOT_PAGES = [3, 5, 15];
/** In points. A figure stands at the top of its page, above its caption. */
const SHEET = { width: 595, height: 842, margin: 40, figureHeight: 310, leading: 12 };
const LETTERS_PER_LINE = 110;
const PLOTTED_POINTS = 400;

const FIGURE_BOTTOM = SHEET.height - SHEET.margin - SHEET.figureHeight;
const FIGURE_WIDTH = SHEET.width - 2 * SHEET.margin;

function textPage(dice: Dice, top: number, figure = ''): TestPage {
  const lines = Array.from({ length: (top - SHEET.margin) / SHEET.leading }, (_, line) =>
    textAt(prose(dice, LETTERS_PER_LINE).slice(0, LETTERS_PER_LINE), 9, SHEET.margin, top - line * SHEET.leading),
  );
  return { size: [SHEET.width, SHEET.height], content: figure + lines.join('') };
}

function figurePage(dice: Dice, drawing: string, caption: string): TestPage {
  const figure = drawing + textAt(caption, 9, SHEET.margin, FIGURE_BOTTOM - 2 * SHEET.leading);
  return textPage(dice, FIGURE_BOTTOM - 5 * SHEET.leading, figure);
}

/** A figure that has to be looked at, and is no diagram. */
function scatterPlot(dice: Dice): string {
  const points = Array.from({ length: PLOTTED_POINTS }, () =>
    [SHEET.margin + dice.between(5, FIGURE_WIDTH - 5), FIGURE_BOTTOM + dice.between(5, SHEET.figureHeight - 5)].join(
      ' ',
    ),
  );
  const box = `${SHEET.margin} ${FIGURE_BOTTOM} ${FIGURE_WIDTH} ${SHEET.figureHeight} re S `;
  return box + points.map((point) => `${point} 3 3 re f `).join('');
}

async function drawArticle(): Promise<Buffer> {
  const dice = new Dice(1);
  const { width, height, data } = toGrey((await drawPage(JOURNAL_SEED, JOURNAL_FIGURE)).picture);
  const fields = '/ColorSpace /DeviceGray /BitsPerComponent 8 /Filter /FlateDecode';
  const scan = { width, height, grey: deflateSync(data), fields };
  const placed = `q ${FIGURE_WIDTH} 0 0 ${(FIGURE_WIDTH * height) / width} ${SHEET.margin} ${FIGURE_BOTTOM} cm /Scan Do Q `;
  const pageAt = (number: number): TestPage => {
    if (DIAGRAM_PAGES.includes(number)) return { ...figurePage(dice, placed, `Fig. ${number}. Pollen diagram.`), scan };
    if (PLOT_PAGES.includes(number))
      return figurePage(dice, scatterPlot(dice), `Fig. ${number}. Ordination of the sites.`);
    return textPage(dice, SHEET.height - SHEET.margin);
  };
  return makePdf(Array.from({ length: PAGES }, (_, index) => pageAt(index + 1)));
}

const MOMENTS = {
  first: `has('[aria-label="Diagrams"] li')`,
  all: `has('[aria-label="Diagrams"] li:nth-child(${DIAGRAM_PAGES.length})')`,
  ended: `times.first && !has('progress[aria-label="Looking for diagrams"]')`,
};

/** Finding the diagrams among pages of text and other figures. */
export const article: Suite = async function* () {
  const [page, path] = [`${PAGES}-page article`, join(scratchFolder(), 'article.pdf')];
  writeFileSync(path, await drawArticle());
  yield { work: '`list`, whole process', page, ours: costOf(['list', path]).time };
  yield* withApps([THIS_CHECKOUT], async function* (browser, [url]) {
    const { first, all, ended } = await timesAfterDrop(browser, url, path, MOMENTS);
    yield { work: 'Chromium: drop to the first diagram', page, ours: first };
    yield { work: `Chromium: drop to all ${DIAGRAM_PAGES.length} diagrams`, page, ours: all };
    yield { work: 'Chromium: drop to the end of the search', page, ours: ended };
  });
};
