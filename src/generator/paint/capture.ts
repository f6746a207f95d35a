import { NO_TRANSFORM, type Transform } from '../../core/document/document';
import { carryMap } from '../../core/document/transform';
import { runToEnd } from '../../core/job';
import type { RgbaImage } from '../../core/raster/image';
import { warpImage } from '../../core/raster/warp';
import type { Dice } from '../dice';
import type { Medium } from './damage';
import { warp } from './degrade';

/** How the printed page became a file. */
export type Capture = 'flat' | 'warped' | 'photographed' | 'negative' | 'transparent';

/** The most that a photograph's corners are out of place, as a share of its shorter side. */
const MOST_PERSPECTIVE = 0.04;

export function chooseCapture(dice: Dice, medium: Medium): Capture {
  return dice.weighted({
    flat: 10,
    warped: medium.endsWith('scan') ? 2.5 : 0,
    photographed: medium === 'grey scan' ? 2 : 0,
    negative: medium === 'clean' ? 0.4 : 0,
    transparent: medium === 'clean' ? 0.6 : 0,
  });
}

/** The picture as it was captured, with the steps that undo that. A warp of a pixel or so is left to the reader. */
export function captured(
  picture: RgbaImage,
  dice: Dice,
  capture: Capture,
): { picture: RgbaImage; undo: Pick<Transform, 'corners' | 'inverted'> } {
  const { width, height, data } = picture;
  if (capture === 'warped') return { picture: warp(picture, dice.between(0.5, 2), dice.between(0, 1)), undo: {} };
  if (capture === 'negative') {
    const negative = data.map((level, at) => (at % 4 === 3 ? level : 255 - level));
    return { picture: { width, height, data: negative }, undo: { inverted: true } };
  }
  if (capture !== 'photographed') return { picture, undo: {} };
  const astray = (): number => MOST_PERSPECTIVE * Math.min(width, height) * dice.next();
  const corners = [
    { x: astray(), y: astray() },
    { x: width - astray(), y: astray() },
    { x: width - astray(), y: height - astray() },
    { x: astray(), y: height - astray() },
  ];
  const toPhotograph = carryMap({ ...NO_TRANSFORM, corners }, NO_TRANSFORM, picture);
  return { picture: runToEnd(warpImage(picture, toPhotograph, picture)), undo: { corners } };
}

/** Its white becomes a clear black, as plotting programs write it. */
export function withClearPaper({ width, height, data }: RgbaImage): RgbaImage {
  const pixels = new Uint32Array(data.slice().buffer).map((pixel) => (pixel === 0xffffffff ? 0 : pixel));
  return { width, height, data: new Uint8Array(pixels.buffer) };
}
