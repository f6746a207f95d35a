import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { COLUMNS, FRAME } from '../../../example/layout';
import { decodeImage } from '../../../formats/image/decodeImage';
import { loadTextReader } from '../../../ocr/loadTextReader';
import { newDocument } from '../../document/document';
import { runToEnd } from '../../job';
import { findInk } from '../../morphology/ink/findInk';
import { cropText } from '../../page/cropText';
import { findGlyphs, textAxes } from '../../page/glyphs';
import type { RgbaImage } from '../../raster/image';
import { readBox } from './readBox';
import { readNames } from './readNames';

const inkOf = (picture: RgbaImage) => runToEnd(findInk(picture, newDocument('test').ink));
const reader = await loadTextReader();
const ink = inkOf(await decodeImage(readFileSync('public/example/simulated-lake.png')));
const names = await readNames({ ink, labelled: FRAME, columns: COLUMNS }, reader);

/** Some of the example's names, set at another angle over columns 200 pixels apart. */
function reset(angle: number, rows: number[][], isCentred = false) {
  const [width, height] = [1000, 500];
  const data = new Uint8Array(4 * width * height).fill(255);
  const { along, down } = textAxes(angle);
  const columns = rows.map((_, i) => ({ start: 200 + 200 * i, end: 380 + 200 * i }));
  rows.forEach((lines, i) =>
    lines.forEach((index, line) => {
      const box = names[index].boxes[0];
      const crop = cropText(ink, box);
      const scale = (1.3 * box.height) / crop.height;
      const lift = (Math.sign(angle) * scale * crop.width) / 2;
      const shift = (line - (angle === 0 ? lines.length - 1 : 0)) * 1.15 * box.height;
      const x = columns[i].start + (isCentred ? 90 : 0) + lift * along.x + shift * down.x;
      const y = 375 + lift * along.y + shift * down.y;
      for (let v = 0; v < crop.height; v += 0.5) {
        for (let u = 0; u < crop.width; u += 0.5) {
          const [a, b] = [scale * (u - crop.width / 2), scale * (v - crop.height / 2)];
          const at = 4 * (Math.floor(y + a * along.y + b * down.y) * width + Math.floor(x + a * along.x + b * down.x));
          data.fill(Math.min(data[at], crop.data[4 * (Math.floor(v) * crop.width + Math.floor(u))]), at, at + 3);
        }
      }
    }),
  );
  return { ink: inkOf({ width, height, data }), labelled: { left: 200, top: 400, right: 980, bottom: 500 }, columns };
}

describe('readNames', () => {
  it('reads the slanted names of the example without a doubt', () => {
    expect(names.map(({ text }) => text)).toEqual(COLUMNS.map(({ name }) => name));
    expect(names.filter(({ doubt }) => doubt)).toEqual([]);
  });

  it.each([
    [90, false],
    [-90, true],
    [0, true],
    [30, false],
    [-45, false],
  ])('reads names at %d degrees', async (angle, isCentred) => {
    const read = await readNames(reset(angle, [[0], [1], [2]], isCentred), reader);
    expect(read.map(({ text }) => text)).toEqual(COLUMNS.slice(0, 3).map(({ name }) => name));
    expect(Math.abs((read[0].box?.angle ?? NaN) - angle)).toBeLessThan(4);
  });

  it('does not give a column without a name that of its neighbour', async () => {
    const read = await readNames(reset(60, [[0], [], [2]]), reader);
    expect(read.map(({ text }) => text)).toEqual([COLUMNS[0].name, '', COLUMNS[2].name]);
    expect(read[1].doubt).toBe('No name was found.');
  });

  it('tells of a close name that has no column', async () => {
    const [first] = await readNames(reset(90, [[0, 1], [2], [3]]), reader);
    expect(first).toMatchObject({ text: COLUMNS[0].name, doubt: 'The name beside it has no column.' });
  });

  it('finds no names on blank paper', async () => {
    const read = await readNames(reset(0, [[], []]), reader);
    expect(read.map(({ text }) => text)).toEqual(['', '']);
  });
});

describe('readBox', () => {
  const around = (index: number) => {
    const { centre, length, height, angle } = names[index].boxes[0];
    const { along } = textAxes(angle);
    const [x, y] = [along.x, along.y].map((part) => (Math.abs(part) * length + height) / 2 + 3);
    return { left: centre.x - x, top: centre.y - y, right: centre.x + x, bottom: centre.y + y };
  };

  it('reads the name that a box is drawn around, and not what it holds of the neighbours', async () => {
    for (const [i, { name }] of COLUMNS.entries()) expect((await readBox(ink, around(i), reader)).text).toBe(name);
  });

  it('finds nothing in an empty box', async () => {
    const box = { left: -20, top: -20, right: 8, bottom: 8 };
    expect(findGlyphs(ink, box)).toEqual([]);
    expect((await readBox(ink, box, reader)).text).toBe('');
  });
});
