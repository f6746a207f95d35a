import { ROLE_CODES } from '../../core/document/roles';
import type { Job } from '../../core/job';
import type { RgbaImage } from '../../core/raster/image';
import { paperAt } from '../../core/raster/paper';
import { encodePng } from '../image/encodePng';
import type { ExportFormat, ExportSource } from './format';

const ROWS_PER_STEP = 128;

/** The picture as the readers see it, with paper where the user removed ink. */
function* cleanedPicture({ pipeline, document }: ExportSource): Job<RgbaImage> {
  const picture = yield* pipeline.retouched(document);
  const { roles } = yield* pipeline.cleaned(document);
  if (!roles) return picture;
  const { paper } = yield* pipeline.ink(document);
  const { width, height } = picture;
  const data = picture.data.slice();
  const colour = new Float32Array(3);
  for (let y = 0; y < height; y++) {
    if (y % ROWS_PER_STEP === 0) yield { stage: 'Painting the cleaned picture', done: y / height };
    for (let x = 0, at = y * width; x < width; x++, at++) {
      if (roles.data[at] !== ROLE_CODES.erase && roles.data[at] !== ROLE_CODES.line) continue;
      paperAt(paper, x, y, colour);
      for (let channel = 0; channel < 3; channel++) data[4 * at + channel] = Math.min(255, Math.round(colour[channel]));
    }
  }
  return { width, height, data };
}

export const cleanedImage: ExportFormat = {
  id: 'image',
  label: 'Cleaned image',
  summary: 'The picture as PNG: cropped, straightened and without what you removed in the Clean step.',
  endings: ['cleaned.png', 'png'],
  options: [],
  needs: 'nothing',
  onePart: true,
  write: async (source) => encodePng(await source.run(cleanedPicture(source))),
  preview: async (source) => ({ type: 'image', image: await source.run(cleanedPicture(source)) }),
};
