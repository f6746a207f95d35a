import { ClipboardPaste } from 'lucide-react';
import { type ReactElement, useId, useState } from 'react';
import { setAllNames } from '../../../core/project/edits/detection';
import { DetectButton } from '../../detect/DetectButton';
import { edit, useDocument } from '../../store/project';
import { chooseTool } from '../../tools';
import { readNameTool } from '../../tools/columns/readNameTool';
import { Button, Dialog, Hint, Section } from '../../ui';
import { Field } from '../../ui/Field';
import fields from '../../ui/fields.module.css';
import { counted } from '../step';

/** Commas stay, since names have them. */
function splitNames(text: string): string[] {
  return text.trim() === '' ? [] : text.replace(/[\r\n]+$/, '').split(/\r?\n|\t/);
}

function PasteDialog({ onClose }: { onClose(): void }): ReactElement {
  const id = useId();
  const count = useDocument(({ columns }) => columns.filter(({ ignored }) => !ignored).length);
  const [text, setText] = useState('');
  const names = splitNames(text);
  function apply(): void {
    edit('Paste names', (draft) => setAllNames(draft, names));
    onClose();
  }
  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="primary" disabled={names.length !== count} onClick={apply}>
        Use these names
      </Button>
    </>
  );
  return (
    <Dialog title="Paste all names" onClose={onClose} footer={footer}>
      <Field id={id} label="Names from left to right" hideLabel={false}>
        <textarea
          id={id}
          className={fields.input}
          rows={12}
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
      </Field>
      <Hint tone={names.length > 0 && names.length !== count ? 'warning' : undefined}>
        {counted(names.length, 'name')} for {counted(count, 'column')}. Give one to a line, or a row from a spreadsheet,
        and leave out ignored columns.
      </Hint>
    </Dialog>
  );
}

export function NamesSection(): ReactElement | null {
  const hasColumns = useDocument(({ columns }) => columns.length > 0);
  const [pasting, setPasting] = useState(false);
  if (!hasColumns) return null;
  return (
    <Section title="Names">
      <DetectButton stages={['names']}>Read the names</DetectButton>
      <Button icon={readNameTool.icon} onClick={() => chooseTool(readNameTool)}>
        Draw a box around one
      </Button>
      <Button icon={ClipboardPaste} onClick={() => setPasting(true)}>
        Paste all names…
      </Button>
      {pasting && <PasteDialog onClose={() => setPasting(false)} />}
    </Section>
  );
}
