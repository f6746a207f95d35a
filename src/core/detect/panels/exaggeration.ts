import type { Drawing } from '../../document/drawing';
import type { Job } from '../../job';
import { cellsIn } from '../../page/labelMap';
import type { Box } from '../../space';
import { darknessProfile, rowReaches } from '../../page/profile';
import { isHeading, type PageView } from '../../page/view';
import { findExaggeration } from '../../read/exaggerationFactor';
import { mean, sum } from '../../statistics';
import type { Question } from '../doubts/question';

const USUAL_FACTORS = [2, 3, 4, 5, 10, 20];
/** In what share of the rows the labeller must see an exaggeration for it to be measured, and for it to be guessed. */
const LEAST_ROWS = { measured: 0.01, guessed: 0.12 };
const PALEST = 12;
const STATED = /(?:[x×] ?(\d+)|(\d+) ?(?:[x×]|times|-?fold))\W*(?:\w+ ){0,2}exagger|exagger[^\d.]{0,40}(\d+)/i;

export function isSure(measured: { sureness: number } | null): boolean {
  return measured !== null && measured.sureness > 0.5;
}

/** The factor that the caption or a legend states. */
function statedFactor(view: PageView): number | null {
  const prose = view.lines.filter((line) => !isHeading(line) && line.box.length > 8 * line.box.height).slice(0, 40);
  const [, ...numbers] = STATED.exec(prose.map((line) => view.textOf(line)).join(' ')) ?? [];
  const factor = Number(numbers.find(Boolean));
  return factor > 1 && factor <= 100 ? factor : null;
}

/** The ratio of the two curves as the labeller sees them, which is rough but works on any way of drawing. */
function labelledRatio({ labels }: PageView, { frame, columns }: Drawing): number {
  const pairs = columns.flatMap(({ start, end }) => {
    const box = { ...frame, left: start, right: end };
    const [fills, outlines] = [rowReaches(labels, ['area', 'bars'], box), rowReaches(labels, ['exaggeration'], box)];
    return fills.flatMap((fill, row) =>
      fill > start + labels.cell && outlines[row] > fill + labels.cell && outlines[row] < end - 3 * labels.cell
        ? [[fill - start, outlines[row] - start]]
        : [],
    );
  });
  return sum(pairs.map(([, outline]) => outline)) / sum(pairs.map(([fill]) => fill - labels.cell / 3));
}

/** The share of the rows in which an exaggeration ends in ink. The labeller may also expect one on bare paper. */
function inkedShare({ labels, darkness }: PageView, box: Box): number {
  const [fills, outlines] = [rowReaches(labels, ['area', 'bars'], box), rowReaches(labels, ['exaggeration'], box)];
  const isInked = (end: number, row: number): boolean => {
    const left = Math.max(end - 2 * labels.cell, (fills[row] || box.left) + labels.cell / 2);
    const top = labels.origin.y + (cellsIn(labels, box).top + row) * labels.cell;
    const tip = {
      left,
      right: Math.min(end + labels.cell / 2, box.right - labels.cell),
      top,
      bottom: top + labels.cell,
    };
    return tip.right > left && darknessProfile(darkness, tip, 'x').values.some((level) => level > PALEST);
  };
  return mean(outlines.map((end, row) => Number(isInked(end, row))));
}

/** Which columns have an exaggerated curve, and its factor: stated, else measured, else guessed with a doubt. */
export function* proposeExaggeration(
  view: PageView,
  drawing: Drawing,
): Job<{ factors: (number | null)[]; doubt: Question | null }> {
  const shares = drawing.columns.map(({ start, end }) =>
    inkedShare(view, { ...drawing.frame, left: start, right: end }),
  );
  const none = { factors: shares.map(() => null), doubt: null };
  if (mean(shares) < LEAST_ROWS.measured) return none;
  const measured = yield* findExaggeration(drawing);
  const isShown = drawing.columns.map(({ kind }, index) => kind === 'area' && shares[index] > LEAST_ROWS.guessed);
  // Rare taxa show little of it, and it is drawn for all taxa or for none.
  const isGeneral = isShown.filter(Boolean).length > Math.max(1, shares.length / 6);
  if (!measured && !isGeneral && mean(shares) < LEAST_ROWS.guessed) return none;
  const stated = statedFactor(view);
  const ratio = measured?.factor ?? (labelledRatio(view, drawing) || 10);
  const nearest = USUAL_FACTORS.toSorted((a, b) => Math.abs(Math.log(a / ratio)) - Math.abs(Math.log(b / ratio)));
  const factor = stated ?? measured?.factor ?? nearest[0];
  const factors = drawing.columns.map(({ id, kind }, index) =>
    (measured?.columnIds.includes(id) ?? (isGeneral ? kind === 'area' : isShown[index])) ? factor : null,
  );
  if (stated ? !isSure(measured) || measured?.factor === stated : isSure(measured)) return { factors, doubt: null };
  const answers = [...nearest.filter((other) => other !== factor).slice(0, 2), null].map((other) => ({
    label: other ? `×${other}` : 'No exaggeration',
    remedy: { type: 'exaggeration', factor: other } as const,
  }));
  return {
    factors,
    doubt: {
      message: `Is the exaggeration ×${factor}? It could not be measured well, and small values rest on it.`,
      weight: 0.5,
      answers,
    },
  };
}
