import { standsFree } from '../../document/columnKinds';
import type { Scale } from '../../document/document';
import { DATA_LABELS } from '../../page/labelMap';
import { labelProfile } from '../../page/profile';
import type { PageView, TextLine } from '../../page/view';
import { type Box, lengthOf, type Span } from '../../space';
import { bestOf, mean, sum } from '../../statistics';
import type { Question } from '../doubts/question';
import { askOfLoan, borrow } from './borrowScale';
import { type Fit, fitScales, type Foothold, sharedUnits, type SharedUnit, tickSpacing } from './fitScales';
import { footholdOf, type Placed, settleFeet } from './footholds';
import { findMultipliers } from './multipliers';
import type { Numeral } from './numbers';
import { type Line, pixelOf } from './progression';
import { edgeTicks, findRulers, type Ruler } from './rulers';
import { barFor, findScaleBars, withoutBars } from './scaleBars';

export interface FoundScale {
  scale: Scale | null;
  /** Where the column should start, if its zero lies inside a padded panel. */
  start: number | null;
  doubt: Question | null;
}

/** A scale is in doubt if it scores less, or leads by less over one that would give other values. */
const SURE = { score: 2.2, lead: 1 };
/** Of a column's labels. A firm weight is more than one digit gives, and less than a plainly read label of two. */
const WEIGHT = { least: 0.3, plain: 0.9, firm: 1.15 };

/** Scale bars that differ by less than this share are the same. */
const SAME_BAR = 0.1;

const HARD_TO_READ = { message: 'The scale rests on labels that were hard to read. Check the values.' };
const SEVERAL_BARS = { message: 'There are several scale bars. Check which columns each is for.' };
const BACKWARDS: Question = {
  message: 'The numbers fall from left to right. Do they have minus signs that were missed?',
  answers: [{ label: 'They are negative', remedy: { type: 'rescale', factor: -1 } }],
};

type OwnScale = Scale & { type: 'own' };

function ownScale(line: Line, values: readonly number[], factor: number): OwnScale {
  const marks = [Math.min(...values), Math.max(...values)].map((value) => ({
    px: pixelOf(line, value),
    value: Number((value * factor).toPrecision(12)),
  }));
  return { type: 'own', log: line.log, marks: marks.sort((a, b) => a.px - b.px) };
}

/** From 0 to its last label, or to about its end if it has none. */
function scaleFromFoot(column: Foothold, unit: number, labels: readonly number[], factor: number): OwnScale {
  const top = Math.max(...labels, 0) || Number((lengthOf(column) / unit).toPrecision(1));
  return ownScale({ zero: column.foot, unit, log: false }, [0, top], factor);
}

/** A padded column may start at its foot if no data lie before that. */
function startAtFoot({ labels }: PageView, frame: Box, { start, foot }: Foothold): number | null {
  const before = { ...frame, left: start + labels.cell, right: foot - labels.cell };
  const isClear =
    before.right <= before.left || Math.max(...labelProfile(labels, DATA_LABELS, before, 'x').values) < 0.5;
  return isClear && foot !== start ? foot : null;
}

/** It was cut out of a longer line. */
function isCrowded({ cuts, covers, line }: Numeral): boolean {
  return cuts >= 1 || lengthOf(covers) < line.box.length - 4 * line.box.height;
}

/** The lines under a column that plainly are numbers. */
function plainLabels({ start, end }: Span, rulers: readonly Ruler[]): TextLine[] {
  const numerals = rulers.flatMap(({ numerals: all, away }) => (away < rulers[0].away + 1 ? all : []));
  return [
    ...new Set(
      numerals.flatMap(({ line, at, slack, weight, value }) =>
        value !== 0 && weight > WEIGHT.plain && at > start + slack && at < end - slack ? line : [],
      ),
    ),
  ];
}

/** Whether it rests on so few labels that one misreading would change it, and one of them is in doubt. */
function isShaky({ labels, score, lead, ruler }: Fit, column: Span): boolean {
  const telling = labels.filter(({ numeral }) => numeral.value !== 0);
  const isLeftOver = plainLabels(column, [ruler]).some((line) => !labels.some(({ numeral }) => numeral.line === line));
  const under = ruler.lines.filter(({ box: { centre } }) => centre.x > column.start && centre.x < column.end);
  return (
    score < SURE.score ||
    lead < SURE.lead ||
    under.length > 2 * labels.length + 1 ||
    mean(telling.map(({ numeral }) => numeral.weight)) < WEIGHT.plain ||
    (telling.length < 3 &&
      (isLeftOver || telling.some(({ numeral }) => isCrowded(numeral) || numeral.weight < WEIGHT.plain)))
  );
}

/** A minus is the easiest character to miss, and without theirs the labels of negative values run backwards. */
function mayBeNegative({ unit, log, labels }: Fit): boolean {
  return unit < 0 && !log && labels.every(({ numeral: { value, line } }) => value > 0 && !line.printed);
}

/** Where most columns share a scale, or a scale bar gives one, a doubtful label or two do not make another. */
function withoutFlukes(columns: readonly Foothold[], fits: readonly (Fit | null)[], hasBar: boolean): (Fit | null)[] {
  const weightOf = (fit: Fit | null): number =>
    sum((fit?.labels ?? []).map(({ numeral: { value, weight } }) => (value === 0 ? 0 : weight)));
  const shareOf = ({ members }: SharedUnit): number =>
    sum(members.map((member) => weightOf(fits[member]) ** 2)) / sum(fits.map((fit) => weightOf(fit) ** 2));
  // A tick may be read as a 1.
  const units = sharedUnits(columns, fits).filter(
    ({ members }) =>
      sum(
        members.map(
          (member) => fits[member]?.labels.filter(({ numeral }) => ![0, 1].includes(numeral.value)).length ?? 0,
        ),
      ) > 2,
  );
  const main = units.find((unit) => shareOf(unit) > 0.5 && unit.members.length > 1);
  const borneOut = units
    .filter((unit) => unit === main || mean(unit.members.map((member) => weightOf(fits[member]))) > WEIGHT.plain)
    .flatMap(({ members }) => members);
  const isFirm = (fit: Fit): boolean =>
    fit.labels.some(({ numeral }) => numeral.line.printed) ||
    (weightOf(fit) > WEIGHT.firm && (fit.labels.length > 1 || !isCrowded(fit.labels[0].numeral)));
  return fits.map((fit, index) =>
    fit && (borneOut.includes(index) || (hasBar || main ? isFirm(fit) : weightOf(fit) > WEIGHT.least)) ? fit : null,
  );
}

/** The value scale of each column, from its own labels, from a scale bar or from the columns that share it. */
export function readValueScales(view: PageView, frame: Box, labelled: Box, placed: readonly Placed[]): FoundScale[] {
  const all = findRulers(view, labelled);
  const rough = placed.map((column) => footholdOf(view, frame, column));
  const bars = findScaleBars(view, labelled, all, rough);
  const rulers = withoutBars(all, bars);
  const columns = settleFeet(view, rough, fitScales(rough, rulers));
  const fits = withoutFlukes(columns, fitScales(columns, rulers), bars.length > 0);
  const precision = all[0]?.precision ?? 1;
  const units = sharedUnits(columns, fits);
  const ticks = bestOf([edgeTicks(view, labelled, 1), edgeTicks(view, labelled, -1)], ({ length }) => length) ?? [];
  const spacings = columns.map((column) => tickSpacing(column, ticks, precision));
  const factors = findMultipliers(view, labelled, columns);
  const ownerOf = ({ members }: SharedUnit): number =>
    bestOf(members, (member) => lengthOf(columns[member])) ?? members[0];
  const valuesOf = (index: number): number[] => fits[index]?.labels.map(({ numeral }) => numeral.value) ?? [];

  return columns.map((column, index): FoundScale => {
    const [fit, bar, { factor, doubt: multiplied }] = [fits[index], barFor(bars, column), factors[index]];
    const start = startAtFoot(view, frame, column);
    if (!fit && bar) {
      const doubt = bars.some(({ unit }) => Math.abs(unit / bar.unit - 1) > SAME_BAR) ? SEVERAL_BARS : null;
      return { scale: { ...scaleFromFoot(column, bar.unit, [], 1), fromBar: true }, start, doubt };
    }
    const loan = fit ? null : borrow(index, columns, units, spacings, precision);
    const shared = units.find(({ members }) => members.includes(index)) ?? loan?.unit;
    // The labels of three columns bear each other out, unless they may all be misread alike.
    const isBorneOut = shared !== undefined && shared.members.length > 2;
    const isWeak = isBorneOut
      ? shared.members.every((member) => (fits[member]?.lead ?? 0) < SURE.lead)
      : fit !== null && isShaky(fit, column);
    const doubt = fit && mayBeNegative(fit) ? BACKWARDS : isWeak ? HARD_TO_READ : multiplied;
    if (!shared) return { scale: fit && ownScale(fit, valuesOf(index), factor), start: null, doubt: fit && doubt };
    const owner = ownerOf(shared);
    const isGuess =
      loan &&
      (!loan.isSure ||
        standsFree(placed[index].kind) !== standsFree(placed[owner].kind) ||
        plainLabels(column, rulers).length > 0);
    const isAsOwner =
      owner !== index &&
      factor === 1 &&
      factors[owner].factor === 1 &&
      (start !== null || column.foot === column.start);
    return {
      scale: isAsOwner
        ? { type: 'shared', columnId: placed[owner].id }
        : scaleFromFoot(column, shared.unit, valuesOf(index), factor),
      start,
      doubt: isGuess ? askOfLoan(loan, (unit) => Math.max(...valuesOf(ownerOf(unit)))) : doubt,
    };
  });
}
