import { TextSearch } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { counted } from '../../../core/counted';
import { takeNamesInside } from '../../../core/document/edits/namesInside';
import { findToEdit } from '../../engine';
import { currentDocument, edit } from '../../store/project';
import { Button, notify, notifyError } from '../../ui';

async function readNamesInside(): Promise<void> {
  const { frame } = currentDocument();
  if (!frame) return;
  const { names, runs } = await findToEdit('namesInside', { frame });
  if (names.length === 0) return notify('No upright names were found inside the frame.');
  edit('Read the names inside the panels', (draft) => takeNamesInside(draft, names, runs));
  notify(`${counted(names.length, 'name')} found. Their ink no longer counts as data.`);
}

export function NamesInsideButton(): ReactElement {
  const [reading, setReading] = useState(false);

  function read(): void {
    setReading(true);
    void readNamesInside()
      .catch(notifyError)
      .finally(() => setReading(false));
  }

  return (
    <Button icon={TextSearch} disabled={reading} onClick={read}>
      Read names inside the panels
    </Button>
  );
}
