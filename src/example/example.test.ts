import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { openDoubts } from '../core/document/subjects';
import { sum } from '../core/statistics';
import { decodeImage } from '../formats/image/decodeImage';
import { writeSetup } from '../formats/setup/setup';
import { digitizePicture } from '../testing/generatedPages';
import { countsCsv, SAMPLES } from './counts';
import { exampleDocument } from './document';
import { COLUMNS, depthToY, PX_PER_PERCENT } from './layout';

const bundled = (ending: string) => readFileSync(`public/example/simulated-lake${ending}`);

describe('the bundled example', () => {
  it('has the counts and set-up that the code gives now', () => {
    const text = (ending: string) => bundled(ending).toString().replaceAll('\r', '');
    expect(text('-counts.csv')).toBe(countsCsv());
    expect(text('-setup.json')).toBe(writeSetup(exampleDocument()));
  });

  it('is read unaided with no question and no flag', async () => {
    const { document, table } = await digitizePicture(await decodeImage(bundled('.png')));
    expect(openDoubts(document)).toEqual([]);
    expect(table.rows.map(({ cells }) => cells.flatMap(({ flags }) => flags))).toEqual(SAMPLES.map(() => []));
  });

  it('has an outline at every percentage, and paper just beyond it', async () => {
    const { width, data } = await decodeImage(bundled('.png'));
    for (const { depth, percentages } of SAMPLES.slice(0, -1)) {
      expect(sum(percentages)).toBeCloseTo(100);
      COLUMNS.forEach(({ start }, taxon) => {
        const at = depthToY(depth) * width + Math.floor(start + percentages[taxon] * PX_PER_PERCENT);
        expect(data[4 * at + 1]).toBeLessThan(200);
        expect(data[4 * (at + 8) + 1]).toBeGreaterThan(200);
      });
    }
  });
});
