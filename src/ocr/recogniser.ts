import { env, InferenceSession, Tensor } from 'onnxruntime-web/wasm';
import { textMargin } from '../core/page/cropText';
import type { TextRequest } from '../core/page/textReader';
import type { RgbaImage } from '../core/raster/image';
import { clamp } from '../core/space';
import { decode, makeAlphabet } from './decode';
import type { Recogniser } from './readerPool';
import type { RecogniserFiles } from './recogniserFiles';

const INPUT_HEIGHT = 48;
/** The model reads one step for this many pixels of width. */
const STEP_WIDTH = 8;
const MIN_STEPS = 4;
/** Time grows with the width, and the model reads condensed letters as well as wide ones. Points and commas need room. */
const SQUEEZE: Record<TextRequest['alphabet'], number> = { text: 0.8, number: 1 };

/** `place` counts pixels, and may lie between two of a row. */
function greenAt(data: RgbaImage['data'], place: number): number {
  const before = data[4 * Math.floor(place) + 1];
  return before + (place - Math.floor(place)) * (data[4 * Math.ceil(place) + 1] - before);
}

/** The crop at the model's height, from -1 (black) to 1, in three equal channels, and padded with paper. */
function toTensor({ width, height, data }: RgbaImage, inked: number, padded: number): Tensor {
  const size = INPUT_HEIGHT * padded;
  const input = new Float32Array(3 * size).fill(1, 0, size);
  for (let row = 0; row < INPUT_HEIGHT; row++) {
    const y = clamp(((row + 0.5) * height) / INPUT_HEIGHT - 0.5, 0, height - 1);
    const above = Math.floor(y) * width;
    const below = Math.ceil(y) * width;
    for (let column = 0; column < inked; column++) {
      const x = clamp(((column + 0.5) * width) / inked - 0.5, 0, width - 1);
      const upper = greenAt(data, above + x);
      const tone = upper + (y - Math.floor(y)) * (greenAt(data, below + x) - upper);
      input[row * padded + ((padded - inked) >> 1) + column] = tone / 127.5 - 1;
    }
  }
  input.copyWithin(size, 0, size).copyWithin(2 * size, 0, size);
  return new Tensor('float32', input, [1, 3, INPUT_HEIGHT, padded]);
}

/** The recogniser of PaddleOCR's PP-OCRv4 (Du et al. 2020, and later versions). */
export async function startRecogniser({ runtime, model, keys: keyFile }: RecogniserFiles): Promise<Recogniser> {
  env.wasm.wasmBinary = runtime;
  // Threads need response headers that a plain static host does not send.
  env.wasm.numThreads = 1;
  // Optimising the graph doubles the time to start, which the lines of one diagram do not win back.
  const session = await InferenceSession.create(model, {
    logSeverityLevel: 3,
    graphOptimizationLevel: 'disabled',
  });
  const keys = new TextDecoder().decode(keyFile);
  const alphabets = { text: makeAlphabet(keys, 'text'), number: makeAlphabet(keys, 'number') };

  return async ({ crop, box, alphabet }) => {
    const inked = Math.ceil((SQUEEZE[alphabet] * crop.width * INPUT_HEIGHT) / crop.height);
    const padded = STEP_WIDTH * Math.max(MIN_STEPS, Math.ceil(inked / STEP_WIDTH));
    const outputs = await session.run({ [session.inputNames[0]]: toTensor(crop, inked, padded) });
    const { data, dims } = outputs[session.outputNames[0]];
    const read = decode(data as Float32Array, dims[1], alphabets[alphabet]);
    const stretch = (padded / inked) * (1 + (2 * textMargin(box)) / box.length);
    return { ...read, positions: read.positions.map((position) => clamp(0.5 + (position - 0.5) * stretch, 0, 1)) };
  };
}
