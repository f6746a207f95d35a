import { SUSPECTED } from '../../page/labelMap';
import { labelProfile } from '../../page/profile';
import { isHeading, type PageView } from '../../page/view';
import { type Box, middleOf, type Span } from '../../space';
import { bestOf, median } from '../../statistics';
import { levelBlocks, levelLines } from '../names/headings';
import { namesNoData } from '../names/readName';

/** A curve gives some place under its name this share of data, and the paper between two has at most that share of the lesser. */
const LEVEL = { curve: 0.04, between: 0.12, noise: 0.001 };
const DRAWN = ['line', 'marker', 'area', 'bars'] as const;

/** The emptiest place between the curves under two names; null if they are not two. */
function valleyBetween({ labels }: PageView, frame: Box, before: Span, after: Span): number | null {
  const { origin, step, values } = labelProfile(
    labels,
    DRAWN,
    { ...frame, left: before.start, right: after.end },
    'x',
    SUSPECTED,
  );
  const cellOf = (x: number): number => Math.round((x - origin) / step);
  const cells = [...values.keys()];
  const [first, second] = [before, after].map(
    ({ start, end }) => bestOf(cells.slice(Math.max(0, cellOf(start)), cellOf(end)), (at) => values[at]) ?? 0,
  );
  const lesser = Math.min(values[first], values[second]);
  const between = cells.slice(first, second);
  const lowest = Math.min(...between.map((at) => values[at]));
  if (!(lesser > LEVEL.curve && lowest < LEVEL.between * lesser)) return null;
  return origin + step * (0.5 + median(between.filter((at) => values[at] <= lowest + LEVEL.noise)));
}

/** Curves with no baseline or box show where they part only by their names, which stand in a row above them. */
export function splitByNames<Panel extends Span>(
  view: PageView,
  frame: Box,
  labelled: Box,
  panels: readonly Panel[],
): Panel[] {
  const all = levelBlocks(levelLines(view, labelled, 'above'))
    .filter(({ lines }) => isHeading(lines[0]) && !lines.some((line) => namesNoData(view.textOf(line))))
    .sort((a, b) => a.start - b.start);
  return panels.flatMap((panel) => {
    const names = all.filter((block) => middleOf(block) > panel.start && middleOf(block) < panel.end);
    const cuts = names.slice(1).flatMap((name, index) => {
      const isApart = name.start - names[index].end > view.textHeight;
      const cut = isApart ? valleyBetween(view, frame, names[index], name) : null;
      return cut !== null && cut > panel.start && cut < panel.end ? cut : [];
    });
    return [panel.start, ...cuts].map((start, index) => ({ ...panel, start, end: cuts[index] ?? panel.end }));
  });
}
