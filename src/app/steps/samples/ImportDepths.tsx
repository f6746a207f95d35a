import { FileSpreadsheet } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { counted } from '../../../core/counted';
import { calibrate } from '../../../core/document/axis';
import { giveDepths } from '../../../core/document/edits/samples';
import { readDepths } from '../../../formats/tables/depths';
import type { TableChoices } from '../../../formats/tables/numbers';
import type { Sheet } from '../../../formats/tables/sheet';
import { TableDialog, type TableResult } from '../../import/TableDialog';
import { currentDocument, edit } from '../../store/project';
import { isInFrame } from '../../table/depths';
import { Button } from '../../ui';

function read(sheet: Sheet, choices: TableChoices): TableResult {
  const { depthAxis, frame } = currentDocument();
  const { depths, depthColumn, warnings } = readDepths(sheet, depthAxis.name, choices);
  const axis = calibrate(depthAxis);
  const outside = axis ? depths.filter((depth) => !isInFrame(frame, axis.toPixel(depth))).length : 0;
  return {
    columns: { depthColumn },
    preview: [[depthAxis.name || 'Depth'], ...depths.map((depth) => [depth])],
    summary: `${counted(depths.length, 'depth')}, from ${depths[0]} to ${depths.at(-1)}.`,
    warnings: [
      ...warnings,
      outside > 0 ? `Outside the data frame: ${counted(outside, 'depth')}. Check the column and its unit.` : null,
    ],
    apply: () => edit('Import depths', (draft) => giveDepths(draft, depths)),
  };
}

export function ImportDepths(): ReactElement {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button icon={FileSpreadsheet} onClick={() => setOpen(true)}>
        Import depths…
      </Button>
      {open && (
        <TableDialog
          title="Import depths"
          purpose="depths"
          pasteLabel="Table with the depths"
          help="The diagram is read at these depths, in the units of its depth axis."
          button="Use these depths"
          read={read}
          onClose={() => setOpen(false)}
        />
      )}
    </>
  );
}
