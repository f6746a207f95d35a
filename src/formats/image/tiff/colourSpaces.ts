import { clamp } from '../../../core/space';
import { onWhite } from '../common/onWhite';
import type { Directory } from '../common/tiffDirectory';

/** The shares of red, green and blue in luminance, and the codes for black and white, of ITU-R BT.601 at full range. */
const USUAL_LUMA = [0.299, 0.587, 0.114];
const FULL_RANGE = [0, 255, 128, 255, 128, 255];
/** From X, Y and Z, as shares of their white, to linear sRGB. That for D50 includes Bradford's adaptation. */
const TO_RGB = {
  d50: [
    [3.0217, -1.6169, -0.4048],
    [-0.9437, 1.9161, 0.0276],
    [0.0694, -0.229, 1.1596],
  ],
  d65: [
    [3.08, -1.5372, -0.5428],
    [-0.9212, 1.876, 0.0452],
    [0.0529, -0.204, 1.1511],
  ],
};
/** The chromaticity x that lies halfway between those two whites. */
const BETWEEN_WHITES = 0.329;
const LAB_KNEE = 6 / 29;

function toByte(level: number): number {
  return clamp(Math.round(level), 0, 255);
}

/** As section 21 of TIFF 6.0 has it. */
export function yCbCrColours(directory: Directory): (y: number, cb: number, cr: number) => number {
  const given = (values: number[], usual: number[]): number[] => (values.length === usual.length ? values : usual);
  const [ofRed, ofGreen, ofBlue] = given(directory.all('lumaShares'), USUAL_LUMA);
  const codes = given(directory.all('referenceLevels'), FULL_RANGE);
  const expanded = (code: number, channel: number): number =>
    ((code - codes[2 * channel]) * (channel === 0 ? 255 : 127)) / (codes[2 * channel + 1] - codes[2 * channel]);
  return (y, cb, cr) => {
    const luma = expanded(y, 0);
    const red = luma + expanded(cr, 2) * (2 - 2 * ofRed);
    const blue = luma + expanded(cb, 1) * (2 - 2 * ofBlue);
    return onWhite(toByte(red), toByte((luma - ofBlue * blue - ofRed * red) / ofGreen), toByte(blue), 255);
  };
}

/** From CIE L*a*b*, with L from 0 to 100. */
export function labColours(directory: Directory): (lightness: number, a: number, b: number) => number {
  const rows = directory.one('whitePoint', 1) < BETWEEN_WHITES ? TO_RGB.d65 : TO_RGB.d50;
  const linear = (f: number): number => (f > LAB_KNEE ? f ** 3 : 3 * LAB_KNEE ** 2 * (f - 4 / 29));
  const level = (row: number[], x: number, y: number, z: number): number => {
    const light = row[0] * x + row[1] * y + row[2] * z;
    return toByte(255 * (light > 0.0031308 ? 1.055 * light ** (1 / 2.4) - 0.055 : 12.92 * light));
  };
  return (lightness, a, b) => {
    const middle = (lightness + 16) / 116;
    const [x, y, z] = [linear(middle + a / 500), linear(middle), linear(middle - b / 200)];
    return onWhite(level(rows[0], x, y, z), level(rows[1], x, y, z), level(rows[2], x, y, z), 255);
  };
}
