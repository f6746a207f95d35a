import { SAME_LEVEL_PX } from '../document/applySampleEdits';
import type { ProjectDocument } from '../document/document';
import type { Table } from '../table/table';

/** The label that belongs to the sample at a level; empty if there is none. */
export function labelAt({ labels = [] }: ProjectDocument, y: number): string {
  const near = labels.filter((label) => Math.abs(label.y - y) <= SAME_LEVEL_PX);
  return near.sort((a, b) => Math.abs(a.y - y) - Math.abs(b.y - y))[0]?.text ?? '';
}

export function withLabels(table: Table, document: ProjectDocument): Table {
  return document.labels
    ? { ...table, rows: table.rows.map((row) => ({ ...row, label: labelAt(document, row.y) })) }
    : table;
}
