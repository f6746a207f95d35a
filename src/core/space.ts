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

export const lengthOf = ({ start, end }: Span): number => end - start;
export const middleOf = ({ start, end }: Span): number => (start + end) / 2;
/** Negative where they overlap. */
export const gapBetween = (a: Span, b: Span): number => Math.max(a.start, b.start) - Math.min(a.end, b.end);

export const acrossOf = ({ left, right }: Box): Span => ({ start: left, end: right });
export const downOf = ({ top, bottom }: Box): Span => ({ start: top, end: bottom });
export const areaOf = ({ left, top, right, bottom }: Box): number => (right - left) * (bottom - top);

export function boxAround(boxes: readonly Box[]): Box {
  return {
    left: Math.min(...boxes.map(({ left }) => left)),
    top: Math.min(...boxes.map(({ top }) => top)),
    right: Math.max(...boxes.map(({ right }) => right)),
    bottom: Math.max(...boxes.map(({ bottom }) => bottom)),
  };
}

export function widened({ left, top, right, bottom }: Box, across: number, down = across): Box {
  return { left: left - across, top: top - down, right: right + across, bottom: bottom + down };
}

export function overlap(a: Box, b: Box): boolean {
  return gapBetween(acrossOf(a), acrossOf(b)) < 0 && gapBetween(downOf(a), downOf(b)) < 0;
}
