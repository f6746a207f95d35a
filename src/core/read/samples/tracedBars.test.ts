import { expect, test } from 'vitest';
import { drawFusedBars } from '../../../testing/drawFusedBars';
import { readColumns } from '../../document/columns';
import { replaceSamples } from '../../document/edits/samples';
import { defaultPixelSettings } from '../../document/pixelSettings';
import { runToEnd } from '../../job';
import { Pipeline } from '../../pipeline/pipeline';
import { deriveTable } from '../../table/table';
import { planSplit, suggestCuts, tallBars, traceBars } from './tracedBars';

test.each(['fitted', 'pixel'] as const)('fused bars are listed, cut, read and merged again: %s', (type) => {
  const { picture, document, fused } = drawFusedBars();
  const settings = defaultPixelSettings();
  // These bars are long enough to pass for lines under the pixel method's rule.
  settings.horizontalLines.remove = false;
  document.method = type === 'pixel' ? { type, settings } : { type };
  const pipeline = new Pipeline(picture);
  const read = () => runToEnd(pipeline.reading(document));
  const traced = traceBars(read(), readColumns(document));
  const inside = () => deriveTable(document, read()).rows.filter(({ y }) => y > fused.start && y < fused.end);
  const tall = () => tallBars(traced, read().samples);
  expect(tall()).toMatchObject([{ start: fused.start, end: expect.closeTo(fused.end, -0.4) }]);
  for (let cuts = 0; cuts < 3 && tall().length > 0; cuts++) {
    const [[bar], rows] = [tall(), read().samples];
    const { replaced, levels } = planSplit(bar, traced.thickness, rows, suggestCuts(bar, traced, rows)[0])!;
    replaceSamples(document, rows, replaced, levels);
  }
  expect(tall()).toEqual([]);
  expect(inside().map(({ y, cells }) => [y, cells[0].value, cells[1].value])).toEqual(
    fused.rows.map((row) => row.map((value) => expect.closeTo(value, -0.3))),
  );

  replaceSamples(document, read().samples, inside(), [fused.rows[1][0]]);
  expect(inside().map(({ cells }) => cells[0].value)).toEqual([expect.closeTo(fused.rows[1][1], -0.3)]);
});
