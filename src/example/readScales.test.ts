import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readDepthAxes } from '../core/detect/scales/depthAxes';
import { readValueScales } from '../core/detect/scales/valueScales';
import { calibrate } from '../core/document/axis';
import { columnAxis } from '../core/document/columns';
import { runToEnd } from '../core/job';
import { findInk } from '../core/morphology/ink/findInk';
import { decodeImage } from '../formats/image/decodeImage';
import { loadTextReader } from '../ocr/loadTextReader';
import { SAMPLES } from './counts';
import { exampleDocument } from './document';
import { depthToY, PX_PER_PERCENT } from './layout';

it('reads the axes of the bundled example to within half a pixel', { timeout: 60_000 }, async () => {
  const document = exampleDocument();
  const { frame } = document;
  if (!frame) throw new Error('The example has no frame.');
  const picture = await decodeImage(readFileSync('public/example/simulated-lake.png'));
  const ink = runToEnd(findInk(picture, document.ink));
  const reader = await loadTextReader();

  const [{ axis, doubt }] = await readDepthAxes({ ink, frame }, reader);
  expect([axis.name, doubt]).toEqual([document.depthAxis.name, null]);
  for (const { depth } of SAMPLES) expect(calibrate(axis)?.toPixel(depth)).toBeCloseTo(depthToY(depth), 0);

  const found = await readValueScales({ ink, frame, labelled: frame, columns: document.columns }, reader);
  expect(found.filter(({ scale, doubt }) => !scale || doubt)).toEqual([]);
  const columns = document.columns.map((column, i) => ({ ...column, scale: found[i].scale ?? column.scale }));
  for (const column of columns) {
    const calibration = calibrate(columnAxis({ ...document, columns }, column));
    expect(calibration?.toPixel(60)).toBeCloseTo(column.start + 60 * PX_PER_PERCENT, 0);
  }
});
