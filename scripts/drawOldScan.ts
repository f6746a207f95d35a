// Draws the second example again, and writes the values that it was drawn from for its test.
import { writeFileSync } from 'node:fs';
import { JOURNAL_FIGURE, JOURNAL_SEED } from '../src/example/journalFigure';
import { encodeMaskPng } from '../src/formats/regions/encodeMaskPng';
import { caseFiles } from '../src/generator/caseFiles';
import { drawPage } from '../src/generator/page';

const page = await drawPage(JOURNAL_SEED, JOURNAL_FIGURE);
const { width, height, data } = page.picture;
const paper = Uint8Array.from({ length: width * height }, (_, at) => Number(data[4 * at] > 0));
writeFileSync('public/example/simulated-scan.png', encodeMaskPng({ width, height, bits: paper }));
writeFileSync('src/example/simulated-scan-values.csv', caseFiles(page)['truth.csv']);
