import type { Job } from '../../src/core/job';
import { labelComponents } from '../../src/core/raster/label';
import type { Box, Size } from '../../src/core/space';
import { bitmapOf } from './bitmap';
import { type SelectionSource, sourceInk, type Template, templateScores } from './cleanSource';
import { type TaskContext, transfer } from './task';

/** A see-through picture to lay over a box of the diagram. */
export interface Veil {
  bitmap: ImageBitmap;
  box: Box;
}

/** Larger pictures get a reduced veil, to stay within what every browser can draw. */
const MOST_PIXELS = 2 ** 24;
const ROWS_PER_STEP = 256;
/** From Paul Tol's colour-blind-safe "muted" and "vibrant" sets, without the blues of a selection. */
const PART_COLOURS = [0xcc6677, 0x117733, 0xddcc77, 0x882255, 0x44aa99, 0xee7733, 0xaa4499, 0x999933];
const MATCH_COLOUR = 0xd55e00;

class VeilPainter {
  private readonly factor: number;
  private readonly image: ImageData;

  constructor({ width, height }: Size) {
    this.factor = Math.ceil(Math.sqrt((width * height) / MOST_PIXELS));
    this.image = new ImageData(Math.ceil(width / this.factor), Math.ceil(height / this.factor));
  }

  /** Of the pixels that fall together the most opaque shows, so that reducing loses no speck and no peak. */
  set(x: number, y: number, colour: number, alpha: number): void {
    const { data, width } = this.image;
    const at = 4 * (Math.floor(y / this.factor) * width + Math.floor(x / this.factor));
    if (alpha <= data[at + 3]) return;
    data[at] = colour >> 16;
    data[at + 1] = (colour >> 8) & 255;
    data[at + 2] = colour & 255;
    data[at + 3] = alpha;
  }

  finish(): Veil {
    const { image, factor } = this;
    const bitmap = bitmapOf(image);
    return transfer({ bitmap, box: { left: 0, top: 0, right: factor * image.width, bottom: factor * image.height } }, [
      bitmap,
    ]);
  }
}

/** Each connected feature in a colour of its own. */
export function* partColours(context: TaskContext, source: SelectionSource): Job<Veil> {
  const mask = yield* sourceInk(context, source);
  const { runs, labels } = labelComponents(mask);
  const veil = new VeilPainter(mask);
  for (let run = 0; run < labels.length; run++) {
    if (run % ROWS_PER_STEP ** 2 === 0) yield { stage: 'Colouring the features', done: run / labels.length };
    const colour = PART_COLOURS[labels[run] % PART_COLOURS.length];
    for (let x = runs[3 * run + 1]; x < runs[3 * run + 2]; x++) veil.set(x, runs[3 * run], colour, 255);
  }
  return veil.finish();
}

/** The better the template fits, the redder. */
export function* matchMap(context: TaskContext, template: Template): Job<Veil> {
  const scores = yield* templateScores(context, template);
  const { width, height, data } = scores;
  const veil = new VeilPainter(scores);
  for (let y = 0; y < height; y++) {
    if (y % ROWS_PER_STEP === 0) yield { stage: 'Drawing the correlation map', done: y / height };
    for (let x = 0; x < width; x++) veil.set(x, y, MATCH_COLOUR, 2.55 * data[y * width + x]);
  }
  return veil.finish();
}
