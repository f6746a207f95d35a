import { runsAt } from '../../page/textBox';
import type { PageView } from '../../page/view';
import type { Box } from '../../space';
import type { FoundDepthAxis } from './depthAxes';

/** Labels end within this many heights of the text from the panels, and there are at least that many. */
const REACH = 5;
const LEAST_LABELS = 4;

/** Where samples have labels in place of depths, an axis that counts the labels from the top. */
export function sampleAxis({ lines, textHeight }: PageView, frame: Box): FoundDepthAxis[] {
  const levels = lines
    .filter(
      ({ box, bounds }) =>
        runsAt(box, 0) && bounds.right < frame.left + textHeight && bounds.right > frame.left - REACH * textHeight,
    )
    .map(({ box }) => box.centre.y)
    .filter((y) => y > frame.top - textHeight && y < frame.bottom + textHeight)
    .sort((a, b) => a - b)
    .filter((y, index, all) => !(y - all[index - 1] < textHeight / 2));
  if (levels.length < LEAST_LABELS || levels[levels.length - 1] - levels[0] < (frame.bottom - frame.top) / 2) return [];
  const axis = { name: 'Sample', log: false, marks: levels.map((px, index) => ({ px, value: index + 1 })) };
  return [
    {
      axis,
      doubt: 'No depth axis could be read, so the levels are numbered by their labels, from the top.',
      score: 0,
      angle: 0,
      isTitled: false,
      labels: levels.length,
      place: frame.left,
    },
  ];
}
