import { InputError, messageOf } from '../../../core/inputError';
import { readDepths } from '../../../formats/tables/depths';
import { readSheets } from '../../../formats/tables/readSheets';
import { parseNumber } from '../../ui/parseNumber';

/** One comma between digits is a decimal comma, as a spreadsheet pastes it. More commas make a list. */
function splitAtCommas(word: string): string[] {
  const parts = word.split(',');
  return parts.length === 2 && !parts.includes('') ? [word] : parts;
}

/** Typed or pasted depths, in rising order and without repeats. Those of a table are converted to the axis's unit. */
export function parseDepths(text: string, axisName = ''): number[] {
  const lines = text.trim().split(/[\r\n]+/);
  // Several columns from a spreadsheet are a table, in which not every number is a depth.
  if (lines.length > 1 && text.includes('\t')) return readDepths(readSheets(text, 'depths')[0], axisName).depths;
  const words = text
    .split(/[\s;]+/)
    .flatMap(splitAtCommas)
    .filter(Boolean);
  if (words.length === 0) throw new InputError('Type or paste at least one depth.');
  const depths = words.map((word) => {
    try {
      return parseNumber(word);
    } catch (error) {
      throw new InputError(`“${word}” is not a depth. ${messageOf(error)}`);
    }
  });
  return [...new Set(depths)].sort((a, b) => a - b);
}
