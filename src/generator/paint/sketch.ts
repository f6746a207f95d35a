import type { Label } from '../../core/page/labels';
import { cornersOf, pointIn } from '../../core/page/textBox';
import type { Box, Point, TextBox } from '../../core/space';
import type { Typeface } from './fonts';
import { textLength } from './lettering';

export type XY = readonly [x: number, y: number];

export interface Pen {
  colour: string;
  width: number;
  dash?: number[];
}

export interface Pattern {
  motif: 'hatch' | 'cross' | 'stipple' | 'dashes' | 'rings';
  pitch: number;
  pen: Pen;
}

/** With neither fill nor pen, a shape is only a label. */
export interface Look {
  fill?: string;
  pattern?: Pattern;
  pen?: Pen;
}

export interface Shape extends Look {
  points: readonly XY[];
  closed: boolean;
  label: Label | null;
}

export interface Words {
  text: string;
  box: TextBox;
  face: Typeface;
  colour: string;
  isHeading: boolean;
}

export interface Placing {
  angle?: number;
  /** Which point of the line stands at the given place: from 0 at its start or top to 1 at its end or baseline. */
  along?: number;
  down?: number;
  colour?: string;
  isHeading?: boolean;
}

const CIRCLE_SIDES = 12;

export function rectangle({ left, top, right, bottom }: Box): XY[] {
  return [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ];
}

/** A regular polygon, which with the default number of sides passes for a circle. */
export function ring([x, y]: XY, radius: number, sides = CIRCLE_SIDES, turn = 0): XY[] {
  return Array.from({ length: sides }, (_, i) => {
    const angle = 2 * Math.PI * (i / sides + turn);
    return [x + radius * Math.sin(angle), y - radius * Math.cos(angle)];
  });
}

/** What is to be drawn, in order, and what each part is. It can be painted at any size, as a picture or as labels. */
export class Sketch {
  readonly marks: (Shape | Words)[] = [];

  line(label: Label | null, points: readonly XY[], pen?: Pen): void {
    this.marks.push({ label, points, closed: false, pen });
  }

  level(label: Label | null, y: number, left: number, right: number, pen?: Pen): void {
    this.line(
      label,
      [
        [left, y],
        [right, y],
      ],
      pen,
    );
  }

  upright(label: Label | null, x: number, top: number, bottom: number, pen?: Pen): void {
    this.line(
      label,
      [
        [x, top],
        [x, bottom],
      ],
      pen,
    );
  }

  outline(label: Label | null, box: Box, pen: Pen): void {
    const corners = rectangle(box);
    this.line(label, [...corners, corners[0]], pen);
  }

  /** The label covers its inside too. */
  shape(label: Label | null, points: readonly XY[], look: Look = {}): void {
    this.marks.push({ label, points, closed: true, ...look });
  }

  text(text: string, [x, y]: XY, face: Typeface, placing: Placing = {}): TextBox {
    const { angle = 0, along = 0, down = 0.5, colour = '#000', isHeading = false } = placing;
    const anchored = { centre: { x, y }, length: textLength(text, face), height: face.height, angle };
    const box = { ...anchored, centre: pointIn(anchored, (0.5 - along) * anchored.length, (0.5 - down) * face.height) };
    this.marks.push({ text, box, face, colour, isHeading });
    return box;
  }

  /** Adds another sketch, moved. */
  add({ marks }: Sketch, dx: number, dy: number): void {
    for (const mark of marks) {
      if ('points' in mark) this.marks.push({ ...mark, points: mark.points.map(([x, y]) => [x + dx, y + dy]) });
      else
        this.marks.push({
          ...mark,
          box: { ...mark.box, centre: { x: mark.box.centre.x + dx, y: mark.box.centre.y + dy } },
        });
    }
  }

  /** Of the marks from that index on. */
  bounds(from = 0): Box {
    const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
    for (const mark of this.marks.slice(from)) {
      const points: Point[] = 'points' in mark ? mark.points.map(([x, y]) => ({ x, y })) : cornersOf(mark.box);
      for (const { x, y } of points) {
        box.left = Math.min(box.left, x);
        box.top = Math.min(box.top, y);
        box.right = Math.max(box.right, x);
        box.bottom = Math.max(box.bottom, y);
      }
    }
    return box;
  }
}
