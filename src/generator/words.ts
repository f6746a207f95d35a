import { readFileSync } from 'node:fs';
import { gunzipSync, strFromU8 } from 'fflate';
import { ACCENTED, ALPHABET, SUBSCRIPTS, SUPERSCRIPTS, SYMBOLS } from '../core/page/alphabet';
import { DIATOMS } from '../core/page/words/diatoms';
import { EPITHETS } from '../core/page/words/epithets';
import { FAMILIES } from '../core/page/words/families';
import { PLANTS } from '../core/page/words/plants';
import { TERMS } from '../core/page/words/terms';
import type { Dice } from './dice';

const split = (list: string): string[] => list.trim().split(/\s+/);
const TAXA = split(strFromU8(gunzipSync(readFileSync(new URL('../models/taxa.bin', import.meta.url)))));
const GENERA = [split(PLANTS + DIATOMS + FAMILIES), TAXA.filter((word) => /^[A-Z]/.test(word))];
const SPECIES = [split(EPITHETS), TAXA.filter((word) => /^[a-z]/.test(word))];
const WORDS = split(TERMS);
const SMALL_WORDS = split('the of and in to a is was for with by from at on are that as this were which or not per');
const QUALIFIERS =
  '-type|-type|-type| type|-t.| t.| t| sp.| spp.| sp| undiff.| comp.|-group| indet.| agg.| s.l.| gr.'.split('|');
const UNITS = [
  ...'%|%|%|‰|ppm|ppb|cps|cm|m|mm|µm|°C|mg/g|µg/L|g cm⁻³|cm⁻² yr⁻¹|grains/cm³|# cm⁻³|SI units|% dry wt|n'.split('|'),
  ...'mg kg⁻¹|‰ VPDB|10⁻⁶ m³ kg⁻¹|µg g⁻¹|mS|W m⁻²|wt %|no./g|% of TLP|10⁻⁵ SI'.split('|'),
];
const ELEMENTS = split('Al As Ba Br C Ca Cd Cl Co Cr Cu Fe Hg K Mg Mn N Na Ni P Pb Rb S Si Sr Ti V Y Zn Zr');
const MEASURES = [
  ...split('δ¹³C δ¹⁵N δ¹⁸O δD Δ¹⁴C ²¹⁰Pb ¹³⁷Cs CaCO₃ SiO₂ Al₂O₃ LOI₅₅₀ C₂₉ χ β-carotene ΣPAH pH TOC TP TN LOI MS'),
  ...split('BSi PC1 PC2 PC3 DCA1 CHAR AP/NAP C/N C:N N2 RoC DI-TP d13C d18O Sand Silt Clay Charcoal Chlorophyll-a'),
];
export const DEPTH_TITLES = [
  'Depth (cm)',
  'Depth (cm)',
  'Depth (m)',
  'Depth',
  'depth [cm]',
  'DEPTH (CM)',
  'Core depth, cm',
];
export const AGE_TITLES = ['Age (cal yr BP)', 'Age (ka)', 'Cal. yr. BP', '¹⁴C age (yr B.P.)', 'Age', 'Years BP'];
export const YEAR_TITLES = ['Year AD', 'Age (AD)', 'Year (CE)', 'Year'];

const capitalised = (text: string): string => text[0].toUpperCase() + text.slice(1);
const genus = (dice: Dice): string => dice.pick(dice.pick(GENERA));
const epithet = (dice: Dice): string => dice.pick(dice.pick(SPECIES));

export function phrase(dice: Dice, most = 3): string {
  return capitalised(dice.several(1, most, () => dice.pick(WORDS)).join(' '));
}

export function prose(dice: Dice, characters: number): string {
  let text = '';
  while (text.length < characters) {
    const word = dice.chance(0.04) ? `(${dice.whole(1, 2020)})` : dice.pick(dice.chance(0.4) ? SMALL_WORDS : WORDS);
    text += `${word}${dice.chance(0.08) ? dice.pick('.,,;') : ''} `;
  }
  return text.trim();
}

export function taxonName(dice: Dice): string {
  const first = genus(dice);
  const forms = {
    genus: () => first,
    species: () => `${first} ${epithet(dice)}`,
    type: () => `${first}${dice.chance(0.4) ? ` ${epithet(dice)}` : ''}${dice.pick(QUALIFIERS)}`,
    pair: () => `${first}${dice.pick(['/', '/', ' + ', ', ', ' & ', '-'])}${genus(dice)}`,
    short: () => `${dice.pick([`${first[0]}.`, `cf. ${first}`, `${first} cf.`, `${first} var.`])} ${epithet(dice)}`,
    code: () => `${first.slice(0, dice.whole(2, 5))}${dice.pick(['.', '_', ''])}${epithet(dice).slice(0, 4)}`,
    words: () => phrase(dice, 2),
  };
  return forms[dice.weighted({ genus: 10, species: 5, type: 4, pair: 1, short: 1, code: 0.6, words: 1.5 })]();
}

export function unitName(dice: Dice): string {
  return dice.pick(UNITS);
}

export function measureName(dice: Dice): string {
  const ratio = `${dice.pick(ELEMENTS)}/${dice.pick(ELEMENTS)}`;
  const name = dice.pick([
    dice.pick(ELEMENTS),
    dice.pick(MEASURES.slice(0, 3)),
    dice.pick(WORDS),
    ratio,
    dice.pick(MEASURES),
    dice.pick(MEASURES),
    phrase(dice),
  ]);
  const unit = unitName(dice);
  return name + dice.pick(['', '', '', ` (${unit})`, ` (${unit})`, ` (${unit})`, ` [${unit}]`, ` ${unit}`]);
}

export function raised(text: string, forms = SUPERSCRIPTS): string {
  return text.replace(/[\d-]/g, (digit) => forms[digit === '-' ? 10 : Number(digit)]);
}

export function zoneName(dice: Dice, index: number): string {
  const number = dice.chance(0.3) ? ['I', 'II', 'III', 'IV', 'V', 'VI'][index % 6] : String(index + 1);
  return dice.pick(['', '', 'Z', 'PZ-', 'LP']) + number + dice.pick(['', '', 'a', 'b']);
}

export function dateText(dice: Dice): string {
  return `${10 * dice.whole(20, 1400)}${dice.pick(['±', ' ± '])}${5 * dice.whole(2, 40)}`;
}

function numberText(dice: Dice): string {
  const step = dice.pick([1, 1, 2, 5, 5, 10, 10, 10, 20, 25, 50, 100, 500, 1000, 5000, 0.5, 0.1, 0.2, 0.05, 0.01]);
  const value = dice.chance(0.2) ? dice.whole(0, 3000) : step * dice.whole(0, dice.pick([4, 10, 40]));
  const plain = value.toFixed(step < 0.1 ? 2 : step < 1 || dice.chance(0.06) ? 1 : 0);
  const forms = {
    plain: () => plain,
    negative: () => `-${plain}`,
    comma: () => (value >= 1000 ? value.toLocaleString('en') : plain.replace('.', ',')),
    percent: () => plain + dice.pick(['%', ' %']),
    exponent: () => `${dice.whole(0, 9)}e${dice.pick('++-')}0${dice.whole(0, 7)}`,
    power: () => `${dice.pick(['', '×', 'x', '× ', 'x ', '2×'])}10${raised(String(dice.whole(-4, 7)))}`,
    factor: () => `${dice.pick(['×', 'x', '(x', '(×'])}${dice.pick([5, 10, 100, 1000])}`.replace(/^\(.*/, '$&)'),
    date: () => dateText(dice),
    crowded: () => dice.several(2, 6, (index) => Number((index * step).toFixed(2))).join(dice.pick(['', '', ' '])),
  };
  const weights = {
    plain: 20,
    negative: 3,
    comma: 2,
    percent: 1,
    exponent: 0.7,
    power: 1,
    factor: 0.5,
    date: 0.6,
    crowded: 4,
  };
  return forms[dice.weighted(weights)]();
}

/** Letters in no order, so that the recogniser reads what is there and does not guess from the word. */
function jumble(dice: Dice): string {
  const letters = dice.pick([ALPHABET.slice(0, 62), ALPHABET.slice(10, 36), ALPHABET.slice(0, 85), ALPHABET]);
  return `${dice.pick(ALPHABET.slice(10, 62))}${dice.several(0, 8, () => dice.pick(letters)).join('')}`;
}

function withAccent(dice: Dice, word: string): string {
  const at = dice.whole(1, word.length - 1);
  return word.slice(0, at) + dice.pick(dice.pick([ACCENTED, 'øäöüéëå'])) + word.slice(at + 1);
}

/** Any line that a diagram may hold. */
export function anyText(dice: Dice): string {
  const forms = {
    taxon: () => taxonName(dice),
    capitals: () => dice.pick([taxonName(dice), phrase(dice)]).toUpperCase(),
    measure: () => measureName(dice),
    number: () => numberText(dice),
    title: () =>
      dice.pick([...DEPTH_TITLES, ...AGE_TITLES, ...YEAR_TITLES, 'CONISS', zoneName(dice, dice.whole(0, 9))]),
    prose: () => prose(dice, dice.whole(4, 24)),
    accent: () => withAccent(dice, genus(dice)),
    quoted: () => `% '${dice.pick(WORDS)}' ${dice.pick(WORDS)}`,
    ratio: () => dice.several(2, 3, () => dice.pick(WORDS).slice(0, dice.whole(2, 5))).join('/'),
    symbol: () => dice.pick(SYMBOLS) + dice.pick(['', '', 'LF', 'fd%', ` (${unitName(dice)})`]),
    formula: () => dice.pick(ELEMENTS) + raised(String(dice.whole(1, 60)), dice.pick([SUBSCRIPTS, SUPERSCRIPTS])),
    jumble: () => jumble(dice),
  };
  const weights = {
    taxon: 30,
    capitals: 4,
    measure: 10,
    number: 34,
    title: 2,
    prose: 4,
    accent: 4,
    quoted: 0.6,
    ratio: 2,
    symbol: 0.8,
    formula: 1,
    jumble: 11,
  };
  const known = Array.from(forms[dice.weighted(weights)]()).filter((character) => ALPHABET.includes(character));
  return known.join('').replace(/ +/g, ' ').slice(0, 36).trim();
}
