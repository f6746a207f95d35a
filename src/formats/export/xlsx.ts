import type { TableCell } from '../../core/table/table';
import type { ExportFormat, ExportSource, Sheet } from './format';
import { longGrid, metadataGrid, uncertaintyGrid, wideGrid, zonesGrid } from './layouts';
import type { ExportOptions } from './options';
import { writeWorkbook } from './workbook';

function isMarked({ flags, edited, accepted, occurrence }: TableCell): boolean {
  return flags.length > 0 || edited || accepted || occurrence;
}

async function sheetsOf(source: ExportSource, { precision }: ExportOptions): Promise<Sheet[]> {
  const table = await source.table();
  return [
    { name: 'Data', grid: wideGrid(table, precision) },
    { name: 'Uncertainty', grid: uncertaintyGrid(table) },
    { name: 'Flags', grid: longGrid(table, precision, isMarked) },
    { name: 'Zones', grid: zonesGrid(table) },
    { name: 'Metadata', grid: metadataGrid(source.document.metadata) },
  ];
}

export const xlsx: ExportFormat = {
  id: 'xlsx',
  label: 'Excel workbook',
  summary: 'Sheets for the data, their uncertainty, the flagged and edited values, the zones and the metadata.',
  endings: ['xlsx'],
  options: ['precision'],
  needs: 'values',
  write: async (source, options) => writeWorkbook(await sheetsOf(source, options)),
  preview: async (source, options) => ({ type: 'sheets', sheets: await sheetsOf(source, options) }),
};
