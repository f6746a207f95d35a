import { Memo } from '../../memo';
import { mean, median } from '../../statistics';
import { gathered, hasNear, rowsOf } from './rows';
import { tallyRows, type Vote } from './votes';

/** What one column shows, all by itself, of where it was sampled. */
export interface Witness {
  /** Top to bottom. */
  rows: number[];
  /** Bars and sample lines show every sample at which there is anything, and tips or markers on a line only some. */
  by: 'bars' | 'stems' | 'markers' | 'tips';
}

const MIN_ROWS = 5;
const MOST_WITNESSES = 8;
/** Columns of one record agree in well over this share of the rows that chance leaves. */
const RELATED_SHARE = 0.25;
/** A column has more samples than the rest if it agrees with them in less than this share of what is usual. */
const USUAL_SHARE = 0.8;
const STANDARD_ERRORS = 2;
/** So many columns of bars, or with sample lines, show every sample between them. */
const MIN_JURY = 3;
/** A level counts if this share of the jury has it, so that two dense columns cannot vouch for each other. */
const QUORUM_SHARE = 0.12;
const MAX_QUORUM = 3;
/** Among levels that cover more of the rows than this, agreement says nothing. */
const MAX_CHANCE = 0.65;
/** Chance is measured by moving the rows in this many steps, either way. */
const CHANCE_SHIFTS = Array.from({ length: 8 }, (_, i) => [-1.5 - 0.77 * i, 1.5 + 0.77 * i]).flat();

interface Agreement {
  hits: number;
  chance: number;
  /** Standard error of `hits`. */
  error: number;
}

/** How many of the rows, moved by `shift`, have a level within reach. Both lists run from top to bottom. */
function countNear(levels: readonly number[], rows: readonly number[], shift: number, reach: number): number {
  let count = 0;
  for (let i = 0, next = 0; i < rows.length; i++) {
    const row = rows[i] + shift;
    while (next < levels.length && levels[next] < row - reach) next++;
    if (next < levels.length && levels[next] <= row + reach) count++;
  }
  return count;
}

function agreement(rows: readonly number[], levels: readonly number[], reach: number): Agreement {
  const inside = rows.filter((row) => row > levels[0] - reach && row < levels[levels.length - 1] + reach);
  const shareAt = (shift: number): number => countNear(levels, inside, shift * reach, reach) / inside.length || 0;
  const hits = shareAt(0);
  const spread = Math.max(hits * (1 - hits), 0.1);
  return {
    hits,
    chance: mean(CHANCE_SHIFTS.map(shareAt)),
    error: inside.length < MIN_ROWS ? Infinity : Math.sqrt(spread / inside.length),
  };
}

/** That of the shorter list with the longer. */
function mutualAgreement(a: readonly number[], b: readonly number[], reach: number): Agreement {
  return a.length <= b.length ? agreement(a, b, reach) : agreement(b, a, reach);
}

function tallyOf(witnesses: readonly Witness[], reach: number): Vote[] {
  return tallyRows(
    gathered(witnesses, ({ rows }) => rows),
    reach,
  );
}

/** The first few columns show the levels of a large group, at a cost that does not grow with it. */
function levelsOf(witnesses: readonly Witness[], reach: number): number[] {
  return tallyOf(witnesses.slice(0, MOST_WITNESSES), reach).map(({ row }) => row);
}

/** The most that two sets of columns, with the levels `a` and `b`, can be held to agree beyond chance. */
function kinship(both: readonly Witness[], a: readonly number[], b: readonly number[], reach: number): number {
  const { hits, chance, error } = mutualAgreement(a, b, reach);
  if (chance > MAX_CHANCE) return 1;
  const isComplete = both.every(({ by }) => by !== 'tips');
  // Where nothing is hidden, columns of one record agree in nearly every row.
  return (hits + STANDARD_ERRORS * error - chance) / (1 - chance) - (isComplete ? RELATED_SHARE : 0);
}

/** Whether two lists of nearly all the levels of some columns have clearly less than half of them in common. */
export function areStrangers(a: readonly number[], b: readonly number[], reach: number): boolean {
  const { hits, chance, error } = mutualAgreement(a, b, reach);
  return chance <= MAX_CHANCE && hits + STANDARD_ERRORS * error < (1 + chance) / 2;
}

/** Parts columns whose levels have nothing to do with each other. */
function partStrangers<T extends Witness>(witnesses: readonly T[], reach: number): T[][] {
  const groups: T[][] = [];
  const known = new Memo();
  // A group's levels stay the same once it has its first few columns.
  const levelsOfGroup = (group: readonly T[], index: number): number[] =>
    known.get(`${index}`, Math.min(group.length, MOST_WITNESSES), () => levelsOf(group, reach / 2));
  for (const witness of witnesses.toSorted((a, b) => b.rows.length - a.rows.length)) {
    const own = levelsOf([witness], reach / 2);
    const kin = groups.map((group, index) =>
      Math.min(2, kinship([witness, ...group], own, levelsOfGroup(group, index), reach)),
    );
    const best = kin.indexOf(Math.max(...kin));
    if (kin[best] >= RELATED_SHARE) groups[best].push(witness);
    else groups.push([witness]);
  }
  // A column may have met its kin when they were still too few to tell.
  groups.sort((a, b) => b.length - a.length);
  for (let i = groups.length - 1; i > 0; i--) {
    const own = levelsOf(groups[i], reach / 2);
    const isKin = (group: T[]): boolean =>
      group.length > 1 &&
      kinship([...groups[i], ...group], own, levelsOf(group, reach / 2), reach) >= 3 * RELATED_SHARE;
    const kin = groups.slice(0, i).find(isKin);
    kin?.push(...groups.splice(i, 1)[0]);
  }
  return groups;
}

/** Parts from a group the columns that have many samples between those of the others. */
function partDenser<T extends Witness>(group: readonly T[], reach: number): T[][] {
  const complete = group.filter(({ by }) => by === 'bars' || by === 'stems');
  const jury = complete.length >= MIN_JURY ? complete : group;
  if (jury.length < MIN_JURY + Number(jury === group)) return [[...group]];
  const quorum = Math.min(MAX_QUORUM, Math.max(1, Math.round(QUORUM_SHARE * jury.length)));
  const least = jury === group ? quorum : 1;
  const votes = tallyOf(jury, reach / 2);
  const verdicts = group.map((witness) => {
    // No column vouches for itself.
    const own = (row: number): number => Number(jury.includes(witness) && hasNear(witness.rows, row, reach / 2));
    const vouched = votes.filter(({ row, weight }) => weight - 1 >= least || weight - own(row) >= least);
    return agreement(witness.rows, rowsOf(vouched), reach);
  });
  const usual = median(verdicts.filter((_, i) => jury.includes(group[i])).map(({ hits }) => hits));
  const denser = group.filter((_, i) => verdicts[i].hits + STANDARD_ERRORS * verdicts[i].error < USUAL_SHARE * usual);
  if (denser.length === 0) return [[...group]];
  return [group.filter((witness) => !denser.includes(witness)), ...groupByLevels(denser, reach)];
}

/** Gathers the columns that share their samples, the largest group first. Those that show too little go with that. */
export function groupByLevels<T extends Witness>(witnesses: readonly T[], reach: number): T[][] {
  const telling = witnesses.filter(({ rows }) => rows.length >= MIN_ROWS);
  const [first = [], ...others] = partStrangers(telling, reach)
    .flatMap((group) => partDenser(group, reach))
    .sort((a, b) => b.length - a.length);
  return [[...first, ...witnesses.filter((witness) => !telling.includes(witness))], ...others];
}
