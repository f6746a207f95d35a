import { FileSpreadsheet, Trash2 } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { AgeModel } from '../../../core/document/document';
import { renameAges, setAges } from '../../../core/document/edits/ages';
import { missingAges } from '../../../core/table/ageWarning';
import { deriveTable } from '../../../core/table/table';
import { readAges } from '../../../formats/tables/ages';
import type { TableChoices } from '../../../formats/tables/numbers';
import type { Sheet } from '../../../formats/tables/sheet';
import { TableDialog, type TableResult } from '../../import/TableDialog';
import { useDerived } from '../../store/derived';
import { currentDocument, edit, useDocument } from '../../store/project';
import { Button, Hint, IconButton, Section, TextField } from '../../ui';

function describe({ points }: AgeModel): string {
  const [first, last] = [points[0], points[points.length - 1]];
  return `${points.length} depths from ${first.depth} to ${last.depth}, with ages from ${first.age} to ${last.age}.`;
}

function read(sheet: Sheet, choices: TableChoices): TableResult {
  const document = currentDocument();
  const { ages, depthColumn, ageColumn, warnings } = readAges(sheet, document.depthAxis.name, choices);
  const { reading } = useDerived.getState();
  return {
    columns: { depthColumn, ageColumn },
    preview: [[document.depthAxis.name || 'Depth', ages.name], ...ages.points.map(({ depth, age }) => [depth, age])],
    summary: describe(ages),
    warnings: [...warnings, reading && missingAges(deriveTable({ ...document, ages }, reading))],
    apply: () => edit('Import ages', (draft) => setAges(draft, ages)),
  };
}

export function AgesSection(): ReactElement {
  const ages = useDocument((document) => document.ages);
  const missing = useDerived(({ table }) => table && missingAges(table));
  const [open, setOpen] = useState(false);
  const remove = (
    <IconButton
      icon={Trash2}
      label="Remove the ages"
      onClick={() => edit('Remove ages', (draft) => setAges(draft, null))}
    />
  );
  return (
    <Section title="Ages" aside={ages && remove}>
      <Hint>{ages ? describe(ages) : 'A depth-to-age table adds an age column.'}</Hint>
      {missing && <Hint tone="warning">{missing}</Hint>}
      {ages && (
        <TextField
          label="Heading of the ages"
          placeholder="Age"
          value={ages.name}
          onCommit={(name) => edit('Name the ages', (draft) => renameAges(draft, name))}
        />
      )}
      <Button icon={FileSpreadsheet} onClick={() => setOpen(true)}>
        Import ages…
      </Button>
      {open && (
        <TableDialog
          title="Import ages"
          purpose="ages"
          pasteLabel="Table of depths and ages"
          help="Each sample gets an age on the straight line between the two depths around it. Beyond the table it gets none."
          button="Use these ages"
          read={read}
          onClose={() => setOpen(false)}
        />
      )}
    </Section>
  );
}
