import type { Box } from '../core/space';
import { type Diagram, type DiagramOptions, drawDiagram } from './diagram/diagram';
import { colour, grey, UNIT } from './diagram/style';
import type { Dice } from './dice';
import { chooseTypeface, type Typeface } from './paint/fonts';
import { textLength } from './paint/lettering';
import { rectangle, ring, type Sketch } from './paint/sketch';
import { measureName, phrase, prose } from './words';

function paragraph(sketch: Sketch, dice: Dice, { left, right, top, bottom }: Box, face: Typeface, opening = ''): void {
  const perLine = (10 * (right - left)) / textLength('the matter', face);
  const pitch = face.height * dice.between(1.6, 2.1);
  for (let y = top; y < bottom; y += pitch) {
    const text = `${y === top ? opening : ''} ${prose(dice, perLine)}`.trim().slice(0, perLine);
    sketch.text(text.trim(), [left, y], face);
  }
}

/** A scatter plot, a map or a photograph: nothing with a depth axis and panels. */
function otherFigure(sketch: Sketch, dice: Dice, box: Box, face: Typeface): void {
  const { left, right, top, bottom } = box;
  const pen = { colour: '#000', width: dice.size(0.6, 1.5) };
  const anywhere = (): [number, number] => [dice.between(left + 20, right - 20), dice.between(top + 20, bottom - 20)];
  const kind = dice.weighted({ scatter: 3, map: 1, photograph: 1 });
  sketch.outline(kind === 'scatter' ? 'axis' : 'other', box, pen);
  if (kind === 'photograph') sketch.shape('other', rectangle(box), { fill: grey(dice.between(0.2, 0.7)) });
  dice.several(10, 50, () => {
    const [x, y] = anywhere();
    const blob = ring([x, y], dice.size(4, 20), 20).map(
      ([u, v]) => [u + 3 * dice.normal(), v + 3 * dice.normal()] as const,
    );
    if (kind === 'scatter') sketch.shape('other', ring([x, y], 2.5), { fill: dice.pick(['#000', colour(dice)]) });
    else sketch.shape('other', blob, kind === 'map' ? { pen } : { fill: grey(dice.next()) });
    if (kind !== 'photograph' && dice.chance(0.15)) sketch.text(phrase(dice, 1), [x + 5, y], face);
    if (kind === 'scatter' && dice.chance(0.1))
      sketch.line(
        'other',
        [
          [(left + right) / 2, (top + bottom) / 2],
          [x, y],
        ],
        pen,
      );
  });
  if (kind !== 'scatter') return;
  for (let step = 0; step < 5; step++) {
    const [x, y] = [left + ((right - left) * (step + 0.5)) / 5, bottom - ((bottom - top) * (step + 0.5)) / 5];
    sketch.upright('tick', x, bottom, bottom + 4, pen);
    sketch.level('tick', y, left - 4, left, pen);
    sketch.text(String(step - 2), [x, bottom + 8], face, { along: 0.5, down: 0 });
    sketch.text(String(step - 2), [left - 8, y], face, { along: 1 });
  }
  sketch.text(measureName(dice), [(left + right) / 2, bottom + 3 * UNIT], face, { along: 0.5 });
}

/** Adds what else a page holds: a caption, a smaller diagram or another figure, body text, line numbers and a watermark. */
export function surround({ sketch, style, panels, inking }: Diagram, dice: Dice, options: DiagramOptions): void {
  const exaggeration = inking.exaggeration?.factor;
  const face = {
    ...chooseTypeface(dice, options.fonts, UNIT * dice.size(0.9, 2)),
    italic: false,
    spacing: 0,
    stretch: 1,
  };
  const { left, right } = sketch.bounds();
  const below = (gap: number, height: number): Box => {
    const top = sketch.bounds().bottom + gap * UNIT;
    return { left, right, top, bottom: top + height * UNIT };
  };
  if (dice.chance(0.7)) {
    const opening = `Fig. ${dice.whole(1, 9)}. ${exaggeration && dice.chance(0.6) ? `Exaggeration ×${exaggeration}.` : ''}`;
    paragraph(sketch, dice, below(dice.between(2, 5), dice.between(1, 6)), face, opening);
  }
  const neighbour = dice.weighted({ none: 4, figure: 2, diagram: 1, text: 3 });
  if (neighbour === 'figure') {
    const box = below(4, dice.between(15, 28));
    otherFigure(
      sketch,
      dice,
      { ...box, left: left + 30, right: left + UNIT * dice.between(20, 40) },
      style.numbers.face,
    );
  } else if (neighbour === 'diagram') {
    const room = (0.7 * panels[panels.length - 1].right) / UNIT;
    const restyle = (other: Diagram['style']): void =>
      void Object.assign(other, style, { height: style.height * dice.between(0.4, 0.6) });
    const { sketch: other } = drawDiagram(dice, { ...options, room, restyle });
    if (dice.chance(0.7)) sketch.add(other, 0, below(dice.between(1, 4), 0).top - other.bounds().top);
    else sketch.add(other, right + dice.between(3, 8) * UNIT - other.bounds().left, 0);
  } else if (neighbour === 'text') {
    const box = below(4, dice.between(6, 22));
    paragraph(sketch, dice, { ...box, right: (left + right) / 2 - UNIT }, face);
    paragraph(sketch, dice, { ...box, left: (left + right) / 2 + UNIT }, face);
  }
  const page = sketch.bounds();
  if (dice.chance(0.5)) sketch.text(phrase(dice, 6), [left, page.top - dice.between(3, 6) * UNIT], face);
  if (dice.chance(0.15)) {
    for (let line = 0; page.top + 2.2 * face.height * line < page.bottom; line++) {
      sketch.text(String(line + 1), [left - 6 * UNIT, page.top + 2.2 * face.height * line], face);
    }
    const watermark = { ...face, height: 5 * UNIT, bold: true };
    sketch.text('For Review Only', [(left + right) / 2, page.bottom], watermark, {
      angle: -50,
      along: 0.7,
      colour: '#39c3',
    });
  }
}
