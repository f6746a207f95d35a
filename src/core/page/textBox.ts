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
