import { finite, median } from '../../statistics';
import { commonFoot, feetOfStems } from './feet';
import { isFilled, type Sketch } from './sketch';

/** How the lanes of a diagram are drawn, for those that hold too little to show it. */
export interface SharedStyle {
  /** Areas are filled: those without an exaggeration, and those with one. */
  plainFilled: boolean;
  exaggeratedFilled: boolean;
  /** Darkness of the exaggeration's fill; 0 if it is an outline. */
  paleDarkness: number;
  /** The bars are lollipops with heads of this size; 0 if they are not. */
  head: number;
  /** The size of the markers on the lines; NaN if there are none. */
  marker: number;
  /** How far from the baseline the stems of those markers begin; NaN if they have none. */
  foot: number;
}

/** Of all a lane's rows: more than crossing lines and labels account for. */
const MIN_RIMMED_SHARE = 0.1;
const MIN_FILLED_SHARE = 0.05;
/** Among more columns than this, one alone with a rim is rather a stack or a box. */
const MANY_LANES = 8;
/** Fewer may all be blots. */
const MIN_CLEAR_MARKERS = 6;
/** A pale exaggeration may be fainter than any ink, but below this share of the faintest it is the paper's grain. */
const MIN_PALE_SHARE = 0.4;

function paleDarknessOf(exaggerated: readonly Sketch[]): number {
  const beyond = median(finite(exaggerated.map((sketch) => sketch.beyond)));
  const rimmed = exaggerated.filter(({ lane, rimmedRows }) => rimmedRows > MIN_RIMMED_SHARE * lane.strip.height);
  const isRimmed = rimmed.length > Number(exaggerated.length > MANY_LANES);
  return !isRimmed && beyond > MIN_PALE_SHARE * (exaggerated[0]?.lane.faintest ?? Infinity) ? beyond : 0;
}

function usualMarker(sketches: readonly Sketch[]): number {
  const clear = sketches.flatMap(({ markers }) =>
    markers.filter(({ length, size, open }) => !open && Math.abs(length) > size),
  );
  return clear.length >= MIN_CLEAR_MARKERS ? median(clear.map(({ size }) => size)) : NaN;
}

export function sharedStyle(sketches: readonly Sketch[]): SharedStyle {
  const exaggerated = sketches.filter(({ lane }) => lane.column.exaggeration);
  const plain = sketches.filter(({ lane }) => lane.column.kind === 'area' && !lane.column.exaggeration).map(isFilled);
  const heads = sketches.flatMap((sketch) => sketch.heads);
  return {
    plainFilled: plain.filter((filled) => filled === true).length > plain.filter((filled) => filled === false).length,
    exaggeratedFilled: exaggerated.some(({ bodyRows, lane }) => bodyRows > MIN_FILLED_SHARE * lane.strip.height),
    paleDarkness: paleDarknessOf(exaggerated),
    head: median(heads) > 0 ? median(heads.filter((size) => size > 0)) : 0,
    marker: usualMarker(sketches),
    foot: commonFoot(sketches.flatMap(({ lane, markers, darkness }) => feetOfStems(lane, markers, darkness / 2))),
  };
}
