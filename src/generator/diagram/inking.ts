import type { Dice } from '../dice';
import type { Look, Pattern, Pen } from '../paint/sketch';
import type { Quirks } from './quirks';
import { colour, grey, type Style } from './style';

/** How the data of one diagram are inked. */
export interface Inking {
  /** One colour, or one for each group of columns. */
  fills: Look[];
  pen: Pen;
  sampleLines: Pen | null;
  barHeight: number;
  exaggeration: { factor: number; look: Look; hasSampleLines: boolean } | null;
  marker: { radius: number; sides: number; isOpen: boolean; isTranslucent: boolean };
  hasErrorBars: boolean;
  /** Each bar has the tone of its value. */
  isShaded: boolean;
  hasRoundBars: boolean;
  /** A fitted trend in a pale ribbon lies behind markers. */
  hasTrend: boolean;
  /** Of the second curve in a panel. */
  secondPen: Pen;
  presence: 'dot' | 'cross';
  quirks: Quirks;
}

export function choosePattern(dice: Dice): Pattern {
  const motif = dice.pick(['hatch', 'hatch', 'cross', 'stipple', 'stipple', 'dashes']);
  return { motif, pitch: dice.size(2.5, 7), pen: { colour: '#000', width: dice.size(0.5, 1.1) } };
}

function chooseFills(dice: Dice, pen: Pen): Look[] {
  const outline = dice.chance(0.55) ? { ...pen, colour: '#000' } : undefined;
  const kinds = {
    black: () => [{ fill: '#000' }],
    grey: () => [{ fill: grey(dice.between(0.25, 0.72)), pen: outline }],
    colours: () => dice.several(1, 4, () => ({ fill: colour(dice), pen: outline })),
    white: () => [
      { fill: dice.pick(['#fff', '#ccc']), pen },
      ...dice.several(0, 2, () => ({ fill: grey(dice.pick([0, 0.6])), pen })),
    ],
    patterned: () => [{ pattern: choosePattern(dice), pen }],
  };
  return kinds[dice.weighted({ black: 9, grey: 2.5, colours: 5, white: 1.6, patterned: 0.8 })]();
}

function chooseExaggeration(dice: Dice, { fill }: Look): Inking['exaggeration'] {
  const pen = { colour: dice.pick(['#000', '#000', '#777']), width: dice.size(0.45, 1.1) };
  const pale = fill?.startsWith('hsl')
    ? fill.replace(/\d+%\)$/, `${dice.whole(80, 90)}%)`)
    : grey(dice.between(0.68, 0.88));
  const stipple = { ...choosePattern(dice), motif: 'stipple' } as const;
  const look = dice.pick([
    { pen },
    { pen },
    { pen },
    { fill: pale },
    { fill: pale },
    { fill: pale, pen },
    { pattern: stipple, pen },
  ]);
  return {
    factor: dice.pick([2, 3, 5, 5, 5, 10, 10, 10]),
    look,
    hasSampleLines: !('fill' in look) && dice.chance(0.45),
  };
}

export function chooseInking(dice: Dice, style: Style, spacing: number): Inking {
  const pen = { colour: dice.chance(0.7) ? '#000' : colour(dice), width: dice.size(0.6, 2) };
  const fills = chooseFills(dice, { colour: '#000', width: dice.size(0.5, 1.1) });
  const isSolid = fills.every(({ fill }) => fill && fill !== '#fff' && fill !== '#ccc');
  const hasLines = spacing > 2.5 && dice.chance(style.series === 'hollow' ? 0.85 : 0.3);
  const linePen = {
    colour: dice.pick([pen.colour, pen.colour, '#000', '#aaa', colour(dice)]),
    width: dice.size(0.5, style.series === 'hollow' ? 1.8 : 1),
  };
  return {
    fills,
    pen,
    sampleLines: hasLines ? linePen : null,
    barHeight: Math.max(
      isSolid ? 0.9 : 2.5,
      Math.min(30, spacing * dice.pick([dice.between(0.08, 0.4), dice.between(0.3, 1.1)])),
    ),
    exaggeration:
      style.isCounts && style.series === 'silhouette' && isSolid && dice.chance(0.55)
        ? chooseExaggeration(dice, fills[0])
        : null,
    marker: {
      radius: dice.size(1.5, 6),
      sides: dice.pick([12, 12, 12, 12, 4, 3]),
      isOpen: dice.chance(0.3),
      isTranslucent: dice.chance(0.15),
    },
    hasErrorBars: spacing > 8 && dice.chance(0.15),
    isShaded: dice.chance(0.06),
    hasRoundBars: dice.chance(0.08),
    hasTrend: dice.chance(0.2),
    secondPen: dice.pick([
      {
        ...pen,
        dash: dice.pick([
          [5, 3],
          [1.5, 2.5],
        ]),
      },
      { ...pen, colour: pen.colour === '#000' ? colour(dice, 0.5) : '#000' },
    ]),
    presence: dice.pick(['dot', 'dot', 'cross']),
    quirks: style.quirks,
  };
}
