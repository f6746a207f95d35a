import { JOINS, newId, type ProjectDocument } from '../core/document/document';
import { takeAgeAxis } from '../core/document/edits/ages';
import { completeFromLead } from '../core/document/edits/borrow';
import { leadIndex, likelyJoin } from '../core/document/parts';
import { InputError } from '../core/inputError';
import type { Option } from './command';
import {
  checkFound,
  numberIn,
  type Options,
  ORDINAL,
  optionalChoice,
  optionalNumber,
  refuseIdle,
} from './optionValues';

export const PART_OPTIONS: Record<string, Option> = {
  join: { value: 'beside|below', help: 'how several pages or diagrams are joined; by default their depths decide' },
  all: { help: 'read every diagram of each file, each into a table of its own' },
  'age-axis': { value: 'N', help: 'add an age column from this one of the printed axes' },
  'read-anew': { help: 'read a project again in place of the reading that it keeps, and say what changed' },
};

/** The options once for each part, with its one page and diagram. A list of one serves every part. */
export function optionsOfParts(options: Options): Options[] {
  const [pages, diagrams] = ['page', 'diagram'].map(
    (name) => options[name]?.split(',').map((text) => String(numberIn(name, text, ORDINAL))) ?? [],
  );
  const count = Math.max(1, pages.length, diagrams.length);
  if (pages.length > 1 && diagrams.length > 1 && pages.length !== diagrams.length)
    throw new InputError(`--page names ${pages.length} pages, but --diagram ${diagrams.length} diagrams.`);
  if (count === 1) refuseIdle(options, ['join'], 'without several pages or diagrams');
  optionalChoice(options, 'join', JOINS);
  const places = Array.from({ length: count }, (_, index) => ({
    ...(pages.length > 0 && { page: pages[index] ?? pages[0] }),
    ...(diagrams.length > 0 && { diagram: diagrams[index] ?? diagrams[0] }),
  }));
  if (new Set(places.map((place) => JSON.stringify(place))).size < count)
    throw new InputError('--page and --diagram name one diagram twice.');
  return places.map((place) => ({ ...options, ...place }));
}

/** Joins a part to those `before` it, and gives it its ages. */
export function applyPartOptions(part: ProjectDocument, before: readonly ProjectDocument[], options: Options): void {
  const lead = before[leadIndex(before, before.length)];
  if (lead) {
    Object.assign(part, { partId: newId(), join: optionalChoice(options, 'join', JOINS) ?? likelyJoin(part, lead) });
    completeFromLead(part, lead);
  }
  const axis = optionalNumber(options, 'age-axis', ORDINAL);
  if (axis === undefined || part.join === 'beside') return;
  if (options.ages) throw new InputError('--age-axis and --ages cannot be used together.');
  checkFound('age-axis', axis, part.detection.depthAxes.length);
  takeAgeAxis(part, axis - 1);
}
