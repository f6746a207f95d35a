import type { RgbaImage } from '../../raster/image';
import type { Box, Point, Space } from '../../space';

/** One unbroken run of a pen, or one outline of a fill. */
export interface VectorPath<S extends Space = 'source'> {
  /** A closed path repeats its first point. Of a Bézier curve only the ends are kept. */
  points: Point<S>[];
  filled: boolean;
  /** 0 if it is not stroked. */
  strokeWidth: number;
  /** Of its fill if it has one, as 0xRRGGBB. */
  colour: number;
  /** The bounds of what clips it. */
  clip: Box<S> | null;
}

export interface VectorCharacter<S extends Space = 'source'> {
  /** Empty if the file does not say which character the shape stands for. */
  text: string;
  /** Halfway along its advance, and halfway up a digit. */
  centre: Point<S>;
  /** The direction of reading, in degrees counter-clockwise from rightwards. */
  angle: number;
  advance: number;
  /** The size of the font. */
  size: number;
}

/** What a page draws with paths and fonts, in the order of drawing. */
export interface VectorContent {
  paths: VectorPath[];
  characters: VectorCharacter[];
}

/** A decoded page. That of a PDF can also give its vector content, which is extracted on the first call. */
export interface SourcePicture extends RgbaImage {
  vectors?: () => VectorContent;
  /** All its text, with the hidden layer of a scan. That is another program's guess: fit for a caption, but not for data. */
  prose?: () => VectorCharacter[];
}

export function boundsOf<S extends Space>(points: readonly Point<S>[]): Box<S> {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const { x, y } of points) {
    box.left = Math.min(box.left, x);
    box.top = Math.min(box.top, y);
    box.right = Math.max(box.right, x);
    box.bottom = Math.max(box.bottom, y);
  }
  return box;
}

export function centreOf<S extends Space>({ left, top, right, bottom }: Box<S>): Point<S> {
  return { x: (left + right) / 2, y: (top + bottom) / 2 };
}

export function isInside<S extends Space>({ x, y }: Point<S>, { left, top, right, bottom }: Box<S>): boolean {
  return x >= left && x <= right && y >= top && y <= bottom;
}
