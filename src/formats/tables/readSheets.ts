import { InputError } from '../../core/inputError';
import { decodeText } from '../bytes/decodeText';
import { isNumber } from './numbers';
import { readXlsx } from './readXlsx';
import type { Purpose, Sheet } from './sheet';
import { splitText } from './splitText';

const MAX_MEGABYTES = 32;
const ZIP = [0x50, 0x4b, 0x03, 0x04];
/** The container of Excel 97's files, and of any workbook that has a password. */
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];

export function checkTableSize(bytes: number): void {
  if (bytes <= MAX_MEGABYTES * 2 ** 20) return;
  throw new InputError(`The table is above the limit of ${MAX_MEGABYTES} MB. Save the columns that you need alone.`);
}

function allSheets(source: Uint8Array | string, purpose: Purpose): Sheet[] {
  if (typeof source === 'string') return [splitText(source, purpose, true)];
  const begins = (signature: number[]): boolean => signature.every((byte, at) => source[at] === byte);
  if (begins(COMPOUND_FILE))
    throw new InputError('This is an old .xls workbook, or one with a password. Save it as plain XLSX or CSV.');
  if (begins(ZIP)) return readXlsx(source);
  const { text, isCodePageAssumed } = decodeText(source, 'a table', 'Save it as XLSX, or as CSV in UTF-8.');
  return [{ ...splitText(text, purpose, false), isCodePageAssumed }];
}

/** The sheets that hold something, of a file's bytes or of pasted text. It goes by content, and gives at least one. */
export function readSheets(source: Uint8Array | string, purpose: Purpose): Sheet[] {
  checkTableSize(source.length);
  const sheets = allSheets(source, purpose).filter(({ rows }) => rows.length > 0);
  if (sheets.length === 0) throw new InputError(`The table holds no ${purpose}.`);
  if (purpose === 'names') return sheets;
  const hasNumbers = ({ rows }: Sheet): boolean => rows.some(({ cells }) => cells.some(isNumber));
  // A sheet of notes often comes before the data.
  return [...sheets.filter(hasNumbers), ...sheets.filter((sheet) => !hasNumbers(sheet))];
}
