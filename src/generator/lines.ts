import { cropLine } from '../core/page/cropLine';
import { pointIn } from '../core/page/textBox';
import { IDENTITY } from '../core/raster/planeMap';
import { invertGrey, toGrey } from '../core/raster/grey';
import type { GreyImage } from '../core/raster/image';
import { resampleGrey } from '../core/raster/resample';
import type { TextBox } from '../core/space';
import { Dice } from './dice';
import { chooseMedium, damage } from './paint/damage';
import { chooseTypeface, type FontSet, type Typeface } from './paint/fonts';
import { mapTextBox, paint } from './paint/paint';
import { Sketch, type XY } from './paint/sketch';
import { anyText } from './words';

export interface TrainingLine {
  text: string;
  crop: GreyImage;
}

const LINES_PER_SHEET = 10;

/** What lies around a line in a diagram: ticks, rules, brackets and the next label. */
function clutter(sketch: Sketch, dice: Dice, box: TextBox, face: Typeface): void {
  const { length, height, angle } = box;
  const at = (along: number, down: number): XY => {
    const { x, y } = pointIn(box, along, down * height);
    return [x, y];
  };
  const pen = { colour: '#000', width: height * dice.between(0.05, 0.16) };
  for (const side of [-1, 1]) {
    const end = side * (length / 2 + height * dice.between(0.1, 0.6));
    const kind = dice.weighted({ none: 12, tick: 2, rule: 2, label: 1.5, overprint: 0.5 });
    const down = dice.between(-0.5, 0.5);
    if (kind === 'tick') sketch.line(null, [at(end, down), at(end + side * height, down + dice.pick([0, 1, -1]))], pen);
    if (kind === 'rule') sketch.line(null, [at(end - down * height, -1), at(end + down * height, 1)], pen);
    if (kind === 'label') {
      const placing = { angle, along: side < 0 ? 1 : 0 };
      sketch.text(String(dice.whole(0, 99)), at(end + side * 0.15 * height, 0), face, placing);
    }
    // The zero of the next panel often stands on the last label of this one.
    if (kind === 'overprint')
      sketch.text('0', at(side * (length / 2 + dice.between(0, 0.3) * height), 0), face, { angle, along: 0.5 });
  }
  const down = dice.pick([-1, 1]) * dice.between(0.65, 1);
  if (dice.chance(0.08)) sketch.line(null, [at(-length / 2, down), at(length / 2, down)], pen);
  const along = dice.between(-0.5, 0.5) * length;
  if (length > 5 * height && dice.chance(0.04)) sketch.line(null, [at(along - height, 1), at(along + height, -1)], pen);
  // Zone lines cross names that stand inside their panels.
  if (length > 3 * height && dice.chance(0.05))
    sketch.line(null, [at(-along, 1.5), at(-along, -1.5)], { ...pen, dash: dice.pick([[], [height / 2, height / 4]]) });
}

/** As far off as the labeller's boxes are. */
function jittered(dice: Dice, box: TextBox): TextBox {
  const { length, height, angle } = box;
  const [before, after] = [0, 1].map(() => 0.04 * height + 0.17 * height * dice.normal());
  return {
    centre: pointIn(box, (after - before) / 2, 0.085 * height * dice.normal()),
    length: Math.max(height / 3, length + before + after),
    height: height * Math.exp(0.11 * dice.normal()),
    angle: angle + dice.normal() * Math.min(2.5, (7 * height) / length),
  };
}

/** A few lines in one typeface, printed close together, damaged and cut out again as the product cuts them. */
export async function drawLines(seed: number, fonts: FontSet): Promise<TrainingLine[]> {
  const dice = new Dice(seed);
  const height = dice.chance(0.45) ? dice.size(4.4, 9) : dice.size(8, 19);
  const face = chooseTypeface(dice, fonts, height);
  const angle = dice.pick([0, 0, 90, 45, dice.between(25, 70)]);
  const pitch = height * dice.pick([dice.between(1.05, 1.6), dice.between(1.5, 2.2), 2.4]);
  const colour = dice.pick(['#000', '#000', '#000', '#444']);
  const sketch = new Sketch();
  const lines = Array.from({ length: LINES_PER_SHEET }, (_, index) => {
    const text = anyText(dice);
    const slant = Math.sin((angle * Math.PI) / 180);
    const at: XY = angle ? [(index * pitch) / slant, 0] : [dice.between(0, height), index * pitch];
    const printed = dice.chance(0.4) ? text.replace(/(^|[ e])-(?=\d)/, '$1−') : text;
    const box = sketch.text(printed, at, face, { angle, colour });
    clutter(sketch, dice, box, face);
    return { text, box };
  });
  const { left, top, right, bottom } = sketch.bounds();
  const map = { ...IDENTITY, dx: height - left + dice.next(), dy: height - top + dice.next() };
  const size = { width: Math.ceil(right - left + 2 * height), height: Math.ceil(bottom - top + 2 * height) };
  const picture = await damage(paint(sketch, map, size), dice, chooseMedium(dice, height), height);
  let darkness = invertGrey(toGrey(picture));
  // Straightening a page softens it.
  if (dice.chance(0.3))
    darkness = resampleGrey(darkness, { ...IDENTITY, dx: dice.normal() / 4, dy: dice.normal() / 4 }, size);
  return lines.map(({ text, box }) => ({ text, crop: cropLine(darkness, jittered(dice, mapTextBox(map, box))) }));
}
