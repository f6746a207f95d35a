import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { GlobalFonts } from '@napi-rs/canvas';
import type { Dice } from '../dice';

/** Families with how often each is chosen. One whose name ends in `.jhf` is a Hershey font, as plotters drew them. */
export type FontSet = Record<string, number>;

const HERSHEY_FOLDER = '/usr/share/hershey-fonts';
const DEBIAN_PACKAGES =
  'fonts-liberation fonts-urw-base35 fonts-crosextra-carlito fonts-crosextra-caladea fonts-freefont-ttf fonts-dejavu ' +
  'fonts-open-sans fonts-roboto-unhinted fonts-lato fonts-cmu fonts-routed-gothic hershey-fonts-data';

/** It comes with the project's packages, and stands in for the characters that other fonts lack. */
export const FALLBACK = 'Packaged Sans';

for (const [family, file] of [
  [FALLBACK, 'DejaVuSansCondensed'],
  [FALLBACK, 'DejaVuSansCondensed-Oblique'],
  [FALLBACK, 'DejaVuSansCondensed-Bold'],
  ['Packaged Serif', 'DejaVuSerifCondensed'],
  ['Packaged Serif', 'DejaVuSerifCondensed-Italic'],
]) {
  GlobalFonts.registerFromPath(createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${file}.ttf`), family);
}

/** The same on every machine, for tests. */
export const PACKAGED_FONTS: FontSet = { [FALLBACK]: 4, 'Packaged Serif': 1 };

const SYSTEM_FONTS: FontSet = {
  'Liberation Sans': 16,
  'Nimbus Sans': 12,
  'Liberation Sans Narrow': 3,
  'Liberation Serif': 6,
  'Nimbus Roman': 2,
  'Liberation Mono': 1,
  'Nimbus Mono PS': 0.7,
  'DejaVu Sans': 5,
  'DejaVu Serif': 0.7,
  Carlito: 5,
  Caladea: 1.5,
  FreeSans: 2,
  'Open Sans': 2.5,
  Roboto: 1.5,
  Lato: 1.5,
  'URW Gothic': 1.5,
  C059: 1,
  P052: 1,
  'CMU Serif': 1,
  'CMU Sans Serif': 1,
  'Routed Gothic': 4,
  'Routed Gothic Wide': 1,
  'Routed Gothic Half Italic': 1,
  'rowmans.jhf': 7,
  'futural.jhf': 3,
  'rowmand.jhf': 1,
  'timesr.jhf': 1,
};

export const isHershey = (family: string): boolean => family.endsWith('.jhf');

/** A seed gives the same page only with the same fonts, so none may be missing. */
export function allFonts(): FontSet {
  const isInstalled = (family: string): boolean =>
    isHershey(family) ? existsSync(`${HERSHEY_FOLDER}/${family}`) : GlobalFonts.has(family);
  const missing = Object.keys(SYSTEM_FONTS).filter((family) => !isInstalled(family));
  if (missing.length === 0) return SYSTEM_FONTS;
  throw new Error(`These fonts are missing: ${missing.join(', ')}. On Debian: apt-get install ${DEBIAN_PACKAGES}`);
}

export interface Typeface {
  family: string;
  /** Of a capital. */
  height: number;
  italic: boolean;
  bold: boolean;
  /** Added between letters, in heights. */
  spacing: number;
  stretch: number;
}

export function chooseTypeface(dice: Dice, fonts: FontSet, height: number): Typeface {
  return {
    family: dice.weighted(fonts),
    height,
    italic: dice.chance(0.3),
    bold: dice.chance(0.15),
    spacing: dice.chance(0.2) ? dice.between(-0.06, 0.35) : 0,
    stretch: dice.chance(0.25) ? dice.size(0.7, 1.35) : 1,
  };
}

/** In heights of a capital, from the left end of the baseline. */
export interface HersheyGlyph {
  advance: number;
  strokes: [number, number][][];
}

const hersheyFonts = new Map<string, HersheyGlyph[]>();
const HERSHEY = { origin: 'R'.charCodeAt(0), capital: 21, baseline: 9, header: 8, penUp: ' R' };

function parseGlyph(line: string): HersheyGlyph {
  const at = (text: string, index: number): number => text.charCodeAt(index) - HERSHEY.origin;
  const [left, right] = [at(line, HERSHEY.header), at(line, HERSHEY.header + 1)];
  const strokes: HersheyGlyph['strokes'] = [[]];
  for (const pair of line.slice(HERSHEY.header + 2).match(/../g) ?? []) {
    if (pair === HERSHEY.penUp) strokes.push([]);
    else
      strokes
        .at(-1)
        ?.push([(at(pair, 0) - left) / HERSHEY.capital, (at(pair, 1) - HERSHEY.baseline) / HERSHEY.capital]);
  }
  return { advance: (right - left) / HERSHEY.capital, strokes };
}

/** These fonts hold the printable ASCII characters, in order. */
export function hersheyGlyph(family: string, character: string): HersheyGlyph | undefined {
  if (!hersheyFonts.has(family)) {
    hersheyFonts.set(
      family,
      readFileSync(`${HERSHEY_FOLDER}/${family}`, 'latin1').trimEnd().split('\n').map(parseGlyph),
    );
  }
  return character <= '~' ? hersheyFonts.get(family)?.[character.charCodeAt(0) - 32] : undefined;
}
