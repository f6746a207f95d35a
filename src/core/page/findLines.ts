import { labelComponents, labelRuns } from '../raster/label';
import type { Point, TextBox } from '../space';
import { mean, sum } from '../statistics';
import { cellsOf, type LabelMap, textHeightAt } from './labelMap';
import { TEXT_BAND, TEXT_TRIM } from './labels';
import { angleBetween, placeIn, pointIn } from './textBox';

/** The levels at which a band is cut out, each tried where the one before leaves two lines joined. */
const LEVELS = [110, 170, 215, 240];
/** A band that is this many times as thick as one line's holds more. */
const JOINED_THICKNESS = 1.5;
/** From this length, in heights, a band's own shape gives its direction better than the labeller does. */
const LONG_LINE = 3;
/** One character that is within so many degrees of level or upright is so. A longer line must be nearer. */
const SQUARE_DEGREES = 20;
/** In squares of the text's height. The band of a lone digit covers 0.3. */
const LEAST_AREA = 0.1;

function cellGroups(runs: Int32Array, labels: Int32Array, count: number, width: number): number[][] {
  const groups = Array.from({ length: count }, (): number[] => []);
  for (const [index, label] of labels.entries()) {
    for (let x = runs[3 * index + 1]; x < runs[3 * index + 2]; x++) groups[label].push(runs[3 * index] * width + x);
  }
  return groups;
}

function regroup(cells: readonly number[], width: number): number[][] {
  const triples: number[] = [];
  for (const [index, cell] of cells.entries()) {
    if (cells[index - 1] === cell - 1 && cell % width > 0) triples[triples.length - 1]++;
    else triples.push(Math.floor(cell / width), cell % width, (cell % width) + 1);
  }
  const { runs, labels, count } = labelRuns(Int32Array.from(triples), 4);
  return cellGroups(runs, labels, count, width);
}

/** Of the two directions along a line, the one nearer to `near`. */
function sideOf(angle: number, near: number): number {
  return angleBetween(angle, near) <= 90 ? angle : angle + (angle > 0 ? -180 : 180);
}

/** The direction of the longest axis, on the side of `near`. */
function principalAngle(points: readonly Point[], centre: Point, near: number): number {
  const [dxs, dys] = [points.map(({ x }) => x - centre.x), points.map(({ y }) => centre.y - y)];
  const moment = (a: number[], b: number[]): number => sum(a.map((one, i) => one * b[i]));
  return sideOf((Math.atan2(2 * moment(dxs, dys), moment(dxs, dxs) - moment(dys, dys)) * 90) / Math.PI, near);
}

/** A line of text as the labeller sees it. */
export interface Band {
  box: TextBox;
  /** The centres of its cells. */
  points: Point[];
}

/** The box that a line would have if it ran at that angle. */
export function boxAtAngle({ box, points }: Band, angle: number, cell: number): TextBox {
  const rough = { ...box, angle };
  const alongs = points.map((point) => placeIn(rough, point).along).sort((a, b) => a - b);
  const [first, last] = [alongs[0], alongs[alongs.length - 1]];
  return { ...rough, centre: pointIn(rough, (first + last) / 2), length: last - first + cell + TEXT_TRIM * box.height };
}

function fitBand(map: LabelMap, cells: readonly number[]): Band & { thickness: number } {
  const points = cells.map((cell) => ({
    x: map.origin.x + map.cell * ((cell % map.width) + 0.5),
    y: map.origin.y + map.cell * (Math.floor(cell / map.width) + 0.5),
  }));
  const weights = cells.map((cell) => map.planes.text[cell]);
  const average = (values: number[]): number => sum(values.map((value, i) => value * weights[i])) / sum(weights);
  const centre = { x: average(points.map(({ x }) => x)), y: average(points.map(({ y }) => y)) };
  const height = average(cells.map((cell) => textHeightAt(map, cell)));
  const [cos, sin, , cos2, sin2] = map.measures.map((measure) => average(cells.map((cell) => measure[cell])));
  const said = sideOf((Math.atan2(sin2, cos2) * 90) / Math.PI, (Math.atan2(sin, cos) * 180) / Math.PI);
  const length = (cells.length * map.cell ** 2) / (TEXT_BAND * height);
  const shaped = principalAngle(points, centre, said);
  const isLong = length > LONG_LINE * height && angleBetween(shaped, said) < SQUARE_DEGREES;
  const measured = isLong ? shaped : said;
  const square = 90 * Math.round(measured / 90);
  const angle =
    Math.abs(measured - square) < (isLong ? (SQUARE_DEGREES * height) / length : SQUARE_DEGREES) ? square : measured;
  const rough = { centre, angle, height, length };
  const thickness = Math.sqrt(12 * mean(points.map((point) => placeIn(rough, point).down ** 2)));
  return { box: boxAtAngle({ box: rough, points }, angle, map.cell), points, thickness };
}

function linesIn(map: LabelMap, cells: number[], level: number): Band[] {
  const band = fitBand(map, cells);
  const { box, thickness } = band;
  if (cells.length * map.cell ** 2 < LEAST_AREA * box.height ** 2) return [];
  if (thickness < JOINED_THICKNESS * TEXT_BAND * box.height || level === LEVELS.length - 1) return [band];
  const surer = regroup(
    cells.filter((cell) => map.planes.text[cell] >= LEVELS[level + 1]),
    map.width,
  );
  const parts = surer.flatMap((part) => linesIn(map, part, level + 1));
  return parts.length > 1 ? parts : [band];
}

/** The lines of text that the labeller sees, each with a box as high as its capitals. */
export function findLines(map: LabelMap): Band[] {
  const { runs, labels, count } = labelComponents(cellsOf(map, 'text', LEVELS[0]), { connectivity: 4 });
  return cellGroups(runs, labels, count, map.width).flatMap((cells) => linesIn(map, cells, 0));
}
