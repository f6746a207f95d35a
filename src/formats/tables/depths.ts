import { InputError } from '../../core/inputError';

/** A comma is not taken as a decimal mark, since it may as well part two columns or thousands. */
export function parseDecimal(text: string): number | null {
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) && Number.isFinite(Number(text)) ? Number(text) : null;
}

/** One number to a line, under an optional heading. Blank lines and lines that begin with # are skipped. */
export function readDepths(text: string): number[] {
  const lines = text
    .split(/\r\n?|\n/)
    .map((line, index) => ({ line: line.trim().replace(/^"(.*)"$/, '$1'), number: index + 1 }))
    .filter(({ line }) => line !== '' && !line.startsWith('#'));
  const hasHeading = lines.length > 0 && !/^[+\-−]?\.?\d/.test(lines[0].line);
  const depths = lines.slice(hasHeading ? 1 : 0).map(({ line, number }) => {
    const depth = parseDecimal(line);
    if (depth === null)
      throw new InputError(`Line ${number} is not a depth. Give one number to a line, with a decimal point.`);
    return depth;
  });
  if (depths.length === 0) throw new InputError('The file holds no depths.');
  return depths;
}
