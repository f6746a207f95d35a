import { readFileSync } from 'node:fs';
import encodeJpeg, { init } from '@jsquash/jpeg/encode.js';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../core/inputError';
import { decodeImage } from './decodeImage';

const [width, height] = [64, 32];

/** White, with a black top left quarter. */
async function jpeg(progressive = false) {
  const wasm = readFileSync('node_modules/@jsquash/jpeg/codec/enc/mozjpeg_enc.wasm');
  await init({ wasmBinary: wasm } as object);
  const data = Uint8ClampedArray.from({ length: 4 * width * height }, (_, i) =>
    i % 4 < 3 && (i >> 2) % width < width / 2 && i >> 2 < (width * height) / 2 ? 0 : 255,
  );
  return Buffer.from(await encodeJpeg({ width, height, data, colorSpace: 'srgb' }, { quality: 95, progressive }));
}

async function darkCorners(bytes: Uint8Array) {
  const { width, height, data } = await decodeImage(bytes);
  const corners = [0, width - 1, width * (height - 1), width * height - 1];
  return { width, height, dark: corners.map((pixel) => data[4 * pixel] < 20) };
}

describe('decodeImage', () => {
  it.each([false, true])('reads a JPEG, progressive: %s', async (progressive) => {
    expect(await darkCorners(await jpeg(progressive))).toEqual({ width, height, dark: [true, false, false, false] });
  });

  it('turns a JPEG upright by its EXIF orientation', async () => {
    const file = await jpeg();
    const quarterTurn = Buffer.from('ffe100224578696600004d4d002a00000008000101120003000000010006000000000000', 'hex');
    const turned = Buffer.concat([file.subarray(0, 2), quarterTurn, file.subarray(2)]);
    expect(await darkCorners(turned)).toEqual({ width: height, height: width, dark: [false, true, false, false] });
  });

  it('refuses a JPEG that is cut at any byte', async () => {
    const file = await jpeg();
    for (let end = 3; end < file.length; end++)
      await expect(decodeImage(file.subarray(0, end))).rejects.toThrow('cut short');
  });

  it('refuses a JPEG that has its end mark but not all its pixels', async () => {
    const file = await jpeg();
    await expect(decodeImage(Buffer.concat([file.subarray(0, -8), file.subarray(-2)]))).rejects.toThrow('damaged');
  });

  it('refuses a huge or pixelless JPEG, and still reads the next', async () => {
    const huge = await jpeg();
    const frame = Math.max(...[0xc0, 0xc1].map((marker) => huge.indexOf(Buffer.of(0xff, marker))));
    await expect(decodeImage(huge.fill(0xf0, frame + 5, frame + 9))).rejects.toThrow('above the limit');
    await expect(decodeImage(Buffer.from('ffd8ffd9', 'hex'))).rejects.toThrow(InputError);
    expect((await decodeImage(await jpeg())).width).toBe(width);
  });

  it.each([
    ['', 'The file is empty.'],
    ['depth,Pinus\n1,2\n', 'does not read text files'],
    ['<?xml version="1.0"?><svg width="1">', 'does not read SVG files'],
    ['<!DOCTYPE html><svg >', 'does not read HTML files'],
    ['PK\x03\x04', 'does not read ZIP or Office files'],
    ['\x00\x01\x02', 'not a picture in a known format'],
  ])('says what %j is', async (content, message) => {
    await expect(decodeImage(Buffer.from(content))).rejects.toThrow(message);
  });
});
