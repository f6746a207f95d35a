import fc from 'fast-check';
import { emptyMask, type Mask } from './image';
import { diskElement, type StructuringElement } from './morphology';

const upTo = (max: number): fc.Arbitrary<number> => fc.noBias(fc.nat(max));

/** Rectangles that each flip what is under them, which makes nested holes, thin walls and corners that just touch. */
export const anyShapes: fc.Arbitrary<Mask> = fc
  .tuple(upTo(23), upTo(23), fc.array(fc.tuple(upTo(7), upTo(7), upTo(16), upTo(16)), { maxLength: 9 }))
  .map(([right, bottom, rectangles]) => {
    const mask = emptyMask({ width: right + 1, height: bottom + 1 });
    for (const [left, top, across, down] of rectangles) {
      for (let y = top; y <= Math.min(top + down, bottom); y++) {
        for (let x = left; x <= Math.min(left + across, right); x++) mask.bits[y * mask.width + x] ^= 1;
      }
    }
    return mask;
  });

export const anyElement: fc.Arbitrary<StructuringElement> = fc.oneof(
  fc.constantFrom(0, 1, 1, 2, 2, 3, 12).map(diskElement),
  fc
    .array(fc.constantFrom(1, 3, 5, 9), { minLength: 1, maxLength: 3 })
    .map((upper) => [...upper, ...upper.slice(0, -1).reverse()]),
);

export function naiveNot(mask: Mask): Mask {
  return { ...mask, bits: mask.bits.map((bit) => 1 - bit) };
}

export function naiveDilate(mask: Mask, element: StructuringElement): Mask {
  const { width, height } = mask;
  const bits = mask.bits.map((_, at) => {
    const x = at % width;
    const reaches = (rowWidth: number, row: number): boolean => {
      const y = Math.floor(at / width) + row - (element.length >> 1);
      const [start, end] = [Math.max(0, x - (rowWidth >> 1)), Math.min(width, x + (rowWidth >> 1) + 1)];
      return y >= 0 && y < height && mask.bits.subarray(y * width + start, y * width + end).includes(1);
    };
    return Number(element.some(reaches));
  });
  return { width, height, bits };
}

export function naiveErode(mask: Mask, element: StructuringElement): Mask {
  return naiveNot(naiveDilate(naiveNot(mask), element));
}
