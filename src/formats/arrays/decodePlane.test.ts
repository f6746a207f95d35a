import { encode } from 'fast-png';
import { expect, it } from 'vitest';
import { makeTiff } from '../fixtures/makeTiff';
import { decodePlane } from './decodePlane';
import { encodeNpy } from './npy';

const TAG = { depth: 258, photometric: 262, orientation: 274, predictor: 317, sampleFormat: 339 };
const tiff = (hex: string, tags: Record<number, number>) =>
  makeTiff([{ width: 2, height: 1, data: Buffer.from(hex, 'hex'), tags }]);

it('keeps all 16 bits of a grey PNG', async () => {
  const plane = { width: 3, height: 1, data: Uint16Array.of(1, 258, 65535) };
  expect(await decodePlane(encode({ ...plane, depth: 16, channels: 1 }))).toEqual({ plane, coarsened: false });
});

it.each([
  [16, true, Uint16Array.of(0x1234, 0x1234, 0x1234)],
  [8, false, Uint8Array.of(0x12, 0x12, 0x12)],
] as const)('turns %i-bit colour to 8-bit grey, and says whether that loses bits', async (depth, coarsened, data) => {
  const file = encode({ width: 1, height: 1, data, depth, channels: 3 });
  expect(await decodePlane(file)).toEqual({ plane: { width: 1, height: 1, data: Uint8Array.of(0x12) }, coarsened });
});

it.each([
  ['16 bits', '01000201', { [TAG.depth]: 16 }, Uint16Array.of(1, 258)],
  ['12 bits from white', '001fff', { [TAG.depth]: 12, [TAG.photometric]: 0 }, Uint16Array.of(4094, 0)],
  ['16 bits, mirrored', '01000201', { [TAG.depth]: 16, [TAG.orientation]: 2 }, Uint16Array.of(258, 1)],
  [
    'signed differences',
    'ffff0300',
    { [TAG.depth]: 16, [TAG.sampleFormat]: 2, [TAG.predictor]: 2 },
    Int32Array.of(-1, 2),
  ],
  ['floats', '0000c03f000000c0', { [TAG.depth]: 32, [TAG.sampleFormat]: 3 }, Float32Array.of(1.5, -2)],
  [
    'predicted floats',
    '3f81004000000000',
    { [TAG.depth]: 32, [TAG.sampleFormat]: 3, [TAG.predictor]: 3 },
    Float32Array.of(1.5, -2),
  ],
])('reads a TIFF of %s exactly', async (_, hex, tags, data) => {
  expect((await decodePlane(tiff(hex, tags))).plane).toEqual({ width: 2, height: 1, data });
});

it('names what it cannot take', async () => {
  await expect(decodePlane(tiff('00000000', { [TAG.depth]: 16, [TAG.sampleFormat]: 3 }))).rejects.toThrow('16-bit');
  await expect(decodePlane(tiff('0000', { [TAG.depth]: 32, [TAG.sampleFormat]: 3 }))).rejects.toThrow('fewer pixels');
  await expect(decodePlane(encodeNpy({ shape: [1, 1, 3], data: new Uint8Array(3) }))).rejects.toThrow('(1, 1, 3)');
});
