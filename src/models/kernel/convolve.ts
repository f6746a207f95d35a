// AssemblyScript. `npm run kernel` compiles it to ../kernel.wasm, which src/core/page/network.ts calls.
// All numbers are 16-bit integers, with a pixel's channels side by side, so every machine gives the same result.

function finish(to: usize, low: v128, high: v128, shift: i32, floor: v128): void {
  v128.store(to, i16x8.max_s(floor, i16x8.narrow_i32x4_s(i32x4.shr_s(low, shift), i32x4.shr_s(high, shift))));
}

/** Whether the `length` bytes at `offset` from each tap are the same as those `back` bytes before them. */
function repeats(taps: usize, tapCount: usize, offset: usize, length: usize, back: usize): bool {
  for (let tap: usize = 0; tap < tapCount; tap++) {
    const start = load<usize>(taps + 4 * tap) + offset;
    for (let at = start; at < start + length; at += 16) {
      if (v128.any_true(v128.xor(v128.load(at), v128.load(at - back)))) return false;
    }
  }
  return true;
}

/**
 * One row of a convolution, four pixels by eight channels at a time, so it may write three pixels too many. Each of the
 * `tapCount` addresses at `taps` starts `run` bytes of the first pixel's input, and the next pixel's lies `step` further.
 */
export function convolveRow(
  taps: usize,
  tapCount: usize,
  run: usize,
  step: usize,
  biases: usize,
  channels: usize,
  shift: i32,
  least: i32,
  output: usize,
  width: usize,
): void {
  const floor = i16x8.splat(<i16>least);
  for (let x: usize = 0; x < width; x += 4) {
    // On bare paper, in a fill and along a level line, four pixels see just what the one before them saw.
    if (x > 0 && repeats(taps, tapCount, x * step, 3 * step + run, step)) {
      const first = output + 2 * x * channels;
      for (let to = first; to < first + 8 * channels; to += 16) v128.store(to, v128.load(to - 2 * channels));
      continue;
    }
    let weights = biases + 4 * channels;
    for (let channel: usize = 0; channel < channels; channel += 8) {
      let a0 = v128.load(biases + 4 * channel);
      let a1 = v128.load(biases + 4 * channel, 16);
      let b0 = a0;
      let b1 = a1;
      let c0 = a0;
      let c1 = a1;
      let d0 = a0;
      let d1 = a1;
      for (let tap: usize = 0; tap < tapCount; tap++) {
        let at = x * step + load<usize>(taps + 4 * tap);
        const end = at + run;
        do {
          const low = v128.load(weights);
          const high = v128.load(weights, 16);
          let pair = v128.load32_splat(at);
          a0 = i32x4.add(a0, i32x4.dot_i16x8_s(pair, low));
          a1 = i32x4.add(a1, i32x4.dot_i16x8_s(pair, high));
          pair = v128.load32_splat(at + step);
          b0 = i32x4.add(b0, i32x4.dot_i16x8_s(pair, low));
          b1 = i32x4.add(b1, i32x4.dot_i16x8_s(pair, high));
          pair = v128.load32_splat(at + 2 * step);
          c0 = i32x4.add(c0, i32x4.dot_i16x8_s(pair, low));
          c1 = i32x4.add(c1, i32x4.dot_i16x8_s(pair, high));
          pair = v128.load32_splat(at + 3 * step);
          d0 = i32x4.add(d0, i32x4.dot_i16x8_s(pair, low));
          d1 = i32x4.add(d1, i32x4.dot_i16x8_s(pair, high));
          weights += 32;
          at += 4;
        } while (at < end);
      }
      const to = output + 2 * (x * channels + channel);
      finish(to, a0, a1, shift, floor);
      finish(to + 2 * channels, b0, b1, shift, floor);
      finish(to + 4 * channels, c0, c1, shift, floor);
      finish(to + 6 * channels, d0, d1, shift, floor);
    }
  }
}

/** The sum of two rows, of `width` pixels. With `halving` 1, each pixel of `part` serves two. */
export function addRow(part: usize, halving: usize, base: usize, channels: usize, output: usize, width: usize): void {
  for (let x: usize = 0; x < width; x++) {
    const from = part + 2 * (x >> halving) * channels;
    const pixel = x * channels * 2;
    for (let at: usize = 0; at < 2 * channels; at += 16) {
      v128.store(output + pixel + at, i16x8.add_sat_s(v128.load(base + pixel + at), v128.load(from + at)));
    }
  }
}
