import type { Box, Point, TextBox } from '../space';

/** The point so far along the line from its centre, and so far below it as the text is read. */
export function pointIn({ centre, angle }: TextBox, along: number, down = 0): Point {
  const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  return { x: centre.x + along * cos + down * sin, y: centre.y - along * sin + down * cos };
}

/** The inverse of `pointIn`. */
export function placeIn({ centre, angle }: TextBox, { x, y }: Point): { along: number; down: number } {
  const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  return { along: (x - centre.x) * cos - (y - centre.y) * sin, down: (x - centre.x) * sin + (y - centre.y) * cos };
}

export function cornersOf(box: TextBox): Point[] {
  const [along, down] = [box.length / 2, box.height / 2];
  return [
    pointIn(box, -along, -down),
    pointIn(box, along, -down),
    pointIn(box, along, down),
    pointIn(box, -along, down),
  ];
}

export function textBounds(box: TextBox): Box {
  const corners = cornersOf(box);
  const [xs, ys] = [corners.map(({ x }) => x), corners.map(({ y }) => y)];
  return { left: Math.min(...xs), top: Math.min(...ys), right: Math.max(...xs), bottom: Math.max(...ys) };
}

/** From 0 to 180 degrees. */
export function angleBetween(a: number, b: number): number {
  return Math.abs(((((a - b) % 360) + 540) % 360) - 180);
}

/** Lines within so many degrees run the same way. */
const SAME_WAY = 10;
/** In heights. The labeller may mistake the direction of a shorter line. */
const SHORT = 3;

export function runsAt(box: TextBox, angle: number): boolean {
  return angleBetween(box.angle, angle) < SAME_WAY;
}

/** Whichever way along it the line reads. */
export function liesAt(box: TextBox, angle: number): boolean {
  return runsAt(box, angle) || runsAt(box, angle + 180);
}

export function isShort({ length, height }: TextBox): boolean {
  return length < SHORT * height;
}

/** How far the line goes to the right for each step up. */
export function leanOf({ angle }: TextBox): number {
  return 1 / Math.tan((angle * Math.PI) / 180);
}

/** The lower end of a line if `side` is 1, and else the upper. */
export function endOf(box: TextBox, side: 1 | -1): Point {
  return pointIn(box, ((Math.sin((box.angle * Math.PI) / 180) > 0 ? -side : side) * box.length) / 2);
}
