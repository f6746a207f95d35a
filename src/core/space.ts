/**
 * `source` is the picture as decoded, `working` is the picture after the document's transform, and `screen` is CSS
 * pixels in the canvas. All are continuous: pixel i covers [i, i + 1), and y runs down.
 */
export type Space = 'source' | 'working' | 'screen';

declare const space: unique symbol;

/** The brand is optional so that a literal fits anywhere, while a point of one space never passes for another's. */
export interface Point<S extends Space = 'working'> {
  x: number;
  y: number;
  readonly [space]?: S;
}

export interface Box<S extends Space = 'working'> {
  left: number;
  top: number;
  right: number;
  bottom: number;
  readonly [space]?: S;
}

export interface Size {
  width: number;
  height: number;
}

/** The half-open range [start, end). */
export interface Span {
  start: number;
  end: number;
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(high, Math.max(low, value));
}

export function wholeBox({ width, height }: Size): Box {
  return { left: 0, top: 0, right: width, bottom: height };
}

/** The whole pixels that a box touches, cut to the image. */
export function pixelBox(box: Box, { width, height }: Size): Box {
  return {
    left: clamp(Math.floor(box.left), 0, width),
    top: clamp(Math.floor(box.top), 0, height),
    right: clamp(Math.ceil(box.right), 0, width),
    bottom: clamp(Math.ceil(box.bottom), 0, height),
  };
}

/** One line of text on the working picture. */
export interface TextBox {
  centre: Point;
  /** Along the line, and across it. */
  length: number;
  height: number;
  /** The direction of reading, in degrees counter-clockwise from rightwards. */
  angle: number;
}

/** Whole pixels from `start` up to, but not including, `end`. */
export type Interval = readonly [start: number, end: number];
