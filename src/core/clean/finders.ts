import type { Job } from '../job';
import type { InkMap } from '../raster/ink';
import type { Runs } from '../raster/runs';
import { axisDefaults, findAxes, findXAxes, findYAxes } from './findAxes';
import { findHorizontalRules, findVerticalRules, type LineOptions } from './findLines';
import { findCrossingParts, findEndParts, findLooseParts, findSpecks, type Plot } from './findParts';
import { findZoneLines, zoneLineDefaults } from './findZoneLines';

/** One slider. `initial` is given the drawing's stroke width. */
export interface Parameter {
  label: string;
  unit: 'px' | '%';
  min: number;
  initial(this: void, strokeWidth: number): number;
}

export interface Finder<Key extends string = string> {
  /** What it finds, in the plural. It also names the edit. */
  label: string;
  /** Data may lie under a line, but not under a speck. */
  role: 'line' | 'erase';
  hint: string;
  parameters: Record<Key, Parameter>;
  find(plot: Plot & { ink: InkMap }, values: Record<Key, number>): Job<Runs>;
}

const finder = <Key extends string>(definition: Finder<Key>): Finder => definition;
const pixels = (label: string, initial: Parameter['initial'], min = 1): Parameter => ({
  label,
  unit: 'px',
  min,
  initial,
});
const percent = (label: string, initial: number): Parameter => ({ label, unit: '%', min: 10, initial: () => initial });

const maxWidth = pixels('Thickest line', (strokeWidth) => axisDefaults({ strokeWidth }).maxWidth);
const maxTickLength = pixels('Longest tick', (strokeWidth) => axisDefaults({ strokeWidth }).maxTickLength, 0);
const maxDistance = pixels('Distance from the frame', (strokeWidth) => axisDefaults({ strokeWidth }).maxDistance);
const minWidth = pixels('Thinnest line', () => 1);

function lineOptions({ share, ...widths }: Record<'share' | 'minWidth' | 'maxWidth', number>): LineOptions {
  return { ...widths, minShare: share / 100 };
}

export const FINDERS = {
  axes: finder({
    label: 'Axes',
    role: 'line',
    hint: 'The x-axes and the y-axes together, with their ticks.',
    parameters: { maxWidth, maxTickLength, maxDistance },
    find: ({ ink, mask, frame, columns }, values) => findAxes(ink, mask, frame, columns, values),
  }),
  xAxes: finder({
    label: 'X-axes',
    role: 'line',
    hint: 'The axes along the top and bottom of the frame, with their ticks.',
    parameters: { maxWidth, maxTickLength, maxDistance },
    find: ({ ink, mask, frame, columns }, values) => findXAxes(ink, mask, frame, columns, values),
  }),
  yAxes: finder({
    label: 'Y-axes',
    role: 'line',
    hint: 'Baselines and panel sides, except where a small value thickens them.',
    parameters: { maxWidth, maxTickLength },
    find: ({ ink, mask, frame, columns }, values) => findYAxes(ink, mask, frame, columns, values),
  }),
  zoneLines: finder({
    label: 'Zone lines',
    role: 'line',
    hint: 'Solid or dashed lines that cross most columns from end to end.',
    parameters: {
      share: percent('Columns crossed', 100 * zoneLineDefaults({ strokeWidth: 1 }).minColumnShare),
      maxWidth,
      maxGap: pixels('Longest gap', (strokeWidth) => zoneLineDefaults({ strokeWidth }).maxGap),
    },
    find: ({ ink, mask, frame, columns }, { share, ...values }) =>
      findZoneLines(ink, mask, frame, columns, { ...values, minColumnShare: share / 100 }),
  }),
  horizontalLines: finder({
    label: 'Horizontal lines',
    role: 'line',
    hint: 'Any long, thin, level line. Check that no thin bars are among them.',
    parameters: { share: percent('Share of the width', 60), minWidth, maxWidth },
    find: ({ ink, mask, frame }, values) => findHorizontalRules(ink, mask, frame, lineOptions(values)),
  }),
  verticalLines: finder({
    label: 'Vertical lines',
    role: 'line',
    hint: 'Long, thin, upright lines other than baselines, such as a grid.',
    parameters: { share: percent('Share of the height', 60), minWidth, maxWidth },
    find: ({ ink, mask, frame, columns }, values) => findVerticalRules(ink, mask, frame, columns, lineOptions(values)),
  }),
  disconnected: finder({
    label: 'Disconnected parts',
    role: 'erase',
    hint: 'Lettering and symbols that stand clear of the baseline and the curve.',
    parameters: {
      minGap: pixels('Gap to the curve', (stroke) => 2 * stroke + 1, 0),
      minDistance: pixels('Distance from the baseline', (stroke) => 2 * stroke + 6),
    },
    find: findLooseParts,
  }),
  columnEnds: finder({
    label: 'Parts at column ends',
    role: 'erase',
    hint: 'What lies at the far end of a column and does not grow from its baseline.',
    parameters: { reach: pixels('Distance from the end', (stroke) => 2 * stroke, 0) },
    find: findEndParts,
  }),
  crossColumn: finder({
    label: 'Cross-column features',
    role: 'erase',
    hint: 'Features that lie in two columns or more. Remove lines first, as they join the curves up.',
    parameters: { size: pixels('Least area in each column', (stroke) => 25 * stroke) },
    find: findCrossingParts,
  }),
  small: finder({
    label: 'Small parts',
    role: 'erase',
    hint: 'Specks. Dotted lines and presence dots can be as small, so look before you remove them.',
    parameters: { size: pixels('Area under', (stroke) => (3 * stroke) ** 2, 2) },
    find: findSpecks,
  }),
};

export type FinderId = keyof typeof FINDERS;

export function initialValues({ parameters }: Finder, strokeWidth: number): Record<string, number> {
  return Object.fromEntries(Object.entries(parameters).map(([key, { initial }]) => [key, initial(strokeWidth)]));
}
