import type { RgbaImage } from '../../../core/raster/image';
import type { Size } from '../../../core/space';
import { checkImageSize } from '../limits';
import type { Pages } from '../pages';
import { type Directory, readDirectories } from './directory';
import { readLayout } from './layout';
import { readPixels } from './pixels';

/**
 * A fax has 204 × 98 or 204 × 391 pixels to the inch. Repeating whole rows or columns brings that near to square
 * without blurring an edge, and the axes take up the rest. A ratio beyond this is a mistake in the header.
 */
const MAX_REPEAT = 4;
/** The values of `orientation` for which the file's columns, and its rows, run backwards. From 5 on they are swapped. */
const BACKWARDS = { columns: [2, 3, 7, 8], rows: [3, 4, 6, 7] };

/** For each place along one side, the index of the pixel in the file that it shows. */
function sourceSteps(count: number, stride: number, repeat: number, backwards: boolean): Int32Array {
  const steps = Int32Array.from({ length: count * repeat }, (_, i) => Math.floor(i / repeat) * stride);
  return backwards ? steps.reverse() : steps;
}

export function upright(pixels: Int32Array, { width, height }: Size, directory: Directory): RgbaImage {
  const orientation = directory.one('orientation', 1);
  const aspect = directory.one('xResolution', NaN) / directory.one('yResolution', NaN);
  const [repeatX, repeatY] = [1 / aspect, aspect].map(Math.round).map((n) => (n > 1 && n <= MAX_REPEAT ? n : 1));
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

export function openTiff(bytes: Uint8Array): Pages {
  const directories = readDirectories(bytes);
  return {
    count: directories.length,
    async decode({ page }) {
      const directory = directories[page - 1];
      const layout = readLayout(bytes, directory);
      return { ...upright(await readPixels(directory, layout), layout, directory), dpi: null };
    },
  };
}
