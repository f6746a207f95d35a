import { expect, it } from 'vitest';
import { decodeNpy, encodeNpy } from './npy';

function npy(descr: string, shape: string, hex: string, fortran = 'False') {
  const header = `{'descr': '${descr}', 'fortran_order': ${fortran}, 'shape': ${shape}, }`.padEnd(117);
  return Buffer.concat([Buffer.from(`\x93NUMPY\x01\x00\x76\x00${header}\n`, 'latin1'), Buffer.from(hex, 'hex')]);
}

it('writes the bytes that NumPy writes', () => {
  expect(Buffer.from(encodeNpy({ shape: [2], data: Uint16Array.of(1, 258) }))).toEqual(npy('<u2', '(2,)', '01000201'));
});

it.each([
  ['|b1', '0100', Uint8Array.of(1, 0)],
  ['>i2', 'fffe0100', Int32Array.of(-2, 256)],
  ['<i8', 'ffffffffffffffff0200000000000000', Int32Array.of(-1, 2)],
  ['>u4', 'ffffffff00000001', Float64Array.of(2 ** 32 - 1, 1)],
  ['>f4', '3fc00000c0000000', Float32Array.of(1.5, -2)],
])('reads %s exactly', (descr, hex, data) => {
  expect(decodeNpy(npy(descr, '(1, 2)', hex))).toEqual({ shape: [1, 2], data });
});

it('puts an array that is stored by columns into rows', () => {
  expect([...decodeNpy(npy('|u1', '(2, 3)', '010402050306', 'True')).data]).toEqual([1, 2, 3, 4, 5, 6]);
});

it('refuses what it cannot read exactly', () => {
  expect(() => decodeNpy(npy('<c8', '(1,)', '0000000000000000'))).toThrow('must hold');
  expect(() => decodeNpy(npy('>i8', '(1,)', '7fffffffffffffff'))).toThrow('too large');
  expect(() => decodeNpy(npy('|u1', '(90000, 90000)', '00'))).toThrow('cut short');
});
