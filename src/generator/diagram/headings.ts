import { pointIn } from '../../core/page/textBox';
import type { Span, TextBox } from '../../core/space';
import { finite } from '../../core/statistics';
import type { Dice } from '../dice';
import { textLength } from '../paint/lettering';
import { rectangle, type Sketch } from '../paint/sketch';
import { phrase } from '../words';
import { type Panel, xOf } from './panels';
import { grey, type Style, UNIT } from './style';

const LINE_PITCH = 1.5 * UNIT;

function wrap(name: string, most: number): string[] {
  const lines = [''];
  for (const word of name.split(' ')) {
    const last = lines[lines.length - 1];
    if (last && last.length + word.length >= most) lines.push(word);
    else lines[lines.length - 1] = `${last} ${word}`.trim();
  }
  return lines;
}

export interface Heading extends Span {
  text: string;
}

/** `clear` gives the nearest levels above and below the panels that their axes leave free. Returns each first line. */
export function drawHeadings(
  sketch: Sketch,
  dice: Dice,
  headings: readonly Heading[],
  clear: Span,
  style: Style,
): TextBox[] {
  const { place, angle, isCentred, wrapAt, gap, face } = style.names;
  const wrapped = headings.map(({ text }) => wrap(text, wrapAt));
  const isBelow = place === 'below' || (place === 'strip' && clear.start < -UNIT);
  // The names on the far side of a horizontal diagram read downwards, and so stand on their heads here.
  const level = isBelow && style.isHorizontal && dice.chance(0.8) ? 180 : 0;
  const depth = LINE_PITCH * Math.max(...wrapped.map(({ length }) => length)) + dice.between(2, 16);
  const strip = {
    fill: dice.pick(['#fff', grey(0.85), grey(0.85)]),
    pen:
      style.panel === 'ground' || dice.chance(0.15)
        ? undefined
        : { ...style.pen, width: style.pen.width * dice.pick([1, 1, 2]) },
  };
  const [nudge, raggedness] = [dice.between(0, 0.9) * UNIT, dice.chance(0.15) ? UNIT / 3 : 0];
  const stripTop = isBelow ? (clear.end > style.height + UNIT ? clear.end + 3 : style.height) : -depth;
  return headings.map(({ start, end }, index) => {
    const lines = wrapped[index];
    if (place === 'strip') {
      const box = { left: start, right: end, top: stripTop, bottom: stripTop + depth };
      sketch.shape(null, rectangle(box), { fill: strip.fill });
      if (strip.pen) sketch.outline('axis', box, strip.pen);
    }
    const boxes = lines.map((text, line) => {
      const offset = line - (lines.length - 1) / 2;
      if (angle === 0) {
        const free = isBelow
          ? clear.end + gap + (lines.length * LINE_PITCH) / 2
          : clear.start - gap - (lines.length * LINE_PITCH) / 2;
        const y = (place === 'strip' ? stripTop + depth / 2 : free) + (level ? -offset : offset) * LINE_PITCH;
        const along = isCentred || place === 'strip' || level ? 0.5 : 0;
        return sketch.text(text, [start + along * (end - start), y], face, { along, angle: level, isHeading: true });
      }
      const pitch = LINE_PITCH / Math.sin((angle * Math.PI) / 180);
      const x =
        (isCentred ? (start + end) / 2 : start + nudge + ((lines.length - 1) * Math.abs(pitch)) / 2) + offset * pitch;
      const y = clear.start - gap - (Math.abs(angle) < 80 ? 3 : 0) - raggedness * dice.next();
      return sketch.text(text, [x, y], face, { angle, along: angle < 0 ? 1 : 0, isHeading: true });
    });
    return boxes[0];
  });
}

/** Upright or slanted, ending just below the panels. */
export function drawHangingNames(
  sketch: Sketch,
  dice: Dice,
  headings: readonly Heading[],
  top: number,
  { names }: Style,
): void {
  const angle = names.angle === 0 ? 90 : dice.pick([90, -90, names.angle, -names.angle]);
  for (const { text, start, end } of headings) {
    const x = names.isCentred ? (start + end) / 2 : start + UNIT / 3;
    sketch.text(text, [x, top + names.gap], names.face, { angle, along: angle > 0 ? 1 : 0, isHeading: true });
  }
}

/** Upright beside the curve, where it leaves the most room. A name that finds none hangs below, from `top`. */
export function drawNamesInside(
  sketch: Sketch,
  dice: Dice,
  panels: readonly Panel[],
  ys: readonly number[],
  top: number,
  { names, height }: Style,
): void {
  const placing = { angle: 90, along: 0.5, isHeading: true };
  for (const panel of panels) {
    const half = textLength(panel.name, names.face) / 2 + UNIT / 2;
    const reachAt = (y: number): number => {
      const [first, last] = [ys.findLastIndex((one) => one < y - half), ys.findIndex((one) => one > y + half)];
      const near = panel.series[0].values.slice(Math.max(0, first), last < 0 ? undefined : last + 1);
      return Math.max(panel.left, ...finite(near).map((value) => xOf(panel, value)));
    };
    const [y] = dice.several(4, 8, () => dice.between(half, height - half)).sort((a, b) => reachAt(a) - reachAt(b));
    const x = reachAt(y) + UNIT * dice.between(0.8, 1.3);
    if (panel.series.length === 1 && 2 * half < height && x < panel.right)
      sketch.text(panel.name, [x, y], names.face, placing);
    else sketch.text(panel.name, [panel.left + 0.6 * UNIT, top + half], names.face, placing);
  }
}

/** Brackets over runs of names, with a title on each. */
export function drawGroups(sketch: Sketch, dice: Dice, names: readonly TextBox[], style: Style): void {
  const top = sketch.bounds().top - dice.between(-0.5, 2.5) * UNIT;
  const face = { ...style.names.face, italic: false, height: UNIT * dice.between(0.9, 1.3) };
  const [pen, isInLine] = [{ ...style.pen, colour: '#000' }, dice.chance(0.6)];
  const leg = (box: TextBox): [[number, number], [number, number]] => {
    const { x, y } = pointIn(box, box.length / 2 + UNIT / 2);
    const foot = Math.max(y, top + 3);
    return [
      [x, foot],
      [x + (foot - top) / Math.tan((box.angle * Math.PI) / 180), top],
    ];
  };
  for (let first = 0, last = 0; first < names.length - 2; first = last + 1) {
    last = Math.min(names.length - 1, first + dice.whole(3, 12));
    const [from, to] = [leg(names[first]), leg(names[last])];
    const title = sketch.text(phrase(dice, 2), [(from[1][0] + to[1][0]) / 2, top - (isInLine ? 0 : UNIT)], face, {
      along: 0.5,
    });
    const half = isInLine ? Math.min(title.length + 8, to[1][0] - from[1][0]) / 2 : 0;
    sketch.line('other', [...from, [title.centre.x - half, top]], pen);
    sketch.line('other', [...to, [title.centre.x + half, top]], pen);
  }
}
