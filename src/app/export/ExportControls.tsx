import { Download, Ellipsis, FileUp } from 'lucide-react';
import { lazy, type ReactElement, Suspense, useState } from 'react';
import { type Action, ActionButton, useActions } from '../actions';
import { OPEN_PICTURE } from '../shell/incomingFiles';
import { IconButton, Menu } from '../ui';
import { chooseFile } from './files';
import { loadSetup } from './setupFile';

const ExportDialog = lazy(async () => ({ default: (await import('./ExportDialog')).ExportDialog }));

export function ExportControls(): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const show: Action = { id: 'export', label: 'Export', icon: Download, keys: ['Mod+E'], run: () => setOpen(true) };
  const others: Action[] = [
    OPEN_PICTURE,
    { id: 'load-setup', label: 'Load set-up file…', icon: FileUp, run: () => chooseFile('.json', loadSetup) },
  ];
  useActions([show]);

  return (
    <>
      <Menu trigger={<IconButton icon={Ellipsis} label="File menu" />} actions={others} />
      <ActionButton action={show} variant="primary" />
      <Suspense>{isOpen && <ExportDialog onClose={() => setOpen(false)} />}</Suspense>
    </>
  );
}
