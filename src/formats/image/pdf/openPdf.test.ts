import { describe, expect, it } from 'vitest';
import { makePdf, type TestPage } from '../../fixtures/makePdf';
import { decodeImage } from '../decodeImage';

/** A red diamond, 185 points from the left and 85 from the top, on a page of no whole number of pixels. */
const drawn: TestPage = { size: [200.7, 100.3], content: '1 0 0 rg 180 15.3 m 185 20.3 l 190 15.3 l 185 10.3 l f' };

function inkCentre({ width, data }) {
  let [x, y, total] = [0, 0, 0];
  for (let i = 0; i < data.length / 4; i++) {
    const ink = data[4 * i] - data[4 * i + 2];
    x += ink * ((i % width) + 0.5);
    y += ink * (Math.floor(i / width) + 0.5);
    total += ink;
  }
  return [x / total, y / total];
}

describe('PDF', () => {
  it.each([
    [0, [185, 85]],
    [90, [15.3, 185]],
    [180, [15.7, 15.3]],
  ])('draws at exactly dpi / 72 on a page turned by %i', async (rotate, points) => {
    const image = await decodeImage(makePdf([{ ...drawn, rotate }]), { dpi: 216 });
    expect(inkCentre(image)).toEqual(points.map((point) => expect.closeTo(3 * point, 1)));
  });

  it.each([
    [595.28, 841.89, 1240, 1754],
    [144, 72, 600, 300],
  ])('keeps the pixels of a scan on a page of %d × %d', async (across, down, width, height) => {
    const grey = Uint8Array.from({ length: width * height }, (_, i) => (i * i) % 251);
    const content = `${across} 0 0 ${down} 0 0 cm /Scan Do`;
    const file = makePdf([{ size: [across, down], content, scan: { width, height, grey } }]);
    const { dpi } = await decodeImage(file);
    const image = await decodeImage(file, { dpi });
    expect([image.width, image.height]).toEqual([width, height]);
    expect(grey.findIndex((level, i) => image.data[4 * i] !== level)).toBe(-1);
  });

  it('chooses the resolution of a drawing by the size of its page', async () => {
    const file = makePdf([
      { size: [842, 100], content: '' },
      { size: [360, 50], content: '' },
    ]);
    expect(await decodeImage(file).then(({ dpi, pageCount }) => [dpi, pageCount])).toEqual([300, 2]);
    expect((await decodeImage(file, { page: 2 })).dpi).toBe(600);
  });

  it.each([
    ['protected by a password', makePdf([drawn], true), {}],
    ['cut short', makePdf([drawn]).subarray(0, 300), {}],
    ['damaged', Buffer.from('%PDF-1.4\n%%EOF'), {}],
    ['no page 2', makePdf([drawn]), { page: 2 }],
    ['above the limit', makePdf([drawn]), { dpi: 1e5 }],
  ])('says "%s"', async (message, file, choice) => {
    await expect(decodeImage(file, choice)).rejects.toThrow(message);
  });
});
