import { InputError } from '../../inputError';
import { calibrate, shortestValue } from '../axis';
import type { AgeModel, ProjectDocument } from '../document';

/** The ticks of an even axis lie this close to their places, even on a warped scan. */
const EVEN_PX = 3;

/** Null takes the age column out of the table. */
export function setAges(document: ProjectDocument, ages: AgeModel | null): void {
  if (ages) document.ages = ages;
  else delete document.ages;
}

export function renameAges(document: ProjectDocument, name: string): void {
  if (document.ages) document.ages.name = name.trim();
}

/** Makes another printed axis the age column. An even one goes on to the ends of the frame, and an uneven one does not. */
export function takeAgeAxis(document: ProjectDocument, index: number): void {
  const other = document.detection.depthAxes.at(index)?.axis;
  const [depth, age] = [document.depthAxis, other].map((axis) => axis && calibrate(axis));
  if (!other || !depth || !age) throw new InputError('Both axes need two marks with values.');
  const marks = other.marks.filter(({ value }) => value !== null).sort((a, b) => a.px - b.px);
  const straight = calibrate({ log: false, marks: [marks[0], marks[marks.length - 1]] });
  const isEven =
    !other.log && marks.every(({ px, value }) => Math.abs((straight?.toPixel(value ?? NaN) ?? NaN) - px) <= EVEN_PX);
  const { top = Infinity, bottom = -Infinity } = (isEven && document.frame) || {};
  const [first, last] = [Math.min(top, marks[0].px), Math.max(bottom, marks[marks.length - 1].px)];
  // Between two points the ages run straight, so a logarithmic axis needs one in every few rows.
  const rows = other.log || document.depthAxis.log ? Math.floor((last - first) / EVEN_PX) : 0;
  const between = [
    ...document.depthAxis.marks.map(({ px }) => px),
    ...Array.from({ length: rows }, (_, row) => first + row * EVEN_PX),
  ];
  const places = new Set([
    first,
    last,
    ...marks.map(({ px }) => px),
    ...between.filter((px) => px > first && px < last),
  ]);
  const points = [...places].map((px) => ({ depth: shortestValue(px, depth), age: shortestValue(px, age) }));
  points.sort((a, b) => a.depth - b.depth);
  document.ages = { name: other.name, points: points.filter(({ depth }, at) => depth !== points[at - 1]?.depth) };
}
