import { ClipboardPaste } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { counted } from '../../../core/counted';
import { takeOtherNames } from '../../../core/document/edits/columns';
import { setAllNames } from '../../../core/document/edits/detection';
import { readNames } from '../../../formats/tables/names';
import { DetectButton } from '../../detect/DetectButton';
import { TableDialog } from '../../import/TableDialog';
import { edit, useDocument } from '../../store/project';
import { chooseTool } from '../../tools';
import { readNameTool } from '../../tools/columns/readNameTool';
import { Button, Section } from '../../ui';
import { NamesInsideButton } from './NamesInsideButton';
import { OwnTaxa } from './OwnTaxa';

function NamesDialog({ onClose }: { onClose(): void }): ReactElement {
  const count = useDocument(({ columns }) => columns.filter(({ ignored }) => !ignored).length);
  const horizontal = useDocument((document) => document.horizontal);
  return (
    <TableDialog
      title="Import names"
      purpose="names"
      pasteLabel={horizontal ? 'Names from top to bottom' : 'Names from left to right'}
      help={`Give ${counted(count, 'name')}, in a column or in a row. Leave out ignored columns.`}
      button="Use these names"
      read={(sheet, choices) => {
        const { names, nameColumn, warnings } = readNames(sheet, count, choices);
        return {
          columns: { nameColumn },
          preview: [['Column', 'Name'], ...names.map((name, index) => [index + 1, name])],
          summary: `${counted(names.length, 'name')}.`,
          warnings,
          apply: () => edit('Import names', (draft) => setAllNames(draft, names)),
        };
      }}
      onClose={onClose}
    />
  );
}

export function NamesSection(): ReactElement | null {
  const columns = useDocument((document) => document.columns);
  const offered = columns.flatMap(({ id, otherName }) => (otherName ? id : []));
  const [pasting, setPasting] = useState(false);
  if (columns.length === 0) return null;
  return (
    <Section title="Names">
      <DetectButton stages={['names']}>Read the names</DetectButton>
      <NamesInsideButton />
      <Button icon={readNameTool.icon} onClick={() => chooseTool(readNameTool)}>
        Draw a box around one
      </Button>
      <Button icon={ClipboardPaste} onClick={() => setPasting(true)}>
        Paste or import all…
      </Button>
      {offered.length > 1 && (
        <Button onClick={() => edit('Take the listed spellings', (draft) => takeOtherNames(draft, offered))}>
          Use all {offered.length} offered spellings
        </Button>
      )}
      <OwnTaxa />
      {pasting && <NamesDialog onClose={() => setPasting(false)} />}
    </Section>
  );
}
