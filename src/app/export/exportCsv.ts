import { InputError } from '../../core/inputError';
import { writeCsv } from '../../formats/csv';
import { upToDateTable } from '../engine/derive';
import { settledDocument } from '../store/project';
import { download } from './files';

export async function exportCsv(): Promise<void> {
  const table = await upToDateTable();
  if (table.rows.length === 0) throw new InputError('There are no samples to export. Add them in the Samples step.');
  download(writeCsv(table), `${settledDocument().name}.csv`, 'text/csv;charset=utf-8');
}
