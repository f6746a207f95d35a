import { expect, test } from 'vitest';
import { Sketch } from '../../testing/testPictures';
import { NO_TRANSFORM } from '../document/document';
import { workingPicture } from '../document/transform';
import { runToEnd } from '../job';
import { sum } from '../statistics';
import type { RgbaImage } from './image';

const rotateImage = (image: RgbaImage, rotation: number) => workingPicture(image, { ...NO_TRANSFORM, rotation });

test('a quarter turn counter-clockwise takes the top right corner to the top left', () => {
  const turned = runToEnd(rotateImage(new Sketch(5, 5).fill(4, 0, 5, 1), 90));
  expect(turned.data).toEqual(new Sketch(5, 5).fill(0, 0, 1, 1).data);
});

test('a slight turn keeps the amount of ink', () => {
  const { data } = runToEnd(rotateImage(new Sketch(60, 60).fill(29, 10, 31, 50), 3));
  expect(sum(data.map((value) => 255 - value)) / (3 * 255)).toBeCloseTo(80, 0);
});

test('tinted paper gains no white corners', () => {
  const paper = new Sketch(20, 12, [230, 220, 190]);
  expect(runToEnd(rotateImage(paper, 10)).data).toEqual(paper.data);
});

test('no thin line is lost in a reduced picture', () => {
  for (const x of [20, 21, 22, 23]) {
    const { data } = runToEnd(
      workingPicture(new Sketch(40, 40).fill(x, 0, x + 1, 40), { ...NO_TRANSFORM, scale: 0.25 }),
    );
    expect(sum(data.map((value) => 255 - value)) / (3 * 255)).toBeCloseTo(40 / 16, 1);
  }
});
