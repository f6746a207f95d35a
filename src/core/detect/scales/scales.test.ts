import { describe, expect, test } from 'vitest';
import { Sketch } from '../../../testing/testPictures';
import { calibrate } from '../../document/axis';
import { columnAxis } from '../../document/columns';
import { type Axis, newColumn, newDocument } from '../../document/document';
import type { TextReader } from '../../page/textReader';
import { readDepthAxes } from './depthAxes';
import { readValueScales } from './valueScales';

const frame = { left: 200, top: 60, right: 680, bottom: 360 };
const STARTS = [200, 360, 520];

/** A diagram whose characters are hollow boxes, with a reader that knows what was printed where. */
class Page {
  private readonly sketch = new Sketch(800, 460);
  private readonly printed: { text: string; x: number; y: number; angle: number }[] = [];

  constructor() {
    for (const x of STARTS) this.line(x, frame.top, x, frame.bottom);
  }

  readonly reader: TextReader = async (requests) =>
    requests.map(({ box: { centre, angle } }) => {
      const found = this.printed.find(
        (one) => one.angle === angle && Math.hypot(one.x - centre.x, one.y - centre.y) < 4,
      );
      return { text: found?.text ?? '', confidence: found ? 1 : 0, positions: [] };
    });

  line(left: number, top: number, right: number, bottom: number) {
    this.sketch.fill(left - 1, top - 1, right + 1, bottom + 1);
    return this;
  }

  print(text: string, x: number, y: number, angle = 0) {
    for (let i = 0; i < text.length; i++) {
      const along = 11 * (i - (text.length - 1) / 2);
      const [u, v, w, h] = angle ? [x, y + along, 7, 4.5] : [x + along, y, 4.5, 7];
      this.sketch.fill(u - w, v - h, u + w, v + h).fill(u - w + 2, v - h + 2, u + w - 2, v + h - 2, [255, 255, 255]);
    }
    this.printed.push({ text, x, y, angle });
    return this;
  }

  stipple(left: number, right: number) {
    for (let x = left; x < right; x += 12) for (let y = 70; y < 350; y += 16) this.sketch.fill(x, y, x + 5, y + 5);
    return this;
  }

  depthAxis(x: number, title: string, texts: string[], ys = texts.map((_, i) => 60 + (300 * i) / (texts.length - 1))) {
    const out = x < frame.left ? -1 : 1;
    this.line(x, frame.top, x, frame.bottom).print(title, x + 66 * out, 210, 90);
    for (const [i, y] of ys.entries()) {
      this.line(Math.min(x, x + 6 * out), y, Math.max(x, x + 6 * out), y);
      this.print(texts[i], x + out * (14 + 5.5 * texts[i].length), y);
    }
    return this;
  }

  scale(column: number, texts: string[], spacing = 40) {
    const start = STARTS[column];
    this.line(start, frame.bottom, start + 130, frame.bottom);
    for (const [i, text] of texts.entries()) {
      this.line(start + spacing * i, frame.bottom, start + spacing * i, frame.bottom + 6);
      if (text) this.print(text, start + spacing * i, frame.bottom + 20);
    }
    return this;
  }

  axes() {
    return readDepthAxes({ ink: this.sketch.ink(), frame }, this.reader);
  }

  /** With each column's values at its start and 120 px on. */
  async scales() {
    const plain = STARTS.map((start) => ({ ...newColumn(start), end: start + 130 }));
    const found = await readValueScales(
      { ink: this.sketch.ink(), frame, labelled: frame, columns: plain },
      this.reader,
    );
    const columns = plain.map((column, i) => ({ ...column, scale: found[i].scale ?? column.scale }));
    const document = { ...newDocument(''), frame, columns };
    return columns.map((column, i) => ({
      type: found[i].scale?.type ?? null,
      doubt: found[i].doubt,
      range: valuesAt(columnAxis(document, column), column.start, column.start + 120),
    }));
  }
}

function valuesAt(axis: Axis, ...pixels: number[]) {
  const calibration = calibrate(axis);
  return calibration && pixels.map((px) => Number(calibration.toValue(px).toFixed(1)) + 0);
}

describe('depth axes', () => {
  test('an axis is read with its title', async () => {
    const [found, ...others] = await new Page().depthAxis(185, 'Depth(m)', ['10', '20', '30', '40']).axes();
    expect(found).toMatchObject({ side: 'left', doubt: null, axis: { name: 'Depth(m)' } });
    expect(valuesAt(found.axis, 60, 360)).toEqual([10, 40]);
    expect(others).toEqual([]);
  });

  test('a misread number is left out and named', async () => {
    const [{ axis, doubt }] = await new Page().depthAxis(185, 'Depth', ['160', '200', '250', '300', '350']).axes();
    expect(valuesAt(axis, 60, 360)).toEqual([150, 350]);
    expect(doubt).toContain('160');
  });

  test('two numbers are not enough to be sure', async () => {
    const [{ doubt }] = await new Page().depthAxis(185, 'Depth', ['10', '90']).axes();
    expect(doubt).toContain('two numbers');
  });

  test('an axis may stand on the right, run upwards and be logarithmic', async () => {
    const [{ axis, side }] = await new Page().depthAxis(695, 'Age', ['1000', '100', '10', '1']).axes();
    expect([side, axis.log, valuesAt(axis, 160, 360)]).toEqual(['right', true, [100, 1]]);
  });

  test('of two axes the nearer leads, and an uneven one keeps every mark', async () => {
    const ys = [60, 100, 190, 240, 360];
    const page = new Page()
      .depthAxis(185, 'Depth', ['10', '20', '30'])
      .depthAxis(90, 'Age', ['100', '200', '300', '400', '500'], ys);
    const [depth, age] = await page.axes();
    expect([depth.axis.name, age.axis.name]).toEqual(['Depth', 'Age']);
    expect(valuesAt(age.axis, ...ys)).toEqual([100, 200, 300, 400, 500]);
  });

  test('an axis is found beyond the stipple of a lithology', async () => {
    const [{ axis }] = await new Page().depthAxis(90, 'Depth', ['10', '20', '30']).stipple(100, 190).axes();
    expect(valuesAt(axis, 60, 360)).toEqual([10, 30]);
  });

  test('numbers in no order are no axis', async () => {
    expect(await new Page().depthAxis(185, 'Depth', ['70', '12', '95', '31', '44']).axes()).toEqual([]);
  });
});

describe('value scales', () => {
  const PERCENT = ['', '20', '40', '60'];

  test('a single number counts from the baseline, and a column without any shares the scale', async () => {
    expect(await new Page().scale(0, PERCENT).scale(1, ['', '20']).scale(2, ['', '']).scales()).toEqual(
      ['own', 'own', 'shared'].map((type) => ({ type, doubt: null, range: [0, 60] })),
    );
  });

  test('sharing is doubted where the ticks are spaced differently', async () => {
    const found = await new Page().scale(0, PERCENT).scale(1, PERCENT).scale(2, ['', '', '', ''], 29).scales();
    expect(found[2]).toMatchObject({ type: 'shared', doubt: expect.stringContaining('ticks') });
  });

  test('a misread number does not bend a column', async () => {
    const found = await new Page().scale(0, PERCENT).scale(1, ['', '20', '40', '80']).scales();
    expect(found[1].range).toEqual([0, 60]);
  });

  test('a lone number that departs from the other columns is doubted', async () => {
    const found = await new Page().scale(0, PERCENT).scale(1, PERCENT).scale(2, ['', '500']).scales();
    expect(found[2]).toMatchObject({ range: [0, 1500], doubt: expect.stringContaining('500') });
  });

  test('where columns differ, each has its own scale, and one without numbers has none', async () => {
    const found = await new Page()
      .scale(0, ['-30', '-28', '-26'])
      .scale(1, ['1', '10', '100'])
      .scale(2, ['', ''])
      .scales();
    expect(found.map(({ range }) => range)).toEqual([[-30, -24], [1, 1000], null]);
  });

  test.each(['x1000', '×10³', '1e6'])('the multiplier %s under a scale is doubted, and a unit is not', async (note) => {
    const page = new Page().scale(0, PERCENT).scale(1, PERCENT).scale(2, PERCENT);
    const found = await page.print('grains', 260, 404).print(note, 580, 404).scales();
    expect(found.map(({ doubt }) => doubt)).toEqual([null, null, expect.stringContaining(note)]);
  });

  test('a scale bar serves all columns', async () => {
    const found = await new Page().line(400, 400, 480, 400).print('10%', 440, 414).scales();
    expect(found.map(({ range }) => range)).toEqual(STARTS.map(() => [0, 15]));
    expect(found[0].doubt).toContain('scale bar');
  });

  test('a page number is no scale', async () => {
    const found = await new Page().print('24', 440, 420).scales();
    expect(found.map(({ type }) => type)).toEqual([null, null, null]);
  });
});
