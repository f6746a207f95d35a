import { type ReactElement, useMemo, useState } from 'react';
import { keepReading } from '../../../core/document/keptReading';
import type { Reading } from '../../../core/document/reading';
import { type Changes, compareTables, describeChanges } from '../../../core/pipeline/compareReadings';
import { deriveTable, type Table, type TableRow } from '../../../core/table/table';
import { Preview } from '../../import/Preview';
import { useDerived } from '../../store/derived';
import { replaceProject, settledDocument, useDocument } from '../../store/project';
import { Button, Dialog, Hint, Section } from '../../ui';
import { rounded } from '../../ui/numberText';

function listed({ added, lost, values }: Changes, { depthName }: Table): string[][] {
  const text = (value: number | null): string => (value === null ? 'empty' : rounded(value));
  const whole = (rows: readonly TableRow[], from: string, to: string): string[][] =>
    rows.map(({ depth }) => [text(depth), 'The whole sample', from, to]);
  return [
    [depthName, 'Column', 'Kept', 'New'],
    ...whole(added, 'none', 'added'),
    ...whole(lost, 'there', 'dropped'),
    ...values.map(({ row, name, from, to }) => [text(row.depth), name, text(from), text(to)]),
  ];
}

function take(newer: Reading): void {
  replaceProject('Take the new reading', { ...settledDocument(), kept: keepReading(newer) });
}

/** Only where today's reader would give another table than the one that the project keeps. */
export function KeptSection({ table }: { table: Table }): ReactElement | null {
  const document = useDocument((whole) => whole);
  const newer = useDerived((derived) => derived.newer);
  const [open, setOpen] = useState(false);
  const changes = useMemo(() => newer && compareTables(table, deriveTable(document, newer)), [table, document, newer]);
  const summary = changes && describeChanges(changes);
  if (!newer || !changes || !summary) return null;
  const close = (): void => setOpen(false);
  const footer = (
    <>
      <Button onClick={close}>Keep the table as it is</Button>
      <Button
        variant="primary"
        onClick={() => {
          close();
          take(newer);
        }}
      >
        Take the new reading
      </Button>
    </>
  );
  return (
    <Section title="Kept reading">
      <Hint>The table is as it was saved. A new reading by this version {summary}.</Hint>
      <Button onClick={() => setOpen(true)}>See what would change…</Button>
      {open && (
        <Dialog title="A new reading" wide onClose={close} footer={footer}>
          <Hint>
            It {summary}, the largest changes first. Your corrections stay, and Undo brings the kept reading back.
          </Hint>
          <Preview label="Changes" rows={listed(changes, table)} />
        </Dialog>
      )}
    </Section>
  );
}
