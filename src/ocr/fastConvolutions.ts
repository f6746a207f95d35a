import { type OnnxNode, replaceNodes, type Weights } from './onnxNodes';

/** The runtime has fast code for depthwise convolutions of 3 × 3 only. The model's others are of this side. */
const SIDE = 5;
const PAD = (SIDE - 1) / 2;
/** Tensors are indexed by line, channel, row and column. */
const AXIS = { row: 2, column: 3 };
/** A slice that ends here runs to the end. */
const FAR_END = 2 ** 31 - 1;

/** For each channel, the matrix that takes the rows of its shifted copies, one copy under the other, to the result's. */
function bandMatrices({ shape: [channels], values: kernels }: Weights, rows: number, stride: number): Weights {
  const resultRows = Math.ceil(rows / stride);
  const values = new Float32Array(channels * resultRows * SIDE * rows);
  for (let channel = 0; channel < channels; channel++) {
    for (let row = 0; row < resultRows; row++) {
      for (let tap = 0; tap < SIDE * SIDE; tap++) {
        const from = row * stride + Math.floor(tap / SIDE) - PAD;
        if (from < 0 || from >= rows) continue;
        values[((channel * resultRows + row) * SIDE + (tap % SIDE)) * rows + from] =
          kernels[channel * SIDE * SIDE + tap];
      }
    }
  }
  return { shape: [channels, resultRows, SIDE * rows], values };
}

function asProduct(input: string, output: string, matrices: Weights, biases: Float32Array): OnnxNode[] {
  const name = (part: string | number): string => `${output}/${part}`;
  const step = (
    operator: string,
    inputs: string[],
    part: string | number,
    attributes?: OnnxNode['attributes'],
  ): OnnxNode => ({
    operator,
    inputs,
    output: name(part),
    attributes,
  });
  const shifts = Array.from({ length: SIDE }, (_, shift) => shift);
  return [
    step('Constant', [], 'matrices', { value: matrices }),
    step('Constant', [], 'biases', { value: { shape: [biases.length, 1, 1], values: biases } }),
    step('Pad', [input], 'padded', { pads: [0, 0, 0, PAD, 0, 0, 0, PAD] }),
    ...shifts.map((shift) =>
      step('Slice', [name('padded')], shift, {
        axes: [AXIS.column],
        starts: [shift],
        ends: [shift - 2 * PAD || FAR_END],
      }),
    ),
    step('Concat', shifts.map(name), 'copies', { axis: AXIS.row }),
    step('MatMul', [name('matrices'), name('copies')], 'product'),
    { operator: 'Add', inputs: [name('product'), name('biases')], output },
  ];
}

/**
 * The same model, with its large depthwise convolutions as matrix products, which the runtime does with SIMD. They
 * took two fifths of its time. This pays because a line of text is only a few rows high by the time it reaches them.
 * The model's convolutions must form one chain, and its operators be those of ONNX's set 9.
 */
export function withFastConvolutions(model: Uint8Array, inputRows: number): Uint8Array {
  let rowsLeft = inputRows;
  return replaceNodes(model, (node, earlier) => {
    if (node.operator !== 'Conv') return null;
    const [stride = 1] = node.numbers('strides');
    const rows = rowsLeft;
    rowsLeft = Math.ceil(rows / stride);
    if (node.numbers('kernel_shape')[0] !== SIDE) return null;
    const [input, kernels, biases] = node.inputs;
    const matrices = bandMatrices(earlier[kernels].weights(), rows, stride);
    return asProduct(input, node.output, matrices, earlier[biases].weights().values);
  });
}
