import { describe, expect, test } from 'vitest';
import { COLUMN_STYLES, type ColumnStyle, fill } from '../../testing/columnStyles';
import { compare, type Diagram, drawDiagram, readDiagram } from '../../testing/drawDiagram';
import { Sketch } from '../../testing/testPictures';
import type { Method } from '../document/document';
import { addCleanup } from '../document/edits/cleanups';
import { defaultPixelSettings } from '../document/pixelSettings';
import { runToEnd } from '../job';
import { findInk } from '../morphology/ink/findInk';
import type { InkSettings } from '../morphology/ink/settings';
import { Pipeline } from '../pipeline/pipeline';
import { runsOfBox } from './shapes';

const { silhouette } = COLUMN_STYLES;
const pale: ColumnStyle = { kind: 'area', draw: (plot) => fill(plot, [190, 190, 190]) };
const blank: ColumnStyle = { kind: 'area', draw: () => {} };
const METHODS: Method[] = [{ type: 'fitted' }, { type: 'pixel', settings: defaultPixelSettings() }];

function secondColumnAt(y: number, { picture, document }: Diagram) {
  const { rows } = readDiagram({ picture, document: { ...document, sampling: { type: 'rows' } } });
  return rows.find((row) => row.y >= y)?.cells[1].value ?? NaN;
}

describe.each(METHODS)('by the $type method', (method) => {
  test.each<[InkSettings, boolean]>([
    [{ method: 'automatic' }, true],
    [{ method: 'fixed', level: 55 }, true],
    [{ method: 'fixed', level: 75 }, false],
    [{ method: 'otsu' }, false],
    [{ method: 'automatic', stains: { attribute: 'contrast', min: 0, max: 110 } }, true],
  ])('under %j a pale fill is in the table just if it is in the mask', (ink, kept) => {
    const drawn = drawDiagram([silhouette, pale, silhouette]);
    const { document, picture, values, depths } = drawn;
    Object.assign(document, { ink, method });
    const [x, y] = [document.columns[1].start + 10, depths[1]].map(Math.round);
    const { mask } = runToEnd(new Pipeline(picture).cleaned(document));
    expect(mask.bits[y * mask.width + x]).toBe(Number(kept));
    expect(Math.abs(secondColumnAt(y, drawn) - (kept ? values[1][1] : 0))).toBeLessThan(3);
  });

  test('filled paper is read as ink until it is restored', () => {
    const drawn = drawDiagram([silhouette, blank, silhouette]);
    const { document } = drawn;
    document.method = method;
    const { start } = document.columns[1];
    const runs = runsOfBox({ left: start, right: start + 40, top: 60, bottom: 380 });
    addCleanup(document, { label: '', role: 'fill', runs });
    expect(Math.abs(secondColumnAt(200, drawn) - 40)).toBeLessThan(3);
    addCleanup(document, { label: '', role: 'restore', runs });
    expect(secondColumnAt(200, drawn)).toBeLessThan(3);
  });
});

test.each<InkSettings>([{ method: 'otsu' }, { method: 'data-driven' }, { method: 'fixed', level: 220 }])(
  '%j does not move the edges of black ink',
  (ink) => {
    const drawn = drawDiagram([silhouette]);
    drawn.document.ink = ink;
    expect(compare(drawn, readDiagram(drawn)).right).toBeGreaterThan(0.97);
  },
);

test('lifting stains leaves a darker spot within grey ink', () => {
  const sketch = new Sketch(200, 200).fill(20, 20, 23, 180, [110, 110, 110]).fill(20, 50, 26, 56, [40, 40, 40]);
  const stains = { attribute: 'contrast', min: 0, max: 110 } as const;
  const { darkness } = runToEnd(findInk(sketch, { method: 'automatic', stains }));
  expect(darkness.data[52 * 200 + 24]).toBe(215);
});

test('a stain that stands alone is lifted', () => {
  const { picture, document } = drawDiagram([silhouette, blank], {
    decorate: (canvas) => canvas.disc({ x: 220, y: 70 }, 9, [170, 170, 170]),
  });
  const isInk = (settings: typeof document) =>
    runToEnd(new Pipeline(picture).ink(settings)).mask.bits[70 * picture.width + 220];
  expect(isInk(document)).toBe(1);
  document.ink.stains = { attribute: 'contrast', min: 0, max: 110 };
  expect(isInk(document)).toBe(0);
});
