import { InputError } from '../../core/inputError';
import type { Table } from '../../core/table/table';
import { writeCsv } from '../../formats/export/csv';
import type { Selection } from '../tools/samples/selection';
import { parseNumber } from '../ui/parseNumber';

/** The grid's headings and rows, without the ages, as an export writes them: as precise, and with no heading a formula. */
export function exportedFields(table: Table): string[][] {
  const lines: string[][] = [[]];
  for (const [, field, end] of writeCsv({ ...table, ageName: null, problems: [] }).matchAll(
    /((?:"[^"]*")+|[^,\n]*)([,\n])/g,
  )) {
    lines[lines.length - 1].push(field);
    if (end === '\n') lines.push([]);
  }
  return lines.slice(0, -1);
}

export interface CopyOptions {
  headings: boolean;
  decimalComma: boolean;
}

/** Tab-separated, as spreadsheets take it. */
export function copyText(table: Table, selection: Selection, { headings, decimalComma }: CopyOptions): string {
  const [head, ...body] = exportedFields(table);
  const wanted = [selection.depths, ...table.series.map((series) => selection.series.includes(series))];
  const line = (fields: string[]): string => fields.filter((_, column) => wanted[column]).join('\t');
  const rows = new Set(selection.rows);
  const numbers = body.filter((_, index) => rows.has(table.rows[index])).map(line);
  const lines = decimalComma ? numbers.map((text) => text.replaceAll('.', ',')) : numbers;
  return (headings ? [line(head), ...lines] : lines).join('\n');
}

export function splitFields(text: string): string[][] {
  return text
    .replace(/(\r\n?|\n)$/, '')
    .split(/\r\n?|\n/)
    .map((line) => line.split('\t').map((field) => field.trim()));
}

/** Such as 1,500 or 1.500: thousands, or three decimals. */
const TWO_WAYS = /^[+\-−]?[1-9]\d{0,2}[.,]\d{3}$/;

/** Reads the numbers of one paste, whose plain cases show whether a comma in the doubtful ones is a decimal comma. */
export function numberReader(fields: readonly string[], decimalComma: boolean): (field: string) => number {
  const shows = (sign: string): boolean => fields.some((field) => field.includes(sign) && !TWO_WAYS.test(field));
  const commas = !shows('.') && (shows(',') || decimalComma);
  return (field) => {
    if (commas && TWO_WAYS.test(field) && field.includes('.')) {
      throw new InputError(`With decimal commas, write ${field.replace('.', '')} or ${field.replace('.', ',')}.`);
    }
    return parseNumber(commas ? field.replace(',', '.') : field);
  };
}
