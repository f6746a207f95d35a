import { cleanedImage } from './cleanedImage';
import type { ExportFormat } from './format';
import { lipd } from './lipd';
import type { ExportOptions } from './options';
import { project, setup, straditize } from './projectFiles';
import { groups, long, metadata, wide, zones } from './textTables';
import { tiliaSheet } from './tilia';
import { tlx } from './tlx';
import { xlsx } from './xlsx';

/** Every export, as the dialog lists them. The command line finds them here by their endings. */
export const EXPORT_GROUPS: Record<string, readonly ExportFormat[]> = {
  Tables: [wide, long, xlsx],
  'For other programs': [tiliaSheet, tlx, lipd, straditize],
  Parts: [zones, groups, metadata, cleanedImage],
  'Your work': [project, setup],
};

export const EXPORTS = Object.values(EXPORT_GROUPS).flat();

/** The wide table, if the id is not known. */
export function exportById(id: string): ExportFormat {
  return EXPORTS.find((format) => format.id === id) ?? wide;
}

export interface ExportChoice {
  format: ExportFormat;
  ending: string;
}

/** The longest ending wins, so that lake.long.csv is not the wide table. */
export function exportForName(fileName: string): ExportChoice | undefined {
  return EXPORTS.flatMap((format) => format.endings.map((ending) => ({ format, ending })))
    .filter(({ ending }) => fileName.toLowerCase().endsWith(`.${ending}`))
    .sort((a, b) => b.ending.length - a.ending.length)[0];
}

export function endingFor({ endings }: ExportFormat, { separator }: ExportOptions): string {
  return endings.find((ending) => separator === 'tab' && ending.endsWith('tsv')) ?? endings[0];
}
