import type { RgbaImage } from '../../../core/raster/image';
import type { Size } from '../../../core/space';
import { checkImageSize } from './limits';

/** The orientations for which the file's columns, and its rows, run backwards. From 5 on they are swapped. */
const BACKWARDS = { columns: [2, 3, 7, 8], rows: [3, 4, 6, 7] };

/** For each place along one side, the index of the pixel in the file that it shows. */
function sourceSteps(count: number, stride: number, repeat: number, backwards: boolean): Int32Array {
  const steps = Int32Array.from({ length: count * repeat }, (_, i) => Math.floor(i / repeat) * stride);
  return backwards ? steps.reverse() : steps;
}

/** Turns pixels by an orientation of TIFF and EXIF, and repeats each of the file's columns and rows. */
export function turnUpright(
  pixels: Int32Array,
  { width, height }: Size,
  orientation: number,
  [repeatX, repeatY] = [1, 1],
): RgbaImage {
  if (orientation <= 1 && repeatX * repeatY === 1) return { width, height, data: new Uint8Array(pixels.buffer) };
  checkImageSize({ width: width * repeatX, height: height * repeatY });
  const columns = sourceSteps(width, 1, repeatX, BACKWARDS.columns.includes(orientation));
  const rows = sourceSteps(height, width, repeatY, BACKWARDS.rows.includes(orientation));
  const [across, down] = orientation >= 5 && orientation <= 8 ? [rows, columns] : [columns, rows];
  const turned = new Int32Array(across.length * down.length);
  let at = 0;
  for (const start of down) for (const step of across) turned[at++] = pixels[start + step];
  return { width: across.length, height: down.length, data: new Uint8Array(turned.buffer) };
}
