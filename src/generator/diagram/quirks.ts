import type { Dice } from '../dice';

/** The rarer conventions, many of them from diagrams drawn by hand. They are chosen and drawn with the dice aside. */
export interface Quirks {
  /** Names that stand upright in the empty part of their panels, or hang below them. */
  names: 'usual' | 'inside' | 'hanging';
  /** Where a taxon is absent its baseline may be dashed or left out. */
  baseline: 'solid' | 'dashed' | 'under data';
  /** How a curve gets from one sample to the next. */
  path: 'straight' | 'smooth' | 'steps';
  /** Marks for values too small to see. */
  traces: 'none' | 'dot' | 'circle' | 'cross';
  /** A stretch without samples, where every curve is broken off. */
  hiatus: 'none' | 'blank' | 'marked';
  /** Taxa drawn as lines, with a marker and a stem at each sample. */
  hasStemmedMarkers: boolean;
  /** Taxa come and go, and are absent for long stretches. */
  hasAbsences: boolean;
  /** Single samples of a measurement stand far out. */
  hasSpikes: boolean;
  /** The depth ticks are repeated inside both walls of every panel. */
  hasWallTicks: boolean;
  /** Each measurement has a colour for its curve and its labels. */
  hasOwnColours: boolean;
  /** The scale bar is a plain stroke with one label. */
  hasPlainScaleBar: boolean;
  moreStacks: number;
  beside: 'nothing' | 'periods' | 'photograph';
}

const NO_QUIRKS: Quirks = {
  names: 'usual',
  baseline: 'solid',
  path: 'straight',
  traces: 'none',
  hiatus: 'none',
  hasStemmedMarkers: false,
  hasAbsences: false,
  hasSpikes: false,
  hasWallTicks: false,
  hasOwnColours: false,
  hasPlainScaleBar: false,
  moreStacks: 0,
  beside: 'nothing',
};

export function withoutQuirks(style: { quirks: Quirks }): void {
  style.quirks = { ...NO_QUIRKS };
}

export function chooseQuirks(dice: Dice, isCounts: boolean, isHorizontal: boolean): Quirks {
  const isByHand = isCounts && !isHorizontal && dice.chance(0.1);
  const odd = isByHand ? 12 : 1;
  return {
    names: isHorizontal ? 'usual' : dice.weighted({ usual: 30, inside: isCounts ? 1.2 * odd : 0.5, hanging: 1.5 }),
    baseline: isByHand ? dice.weighted({ solid: 1, dashed: 1, 'under data': 1.5 }) : 'solid',
    path: dice.weighted({ straight: 20, smooth: odd, steps: 1.2 }),
    traces: isCounts ? dice.weighted({ none: 16, dot: 2, circle: 1.2, cross: 0.8 }) : 'none',
    hiatus: dice.weighted({ none: 24, blank: 1, marked: 1 }),
    hasStemmedMarkers: isCounts && !isByHand && dice.chance(0.05),
    hasAbsences: isByHand || dice.chance(0.25),
    hasSpikes: dice.chance(0.2),
    hasWallTicks: dice.chance(0.1),
    hasOwnColours: dice.chance(0.15),
    hasPlainScaleBar: dice.chance(isByHand ? 0.8 : 0.3),
    moreStacks: isCounts && dice.chance(0.12) ? dice.whole(1, 2) : 0,
    beside: isHorizontal ? 'nothing' : dice.weighted({ nothing: 20, periods: 1, photograph: 1 }),
  };
}
