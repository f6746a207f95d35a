// oxlint-disable-next-line no-restricted-imports -- only tests draw the article
import { readFileSync } from 'node:fs';
import { SAMPLES, TAXA } from '../example/counts';
import { COLUMNS, FRAME } from '../example/layout';
import { makePdf, type TestPage } from '../formats/fixtures/makePdf';
import { decodePng } from '../formats/image/png/decodePng';

export const ARTICLE = {
  title: 'The vegetation history of a simulated lake',
  doi: '10.5555/lake.2026',
  captions: ['Fig. 2. Pollen diagram of the lake, in percent of all land pollen.', 'Fig. 2 (continued)'],
  /** How many columns the first of the diagram's two pages has. */
  firstColumns: 4,
};

/** The scans have 144 dots to an inch. */
const POINTS_PER_PX = 0.5;
const CAPTION_ROOM = 50;
/** The cut runs this far to the left of a baseline, and between the names at their slant. */
const CUT_PX = 11;
/** A slanted name's capitals lean this far back over the cut. */
const ASCENT_PX = 20;

function text(words: string, size: number, x: number, y: number): string {
  return `BT /Font ${size} Tf ${x} ${y} Td (${words.replace(/[()]/g, '\\$&')}) Tj ET `;
}

function scanPage(width: number, height: number, greyAt: (x: number, y: number) => number, words: string): TestPage {
  const grey = Uint8Array.from({ length: width * height }, (_, at) => greyAt(at % width, Math.floor(at / width)));
  const size = [width, height].map((side) => side * POINTS_PER_PX);
  const content = `q ${size[0]} 0 0 ${size[1]} 0 ${CAPTION_ROOM} cm /Scan Do Q ${words}`;
  return { size: [size[0], size[1] + CAPTION_ROOM], content, scan: { width, height, grey } };
}

/** A page of text, and then the example's diagram in two parts, each on a page with the depth axis and a caption. */
export function exampleArticle(): Buffer {
  const { width, height, data } = decodePng(readFileSync('public/example/simulated-lake.png'));
  const greyAt = (x: number, y: number): number => (x < width ? data[4 * (y * width + x) + 1] : 255);
  const [axisEnd, cut] = [COLUMNS[0], COLUMNS[ARTICLE.firstColumns]].map(({ start }) => start - CUT_PX);
  const isBefore = (edge: number, x: number, y: number): boolean =>
    x < edge + (y < FRAME.top - ASCENT_PX ? FRAME.top - y - ASCENT_PX : 0);
  const left = (x: number, y: number): number => (isBefore(cut, x, y) ? greyAt(x, y) : 255);
  const right = (x: number, y: number): number => greyAt(isBefore(axisEnd, x, y) ? x : x + cut - axisEnd, y);
  const prose = Array.from({ length: 12 }, (_, line) =>
    text('Fig. 2 shows how the forest came and went around the lake.', 10, 40, 300 - 12 * line),
  );
  const front = text(ARTICLE.title, 18, 40, 380) + text(`doi:${ARTICLE.doi}.`, 8, 40, 420) + prose.join('');
  const broken =
    text('Fig. 2. Pollen diagram of the lake, in per-', 9, 40, 30) + text('cent of all land pollen.', 9, 40, 19);
  return makePdf([
    { size: [450, 450], content: front },
    scanPage(cut + FRAME.top / 2, height, left, broken),
    scanPage(width - cut + axisEnd, height, right, text(ARTICLE.captions[1], 9, 40, 30)),
  ]);
}

/** Where the cells of a CSV file are not the article's whole table, to within one per cent; empty if they are. */
export function faultsOfArticleTable([header, ...rows]: string[][]): string[] {
  if (header.slice(1).join() !== TAXA.join()) return [`The columns are ${header.join()}.`];
  if (rows.length !== SAMPLES.length) return [`There are ${rows.length} rows.`];
  return SAMPLES.flatMap(({ percentages }, row) =>
    percentages.flatMap((truth, taxon) => {
      const cell = rows[row][taxon + 1];
      return Math.abs(Number.parseFloat(cell) - truth) < 1
        ? []
        : `${TAXA[taxon]} in row ${row} is “${cell}”, not ${truth}.`;
    }),
  );
}
