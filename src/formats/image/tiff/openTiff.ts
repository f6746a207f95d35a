import type { RgbaImage } from '../../../core/raster/image';
import type { Size } from '../../../core/space';
import type { Pages } from '../common/pages';
import { type Directory, readDirectories } from '../common/tiffDirectory';
import { turnUpright } from '../common/upright';
import { readLayout } from './layout';
import { readPixels } from './pixels';

/**
 * A fax has 204 × 98 or 204 × 391 pixels to the inch. Repeating whole rows or columns brings that near to square
 * without blurring an edge, and the axes take up the rest. A ratio beyond this is a mistake in the header.
 */
const MAX_REPEAT = 4;
const OLD_JPEG_COMPRESSION = 6;

export function upright(pixels: Int32Array, size: Size, directory: Directory): RgbaImage {
  const aspect = directory.one('xResolution', NaN) / directory.one('yResolution', NaN);
  const [repeatX, repeatY] = [1 / aspect, aspect].map(Math.round).map((n) => (n > 1 && n <= MAX_REPEAT ? n : 1));
  return turnUpright(pixels, size, directory.one('orientation', 1), [repeatX, repeatY]);
}

export function openTiff(bytes: Uint8Array): Pages {
  const directories = readDirectories(bytes);
  return {
    count: directories.length,
    async decode({ page }) {
      const directory = directories[page - 1];
      if (directory.one('compression', 1) === OLD_JPEG_COMPRESSION) {
        const { data, ...size } = await (await import('./jpegBlocks')).readOldJpeg(bytes, directory);
        return { ...upright(new Int32Array(data.slice().buffer), size, directory), dpi: null };
      }
      const layout = readLayout(bytes, directory);
      return { ...upright(await readPixels(directory, layout), layout, directory), dpi: null };
    },
  };
}
