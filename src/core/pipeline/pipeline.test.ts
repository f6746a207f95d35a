import { expect, test } from 'vitest';
import { SKETCH_FRAME, sketchColumns } from '../../testing/testPictures';
import { newColumn, newDocument, type ProjectDocument } from '../document/document';
import { runToEnd } from '../job';
import { Pipeline } from './pipeline';

const document: ProjectDocument = {
  ...newDocument('a.png'),
  frame: SKETCH_FRAME,
  columns: [newColumn(40), newColumn(120)],
};

test('naming a column reads nothing again, but moving it does', () => {
  const pipeline = new Pipeline(sketchColumns());
  const reading = runToEnd(pipeline.reading(document));
  const [first, second] = document.columns;
  expect(runToEnd(pipeline.reading({ ...document, columns: [{ ...first, name: 'Pinus' }, second] }))).toBe(reading);
  expect(runToEnd(pipeline.reading({ ...document, columns: [{ ...first, start: 45 }, second] }))).not.toBe(reading);
});

test('a clean-up keeps the ink, and a turn finds it again', () => {
  const pipeline = new Pipeline(sketchColumns());
  const ink = runToEnd(pipeline.ink(document));
  const cleaned: ProjectDocument = {
    ...document,
    cleanups: [
      {
        id: 'a',
        label: 'Speck',
        role: 'erase',
        layerId: null,
        enabled: true,
        transform: newDocument('').transform,
        runs: [50, 39, 41],
      },
    ],
  };
  expect(runToEnd(pipeline.cleaned(cleaned)).mask.bits[50 * ink.mask.width + 40]).toBe(0);
  expect(runToEnd(pipeline.ink(cleaned)) === ink).toBe(true);
  expect(runToEnd(pipeline.ink({ ...document, transform: { ...document.transform, rotation: 1 } })) === ink).toBe(
    false,
  );
});

test('a job dropped half-way leaves nothing stale behind', () => {
  const pipeline = new Pipeline(sketchColumns());
  runToEnd(pipeline.ink(document));
  const fixed: ProjectDocument = { ...document, ink: { method: 'fixed', level: 200 } };
  expect(pipeline.ink(fixed).next().done).toBe(false);
  expect(runToEnd(pipeline.ink(fixed)).level).toBe(200);
});

test('the pen is that of the diagram, however much heavier type stands around it', () => {
  const [width, height] = [300, 400];
  const data = new Uint8Array(4 * width * height).fill(255);
  for (let at = 0; at < width * height; at++) {
    const [x, y] = [at % width, Math.floor(at / width)];
    if (y < 100 ? x % 30 < 1 : x % 15 < 3) data.fill(0, 4 * at, 4 * at + 3);
  }
  const pipeline = new Pipeline({ width, height, data });
  const penOf = (frame) => runToEnd(pipeline.ink({ ...document, frame })).strokeWidth;
  expect([penOf(null), penOf({ left: 10, right: 290, top: 5, bottom: 95 })]).toEqual([3, 1]);
});
