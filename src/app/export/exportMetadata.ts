import { writeDelimited } from '../../formats/export/csv';
import { metadataGrid } from '../../formats/export/layouts';
import { settledDocument } from '../store/project';
import { download } from './files';

export function exportMetadata(): void {
  const { name, metadata } = settledDocument();
  download(writeDelimited(metadataGrid(metadata)), `${name}.metadata.csv`, 'text/csv;charset=utf-8');
}
