import type { GreyImage } from '../raster/image';
import { type Box, overlap, type TextBox } from '../space';
import { bestOf, mean, quantile } from '../statistics';
import { type Band, boxAtAngle, findLines } from './findLines';
import { surroundings } from './glance';
import { boxOfCells, labelAt, type LabelMap } from './labelMap';
import type { Models } from './models';
import type { PrintedLine } from './printedLines';
import { bestSpelling, type Frames, recognise, type Spelling } from './recognise';
import { cornersOf, liesAt, placeIn, pointIn, runsAt, textBounds } from './textBox';

export interface TextLine extends Band {
  bounds: Box;
  /** The likelihood that it names a column. */
  heading: number;
  /** What the file itself spells, which nothing may change. */
  printed: Spelling | null;
}

export function isHeading({ heading }: TextLine): boolean {
  return heading > 0.5;
}

/** No more lines than this are kept, so that a page of noise has a bounded cost. */
const MOST_LINES = 3000;
/** In heights: a line of one or two characters. */
const SHORT = 1.8;
/** Within a name, in heights. The level names of narrow columns follow each other almost as closely as words. */
const WIDEST_GAP = { level: 0.65, slanted: 1.15 };

function pointsAlong(box: TextBox): { x: number; y: number }[] {
  return [-0.35, -0.15, 0, 0.15, 0.35].map((share) => pointIn(box, share * box.length));
}

function covers(box: TextBox, point: { x: number; y: number }): boolean {
  const { along, down } = placeIn(box, point);
  return Math.abs(along) < (box.length + box.height) / 2 && Math.abs(down) < 0.7 * box.height;
}

/** Whether `b` is one character that touches `a`. A widely spaced number may come apart at its point. */
function isLooseFigure(a: TextBox, b: TextBox): boolean {
  if (b.length > 1.2 * a.height || a.length < 1.1 * a.height || Math.abs(a.centre.y - b.centre.y) > a.height)
    return false;
  const { along, down } = placeIn(a, b.centre);
  return runsAt(a, 0) && Math.abs(down) < 0.2 * a.height && Math.abs(along) < (a.length + b.length) / 2;
}

/** Two pieces of one line, parted at a wide space or a faint letter. */
function joined(a: TextBox, b: TextBox): TextBox | null {
  const [long, short] = a.length > b.length ? [a, b] : [b, a];
  const { along, down } = placeIn(long, short.centre);
  const gap = Math.abs(along) - (a.length + b.length) / 2;
  // A short piece may be a superscript, and its direction is a guess.
  const isSmall = short.length < 2.5 * long.height;
  const widestGap = liesAt(long, 0) ? WIDEST_GAP.level : WIDEST_GAP.slanted;
  // Names that crowd each other come in pieces, which are pushed a little to the side.
  const isCrowded =
    widestGap === WIDEST_GAP.slanted && gap > -long.height && Math.min(a.length, b.length) > SHORT * long.height;
  if (
    Math.abs(down) > (isSmall || isCrowded ? 0.65 : 0.4) * long.height ||
    gap > (isCrowded ? 2 : 1) * widestGap * long.height
  )
    return null;
  if (!isSmall && !runsAt(a, b.angle)) return null;
  const [start, end] = [
    Math.min(-long.length / 2, along - short.length / 2),
    Math.max(long.length / 2, along + short.length / 2),
  ];
  return {
    ...long,
    height: Math.max(long.height, short.length > long.length / 2 ? short.height : 0),
    centre: pointIn(long, (start + end) / 2, (down * short.length) / (a.length + b.length)),
    length: end - start,
  };
}

/** What is in a part of the working picture: the labels of its ink, and its lines of text, which are read on demand. */
export class PageView {
  readonly box: Box;
  readonly lines: TextLine[];
  /** Of the capitals of the usual line. Lengths in detection are given in these. */
  readonly textHeight: number;
  private readonly read = new Map<string, Frames>();

  constructor(
    readonly darkness: GreyImage,
    readonly labels: LabelMap,
    panels: Box,
    printed: readonly PrintedLine[],
    private readonly models: Pick<Models, 'recogniser'>,
  ) {
    this.box = boxOfCells(labels, { left: 0, top: 0, right: labels.width, bottom: labels.height });
    const own = printed
      .filter(({ box }) => overlap(textBounds(box), this.box))
      .map(({ box, spelling }) => this.lineOf({ box, points: cornersOf(box) }, spelling));
    const isPrinted = (box: TextBox): boolean =>
      pointsAlong(box).filter((point) => own.some((line) => covers(line.box, point))).length > 2;
    const seen = findLines(labels)
      .slice(0, MOST_LINES)
      .filter(({ box }) => !isPrinted(box));
    const all = [...own, ...this.turnShortHeadings(this.joinPieces(seen.map((band) => this.lineOf(band, null))))];
    const near = all.filter(({ bounds }) => overlap(bounds, surroundings(panels)));
    this.textHeight =
      quantile(
        (near.length > 2 ? near : all).map(({ box }) => box.height),
        0.55,
      ) || 4 * labels.cell;
    // The labeller takes some ticks for tiny figures.
    const isTick = ({ box }: TextLine): boolean =>
      box.length < SHORT * box.height &&
      labelAt(labels, ['tick', 'axis'], box.centre) > 0.3 &&
      box.height < 0.8 * this.textHeight;
    this.lines = all.filter((line) => line.printed !== null || !isTick(line));
  }

  private lineOf({ box, points }: Band, printed: Spelling | null): TextLine {
    const total = (label: 'heading' | 'text'): number =>
      mean(pointsAlong(box).map((point) => labelAt(this.labels, [label], point)));
    return {
      box,
      points,
      bounds: textBounds(box),
      heading: Math.min(1, total('heading') / Math.max(0.1, total('text'))),
      printed,
    };
  }

  private joinPieces(lines: TextLine[]): TextLine[] {
    const kept = new Set(lines);
    for (const line of kept) {
      for (const other of kept) {
        const areNames = line.heading >= 0.4 && other.heading > 0.3;
        const box = other !== line && (areNames || isLooseFigure(line.box, other.box)) && joined(line.box, other.box);
        if (!box) continue;
        kept.delete(line);
        kept.delete(other);
        kept.add(this.lineOf({ box, points: [...line.points, ...other.points] }, null));
        break;
      }
    }
    return [...kept];
  }

  /** A name of a letter or two runs as the longer ones do. */
  private turnShortHeadings(lines: TextLine[]): TextLine[] {
    const long = lines.filter((line) => isHeading(line) && line.box.length > SHORT * line.box.height);
    const fellowsOf = ({ box }: TextLine): number => long.filter((other) => runsAt(other.box, box.angle)).length;
    const angle = bestOf(long, fellowsOf)?.box.angle;
    const isAstray = (line: TextLine): boolean => isHeading(line) && fellowsOf(line) === 0;
    return lines.map((line) =>
      angle !== undefined && isAstray(line) ? this.lineOf({ ...line, box: this.turnedBox(line, angle) }, null) : line,
    );
  }

  /** The box of a line, if it ran at that angle. */
  turnedBox(line: TextLine, angle: number): TextBox {
    if (line.printed || angle === line.box.angle) return line.box;
    // A band that the labeller has laid the wrong way is too short the right way.
    const box = boxAtAngle(line, angle, this.labels.cell);
    return { ...box, length: Math.max(box.length, line.box.length) };
  }

  frames(box: TextBox): Frames {
    const key = JSON.stringify(box);
    const frames = this.read.get(key) ?? recognise(this.models.recogniser, this.darkness, box);
    this.read.set(key, frames);
    return frames;
  }

  /** As the file or the pixels have it, with no word list. */
  textOf({ box, printed }: TextLine): string {
    return (printed ?? bestSpelling(this.frames(box))).text.trim();
  }
}
