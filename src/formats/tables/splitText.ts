import { InputError } from '../../core/inputError';
import { checkCellCount, cleanText, isComment, type Purpose, type Sheet, type SheetRow } from './sheet';

/** The separator is chosen from this many lines. */
const SAMPLE_LINES = 500;
const ONE_NUMBER = /^[+\-−]?(\d{1,3}([. \u00A0\u202F']\d{3})+|\d+)(,\d+)?(e[+-]?\d+)?$/i;
const UNIT_AFTER_COMMA = /,\s*[cm]?m$/i;

function most(lines: readonly string[], test: (line: string) => boolean): boolean {
  return 2 * lines.filter(test).length > lines.length;
}

/**
 * "1,5" is one number or two. It is one under a single heading, beside a line with a single number, and on the
 * clipboard, where a spreadsheet parts cells by tabs.
 */
function hasDecimalCommas(lines: readonly string[], pasted: boolean): boolean {
  const first = lines.findIndex((line) => ONE_NUMBER.test(line));
  if (first < 0 || !most(lines.slice(first), (line) => ONE_NUMBER.test(line))) return false;
  if (first > 0) return !lines[first - 1].includes(',') || UNIT_AFTER_COMMA.test(lines[first - 1]);
  return pasted || lines.some((line) => !line.includes(','));
}

function chooseSeparator(text: string, purpose: Purpose, pasted: boolean): string | null {
  const lines = text
    .split('\n', SAMPLE_LINES)
    .filter((line) => line.trim() !== '' && !isComment(line))
    .map((line) => line.replace(/"[^"]*"/g, '"'));
  // Titles and notes have commas of their own, so the lines with numbers decide.
  const numeric = lines.filter((line) => /(^|[\s,;|])[+\-−]?[\d"]/.test(line));
  const body = purpose === 'names' || numeric.length === 0 ? lines : numeric;
  const plain = ['\t', ';', '|'].find((one) =>
    [body, lines.slice(-2)].some((some) => most(some, (line) => line.includes(one))),
  );
  if (plain) return plain;
  const trimmed = lines.map((line) => line.trim());
  if (purpose === 'depths' && hasDecimalCommas(trimmed, pasted)) return null;
  const spaced = purpose !== 'names' && most(body, (line) => /[\d"] +[+\-−]?[\d"]/.test(line));
  if (spaced && !most(body, (line) => /, |,.*,[^ ]*,|^[^ ]*,[^ ]*[^\d ]/.test(line))) {
    return purpose === 'depths' && most(body, (line) => ONE_NUMBER.test(line.trim())) ? null : ' ';
  }
  if (most(body, (line) => line.includes(','))) return ',';
  return lines.some((line) => line.includes('\t')) ? '\t' : null;
}

/** The end of the quoted cell that opens at `at`, or -1 if it has none. */
function closingQuote(text: string, at: number): number {
  let end = text.indexOf('"', at + 1);
  while (end >= 0 && text[end + 1] === '"') end = text.indexOf('"', end + 2);
  return end;
}

function splitRows(text: string, separator: string | null): Pick<Sheet, 'rows' | 'comments'> {
  const rows: SheetRow[] = [];
  const comments: string[] = [];
  const ends = (at: number): boolean => at >= text.length || text[at] === '\n' || text[at] === separator;
  const pastSpaces = (at: number): number => {
    while (text[at] === ' ') at++;
    return at;
  };
  let count = 0;
  for (let at = 0, line = 1; at < text.length; at++, line++) {
    const lineEnd = text.indexOf('\n', at);
    if (isComment(text.slice(at, lineEnd))) {
      checkCellCount(++count);
      comments.push(text.slice(at, lineEnd));
      at = lineEnd;
      continue;
    }
    const row: SheetRow = { line, cells: [] };
    for (; ; at++) {
      checkCellCount(++count);
      const start = (at = pastSpaces(at));
      const close = text[at] === '"' ? closingQuote(text, at) : null;
      if (close === -1) throw new InputError(`Line ${line} opens a quotation mark that is never closed.`);
      const isQuoted = close !== null && (ends(close + 1) || ends(pastSpaces(close + 1)));
      if (isQuoted) at = close;
      while (!ends(at)) at++;
      const raw = isQuoted ? text.slice(start + 1, close).replaceAll('""', '"') : text.slice(start, at);
      if (isQuoted) line += raw.split('\n').length - 1;
      row.cells.push(cleanText(raw));
      if (text[at] !== separator) break;
    }
    if (row.cells.some((cell) => cell !== '')) rows.push(row);
  }
  return { rows, comments };
}

/** CSV, TSV or columns aligned by spaces. Excel's `sep=;` line is obeyed. */
export function splitText(whole: string, purpose: Purpose, pasted: boolean): Sheet {
  const lines = `${whole.replace(/\r\r?\n|\r/g, '\n')}\n`;
  const declared = /^"?sep=(.)"?\n/i.exec(lines);
  const text = declared ? lines.slice(declared[0].length - 1) : lines;
  const separator = declared?.[1] ?? chooseSeparator(text, purpose, pasted);
  return { name: '', separator, ...splitRows(text, separator) };
}
