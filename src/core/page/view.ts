import type { GreyImage } from '../raster/image';
import { type Box, overlap, type TextBox } from '../space';
import { mean, median } from '../statistics';
import { type Band, boxAtAngle, findLines } from './findLines';
import { surroundings } from './glance';
import { boxOfCells, labelAt, type LabelMap } from './labelMap';
import type { Models } from './models';
import type { PrintedLine } from './printedLines';
import { bestSpelling, type Frames, recognise, type Spelling } from './recognise';
import { angleBetween, cornersOf, placeIn, pointIn, textBounds } from './textBox';

export interface TextLine extends Band {
  bounds: Box;
  /** The likelihood that it names a column. */
  heading: number;
  /** What the file itself spells, which nothing may change. */
  printed: Spelling | null;
}

/** No more lines than this are kept, so that a page of noise has a bounded cost. */
const MOST_LINES = 3000;

function pointsAlong(box: TextBox): { x: number; y: number }[] {
  return [-0.35, -0.15, 0, 0.15, 0.35].map((share) => pointIn(box, share * box.length));
}

function covers(box: TextBox, point: { x: number; y: number }): boolean {
  const { along, down } = placeIn(box, point);
  return Math.abs(along) < (box.length + box.height) / 2 && Math.abs(down) < 0.7 * box.height;
}

/** Two pieces of one line, parted at a wide space or a faint letter. */
function joined(a: TextBox, b: TextBox): TextBox | null {
  const [long, short] = a.length > b.length ? [a, b] : [b, a];
  const { along, down } = placeIn(long, short.centre);
  const gap = Math.abs(along) - (a.length + b.length) / 2;
  const slack = short.length < 2 * short.height ? 50 : 12;
  if (Math.abs(down) > 0.4 * long.height || gap > 0.9 * long.height || angleBetween(a.angle, b.angle) > slack)
    return null;
  const [start, end] = [
    Math.min(-long.length / 2, along - short.length / 2),
    Math.max(long.length / 2, along + short.length / 2),
  ];
  return {
    ...long,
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
    this.lines = [...own, ...this.joinHeadings(seen.map((band) => this.lineOf(band, null)))];
    const near = this.lines.filter(({ bounds }) => overlap(bounds, surroundings(panels)));
    this.textHeight = median((near.length > 2 ? near : this.lines).map(({ box }) => box.height)) || 4 * labels.cell;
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

  /** Level names are left alone: those of narrow columns follow each other as closely as words. */
  private joinHeadings(lines: TextLine[]): TextLine[] {
    const kept = new Set(lines);
    for (const line of kept) {
      if (line.heading < 0.5 || line.box.length < 2 * line.box.height || angleBetween(line.box.angle, 0) < 10) continue;
      for (const other of kept) {
        const box = other !== line && other.heading > 0.3 && joined(line.box, other.box);
        if (!box) continue;
        kept.delete(line);
        kept.delete(other);
        kept.add(this.lineOf({ box, points: [...line.points, ...other.points] }, null));
        break;
      }
    }
    return [...kept];
  }

  /** The box of a line, if it ran at that angle. */
  turnedBox(line: TextLine, angle: number): TextBox {
    return line.printed || angle === line.box.angle ? line.box : boxAtAngle(line, angle, this.labels.cell);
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
