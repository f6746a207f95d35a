import { InputError } from '../../core/inputError';
import type { Table } from '../../core/project/table';
import { writeCsv, writeFlagsCsv, writeMetadataCsv, writeZonesCsv } from '../../formats/csv';
import { upToDateTable } from '../engine/derive';
import { settledDocument } from '../store/project';
import { download } from './files';

function save(text: string, suffix: string): void {
  download(text, `${settledDocument().name}${suffix}.csv`, 'text/csv;charset=utf-8');
}

async function tableWithSamples(): Promise<Table> {
  const table = await upToDateTable();
  if (table.rows.length === 0) throw new InputError('There are no samples to export. Add them in the Samples step.');
  return table;
}

export async function exportCsv(): Promise<void> {
  save(writeCsv(await tableWithSamples()), '');
}

export async function exportFlags(): Promise<void> {
  save(writeFlagsCsv(await tableWithSamples()), '.flags');
}

export async function exportZones(): Promise<void> {
  const table = await upToDateTable();
  if (table.zones.length === 0) throw new InputError('No zone lines were found in this diagram.');
  save(writeZonesCsv(table), '.zones');
}

export function exportMetadata(): void {
  save(writeMetadataCsv(settledDocument().metadata), '.metadata');
}
