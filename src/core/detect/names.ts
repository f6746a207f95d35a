import { columnEnd } from '../document/columns';
import type { ProjectDocument } from '../document/document';
import { HARD_TO_READ } from '../document/edits/detection';
import { isFree, propose, subject } from '../document/subjects';
import { type DetectContext, labelledBox } from './context';
import { askOfColumns, askOfDiagram, type ColumnQuestion, type Question } from './doubts/question';
import { lookAt } from './look';
import { bracketOver, findBrackets } from './names/groups';
import { findHeadings } from './names/headings';
import { legendOf } from './names/legend';
import { matchNames } from './names/matchNames';
import { namesCounts, namesNoData, type ReadName, readName, turnedAlike } from './names/readName';

export interface FoundName extends ReadName {
  columnId: string;
  group: string | null;
  /** For a stack with a name over each layer, or a legend. */
  layerNames: string[];
}

export interface FoundNames {
  names: FoundName[];
  /** About names that have no column. */
  doubts: Question[];
}

/** A wrong name makes no number wrong, so it weighs less than a column. */
const NAME_WEIGHT = 0.2;

/** The 0 of an axis above the panels stands where the name begins, and may be read as a part of it. */
function withoutZeros(names: FoundName[]): FoundName[] {
  const zero = /^[0₀⁰oOp] ?(?=\p{Lu}\p{Ll})/u;
  const areZeros = names.filter(({ text }) => zero.test(text)).length > Math.max(2, names.length / 5);
  return areZeros
    ? names.map((name) => ({
        ...name,
        text: name.text.replace(zero, ''),
        other: name.other?.replace(zero, '') ?? null,
      }))
    : names;
}

export async function findNames(context: DetectContext): Promise<FoundNames> {
  const { document, pipeline, report, run } = context;
  const { frame, columns } = document;
  if (!frame || columns.length === 0) return { names: [], doubts: [] };
  const view = await lookAt(context, frame);
  const { lexicon } = await context.models();
  const labelled = labelledBox(frame, document);
  const slots = columns.map(({ start }, index) => ({ start, end: columnEnd(document, index), need: 1 }));
  const headings = findHeadings(view, labelled);
  const matching = matchNames(view, headings, slots);
  const brackets = findBrackets(view, labelled).filter(({ title }) => !matching.names.flat().includes(title));
  const overLayers = slots.map(({ start, end }, index) => {
    const over = headings.slanted.filter(
      ({ foot }) => foot.x > start - view.textHeight && foot.x < end - view.textHeight / 2,
    );
    return over.length > 1 && over.length === columns[index].layers.length ? over.map(({ line }) => line) : [];
  });
  const [picture, { strokeWidth }] = [await run(pipeline.retouched(document)), await run(pipeline.ink(document))];
  const layerLines = columns.map((column, index) =>
    column.kind === 'stacked' && overLayers[index].length === 0
      ? legendOf(view, picture, strokeWidth, column)
      : overLayers[index],
  );
  // To the right of a horizontal diagram, names usually read downwards.
  const isOnFarSide = document.horizontal && matching.names.flat().every(({ bounds }) => bounds.top > frame.top);
  const names = turnedAlike(view, matching.names, lexicon, isOnFarSide ? 180 : 0).map((lines, index): FoundName => {
    report({ stage: 'Reading the names', done: index / columns.length });
    const bracket = lines.length > 0 ? bracketOver(brackets, lines[0].box) : undefined;
    return {
      ...readName(view, lines, lexicon),
      columnId: columns[index].id,
      layerNames: layerLines[index].map((line) => (line ? readName(view, [line], lexicon).text : '')),
      group: bracket ? readName(view, [bracket.title], lexicon).text : null,
    };
  });
  const doubts = matching.strays.flatMap(({ line, foot }): Question[] => {
    if (overLayers.flat().includes(line)) return [];
    const { text } = readName(view, [line], lexicon);
    if (
      namesNoData(text) ||
      (namesCounts(text) && foot.x > frame.right - 2 * view.textHeight) ||
      !/\p{L}{3}/u.test(text) ||
      foot.x < frame.left - view.textHeight
    )
      return [];
    const end = slots.find(({ start }) => start > foot.x)?.start ?? frame.right;
    const answers =
      end > foot.x
        ? [{ label: 'Add it', remedy: { type: 'add-column', start: foot.x, end, name: text } as const }]
        : [];
    return [
      { message: `“${text}” has no column. Is one missing?`, box: line.bounds, weight: 1 / columns.length, answers },
    ];
  });
  return { names: withoutZeros(names), doubts };
}

export function applyNames(document: ProjectDocument, { names, doubts }: FoundNames): void {
  const questions: ColumnQuestion[] = [];
  for (const { columnId, text, other, box, isUnsure, group, layerNames } of names) {
    const column = document.columns.find(({ id }) => id === columnId);
    if (!column) continue;
    const isMine = isFree(document, subject('name', columnId));
    if (box && (isMine || !column.nameBox)) column.nameBox = box;
    if (!isMine) continue;
    column.name = text;
    if (other) column.otherName = other;
    else delete column.otherName;
    for (const [index, layer] of column.layers.entries()) layer.name ||= layerNames[index] ?? '';
    column.group ||= group ?? '';
    propose(document, subject('name', columnId));
    const message = text === '' ? 'No name was found.' : isUnsure ? HARD_TO_READ : null;
    if (message) questions.push({ columnId, message, weight: NAME_WEIGHT });
  }
  askOfColumns(document, 'name', questions);
  askOfDiagram(document, 'columns', doubts);
}
