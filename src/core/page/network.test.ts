import { expect, test } from 'vitest';
import { loadAsset } from '../../formats/bytes/assets';
import { seededRandom } from '../../generator/random';
import { Network } from './network';

const layer = (channels, more = {}) => ({
  channels,
  kernel: [3, 3],
  stride: [1, 1],
  padding: [1, 1],
  dilation: 1,
  onto: null,
  shift: 8,
  ...more,
});
const LAYERS = [
  layer(8, { kernel: [4, 4], stride: [2, 2] }),
  layer(16, { stride: [2, 2] }),
  layer(16, { onto: 1 }),
  layer(16, { onto: 2 }),
  layer(16, { padding: [2, 2], dilation: 2, onto: 3 }),
  layer(8, { onto: 0 }),
  layer(8, { kernel: [1, 1], padding: [0, 0] }),
];

/** Weights are by output channel, row, column and input channel. */
function fileOf(parts) {
  const header = new TextEncoder().encode(JSON.stringify(LAYERS).padEnd(1020));
  const body = parts.flatMap(({ biases, weights }) => {
    const packed = [];
    for (let group = 0; group < biases.length; group += 8)
      for (let pair = 0; pair < weights[0].length; pair += 2)
        for (const own of weights.slice(group, group + 8)) packed.push(own[pair], own[pair + 1]);
    return [...new Uint8Array(Int32Array.from(biases).buffer), ...new Uint8Array(Int16Array.from(packed).buffer)];
  });
  return Uint8Array.from([...new Uint8Array(Uint32Array.of(header.length).buffer), ...header, ...body]);
}

function runNaively(parts, picture) {
  const results = [];
  let input = picture;
  for (const [index, { kernel, stride, padding, dilation, shift, onto }] of LAYERS.entries()) {
    const size = (length, way) =>
      Math.floor((length + 2 * padding[way] - dilation * (kernel[way] - 1) - 1) / stride[way]) + 1;
    const from = input;
    const at = (y, x) =>
      parts[index].weights.map((weights, channel) => {
        let [total, next] = [parts[index].biases[channel], 0];
        for (let v = 0; v < kernel[0]; v++)
          for (let u = 0; u < kernel[1]; u++)
            for (const c of from[0][0].keys())
              total +=
                weights[next++] *
                (from[y * stride[0] + v * dilation - padding[0]]?.[x * stride[1] + u * dilation - padding[1]]?.[c] ??
                  0);
        return Math.max(index < LAYERS.length - 1 ? 0 : -Infinity, total >> shift);
      });
    const own = Array.from({ length: size(from.length, 0) }, (_, y) =>
      Array.from({ length: size(from[0].length, 1) }, (__, x) => at(y, x)),
    );
    const halving = onto === null ? 0 : Number(results[onto].length !== own.length);
    input =
      onto === null
        ? own
        : results[onto].map((row, y) =>
            row.map((pixel, x) => pixel.map((value, c) => value + own[y >> halving][x >> halving][c])),
          );
    results.push(input);
  }
  return input;
}

const kernel = await WebAssembly.compile(await loadAsset('kernel'));

function randomCase(seed, height) {
  const random = seededRandom(seed);
  const whole = (reach) => Math.round(reach * (2 * random() - 1));
  const parts = LAYERS.map(({ channels, kernel }, index) => ({
    biases: Array.from({ length: channels }, () => whole(5000)),
    weights: Array.from({ length: channels }, () =>
      Array.from({ length: kernel[0] * kernel[1] * (LAYERS[index - 1]?.channels ?? 1) }, () => whole(60)),
    ),
  }));
  // The kernel takes a short cut where a row repeats itself, as it does here but for its start and a few specks.
  const width = 4 * (26 + seed);
  const level = (x, y) => (x < 12 || random() < 0.002 ? Math.abs(whole(255)) : 40 * (y % 3));
  const rows = Array.from({ length: height }, (_, y) => Array.from({ length: width }, (__, x) => level(x, y)));
  return { parts, rows, width, network: new Network(kernel, fileOf(parts)) };
}

const rowsGoing = (direction, height) =>
  Array.from({ length: height }, (_, y) => (direction === 'down' ? y : height - 1 - y));

test.each([1, 2, 3])('a network gives exactly what plain loops give, from either end (seed %i)', (seed) => {
  const { parts, rows, width, network } = randomCase(seed, 12);
  const expected = runNaively(
    parts,
    rows.map((row) => row.map((level) => [level])),
  );
  expect(new Set(expected.flat(2)).size).toBeGreaterThan(50);
  for (const direction of ['down', 'up']) {
    const scores = network.run({ width, height: rows.length, row: (y) => rows[y] }, direction);
    for (const y of rowsGoing(direction, expected.length)) expect([...scores.row(y)]).toEqual(expected[y].flat());
  }
});

test.each(['down', 'up'])(
  'going %s a tall picture, a network takes each row once, and gives what any order gives',
  (direction) => {
    const { rows, width, network } = randomCase(4, 240);
    const taken = [];
    const picture = { width, height: rows.length, row: (y) => (taken.push(y), rows[y]) };
    const inOrder = network.run(picture, direction);
    const given = new Map(rowsGoing(direction, inOrder.height).map((y) => [y, inOrder.row(y).slice()]));
    expect(taken).toEqual(rowsGoing(direction, rows.length));
    const anyOrder = network.run(picture, direction);
    for (const y of [60, 3, 119, 59, 0, 61]) expect(anyOrder.row(y)).toEqual(given.get(y));
  },
);
