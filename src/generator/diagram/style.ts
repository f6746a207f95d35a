import type { Dice } from '../dice';
import { chooseTypeface, type FontSet, type Typeface } from '../paint/fonts';
import type { Pen } from '../paint/sketch';
import { chooseQuirks, type Quirks } from './quirks';

/** A diagram is laid out in units in which the capitals of its names are this high. */
export const UNIT = 10;

export type PanelStyle = 'baseline' | 'ruled' | 'open' | 'box' | 'abutting' | 'ground' | 'grid';
export type SeriesStyle = 'silhouette' | 'hollow' | 'bars' | 'lollipops' | 'line' | 'marked line' | 'points';
export type LabelPolicy = 'all' | 'no zero' | 'every other' | 'ends' | 'one' | 'zero and wide' | 'few' | 'scale bar';

/** The conventions of one diagram. Each is chosen by itself, unless another rules it out. */
export interface Style {
  /** Printed with time along the bottom. It is laid out upright, with its lettering turned. */
  isHorizontal: boolean;
  /** Most columns are percentages of taxa on one scale, and not measurements with a scale each. */
  isCounts: boolean;
  height: number;
  panel: PanelStyle;
  gap: number;
  /** Room left around the data: across a panel, in shares of its width and in units, and above and below. */
  padding: { share: number; units: number; ends: number };
  grid: Pen | null;
  pen: Pen;
  tick: { length: number; direction: 1 | -1; minor: number; isDrawn: boolean };
  valueAxis: {
    side: 'below' | 'above' | 'alternate';
    /** Ticks on the other side too. */
    isMirrored: boolean;
    offset: number;
    angle: number;
    policy: LabelPolicy;
    /** The least distance between labelled ticks. */
    pitch: number;
    suffix: string;
    /** Measurements among counts may have their labels turned another way. */
    measureAngle: number;
    /** Large values are printed short, over a note such as ×10³. */
    hasMultipliers: boolean;
    hasUnits: boolean;
  };
  /** Where the labels of the depth axis stand, and what they say. */
  depthLabels: 'even' | 'broken' | 'at samples' | 'sample names';
  /** The share of the panels with lines that have two. */
  pairedCurves: number;
  names: {
    place: 'above' | 'below' | 'strip';
    angle: number;
    /** Measurements have their names in strips, though taxa have slanted ones. */
    hasStripsForMeasures: boolean;
    isCentred: boolean;
    wrapAt: number;
    gap: number;
    face: Typeface;
  };
  numbers: { face: Typeface; colour: string; decimal: string; thousands: string; minus: string };
  series: SeriesStyle;
  quirks: Quirks;
}

export function isBoxed({ panel }: Style): boolean {
  return panel === 'box' || panel === 'abutting' || panel === 'ground' || panel === 'grid';
}

export function grey(level: number): string {
  return `hsl(0 0% ${Math.round(100 * level)}%)`;
}

export function colour(dice: Dice, lightness = dice.between(0.2, 0.6)): string {
  return `hsl(${dice.whole(0, 359)} ${dice.whole(40, 95)}% ${Math.round(100 * lightness)}%)`;
}

function chooseValueAxis(dice: Dice, isCounts: boolean, isHorizontal: boolean, boxed: boolean): Style['valueAxis'] {
  const angle = isHorizontal ? -90 : Number(dice.weighted({ 0: 12, 90: 5, 45: 1.6, 60: 0.5, '-45': 0.6, '-90': 0.6 }));
  const policies = {
    all: 4,
    'no zero': 5,
    'every other': 2,
    ends: 1,
    one: 1,
    'zero and wide': 1.5,
    few: 1.2,
    'scale bar': 0.5,
  };
  return {
    side: isHorizontal
      ? dice.weighted({ above: 4, below: 0.2, alternate: 1 })
      : dice.weighted({ below: 10, above: 2, alternate: isCounts ? 0 : 2 }),
    isMirrored: !isHorizontal && dice.chance(0.3),
    offset: boxed || dice.chance(0.6) ? 0 : dice.between(3, 18),
    angle,
    policy:
      isCounts && !isHorizontal ? dice.weighted(policies) : dice.weighted({ all: 6, 'every other': 2, ends: 1.2 }),
    pitch: UNIT * (angle === 0 ? dice.size(1.7, 5) : dice.size(1.3, 4)),
    suffix: isCounts && dice.chance(0.08) ? dice.pick(['%', ' %']) : '',
    measureAngle: angle === 0 && dice.chance(0.3) ? dice.pick([90, 45, -45, -45]) : angle,
    hasMultipliers: !isHorizontal && dice.chance(0.15),
    hasUnits: !isHorizontal && dice.chance(0.2),
  };
}

function chooseNames(
  dice: Dice,
  face: Typeface,
  isCounts: boolean,
  isHorizontal: boolean,
  boxed: boolean,
): Style['names'] {
  const isLevel = dice.chance(isHorizontal ? 0.75 : isCounts ? 0.05 : 0.55);
  const slant = isHorizontal
    ? dice.pick([-90, -90, -60, -45])
    : dice.pick([45, 45, 45, 90, 90, 60, dice.between(28, 75)]);
  return {
    place: isLevel ? dice.weighted({ above: 4, below: isHorizontal ? 1 : 1.5, strip: boxed ? 7 : 1.2 }) : 'above',
    angle: isLevel ? 0 : slant,
    hasStripsForMeasures: isCounts && boxed && !isHorizontal && dice.chance(0.5),
    isCentred: dice.chance(isLevel || isHorizontal ? 0.85 : boxed ? 0.6 : 0.15),
    wrapAt: dice.chance(isCounts ? 0.15 : 0.6) ? dice.whole(10, 22) : Infinity,
    gap: dice.size(3, 18),
    face,
  };
}

export function chooseStyle(dice: Dice, fonts: FontSet): Style {
  const isHorizontal = dice.chance(0.13);
  const isCounts = dice.chance(isHorizontal ? 0.25 : 0.62);
  const panel = dice.weighted({
    baseline: isCounts ? 11 : 4,
    ruled: 2.2,
    open: isCounts ? 0.3 : 3,
    box: isCounts ? 3.5 : 5,
    abutting: 2,
    ground: 1,
    grid: isCounts ? 0.6 : 1.2,
  });
  const boxed = !['baseline', 'ruled', 'open'].includes(panel);
  const face = chooseTypeface(dice, fonts, UNIT);
  const hasGrid = panel === 'ground' || panel === 'grid' || dice.chance(boxed ? 0.55 : 0.06);
  const isPadded = dice.chance(boxed ? 0.8 : isCounts ? 0 : 0.5);
  const pen = { colour: dice.chance(0.8) ? '#000' : grey(dice.between(0.15, 0.6)), width: dice.size(0.5, 1.7) };
  const gaps = { none: 0, some: dice.size(3, 22) };
  const byShare = dice.chance(0.5);
  return {
    isHorizontal,
    isCounts,
    height: UNIT * dice.size(13, 90),
    panel,
    gap: panel === 'abutting' || panel === 'ruled' ? 0 : gaps[boxed || dice.chance(0.88) ? 'some' : 'none'],
    padding: {
      share: isPadded && byShare ? dice.between(0.03, 0.06) : 0,
      units: isPadded && !byShare ? dice.between(2, 6) : 0,
      ends: dice.chance(boxed ? 0.85 : 0.4) ? dice.between(0.008, 0.06) : 0,
    },
    grid: hasGrid
      ? {
          colour: panel === 'ground' ? '#fff' : grey(dice.between(0.72, 0.93)),
          width: dice.size(0.6, 1.6),
          dash: dice.chance(0.15) ? [2, 2] : [],
        }
      : null,
    pen,
    tick: {
      length: dice.size(2.5, 9),
      direction: dice.chance(0.85) ? 1 : -1,
      minor: dice.pick([1, 1, 1, 2, 2, 4, 5]),
      isDrawn: panel !== 'grid' && dice.chance(hasGrid ? 0.85 : 0.97),
    },
    valueAxis: chooseValueAxis(dice, isCounts, isHorizontal, boxed),
    depthLabels: dice.weighted({ even: 92, broken: 2, 'at samples': 3, 'sample names': isHorizontal ? 0 : 3 }),
    pairedCurves: dice.chance(0.12) ? dice.pick([0.3, 1]) : 0,
    names: chooseNames(dice, face, isCounts, isHorizontal, boxed),
    numbers: {
      face: {
        ...face,
        italic: dice.chance(0.02),
        bold: face.bold && dice.chance(0.6),
        height: UNIT * dice.between(0.62, 1.25),
      },
      colour: dice.chance(0.8) ? '#000' : grey(0.3),
      decimal: dice.chance(0.08) ? ',' : '.',
      thousands: dice.pick(['', '', '', '', '', ',', ' ']),
      minus: dice.pick('-−'),
    },
    series: isCounts
      ? dice.weighted({ silhouette: 9, hollow: 3.5, bars: 7, lollipops: 0.6, line: 1.5, 'marked line': 0.5, points: 0 })
      : dice.weighted({
          silhouette: 1.2,
          hollow: 1.5,
          bars: 1.2,
          lollipops: 0.2,
          line: 5,
          'marked line': 5,
          points: 1.8,
        }),
    quirks: chooseQuirks(dice.aside, isCounts, isHorizontal),
  };
}
