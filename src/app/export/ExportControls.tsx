import { Download, Ellipsis, FileDown, FileUp, Flag, Rows3 } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { openDoubts } from '../../core/detect/subjects';
import { tableProblems } from '../../core/project/table';
import { type Action, ActionButton, useActions } from '../actions';
import { detectionEnded } from '../detect/run';
import { OPEN_PICTURE } from '../shell/incomingFiles';
import { counted } from '../steps/step';
import { settledDocument, useProject } from '../store/project';
import { Button, Dialog, IconButton, Menu, notify, notifyError } from '../ui';
import { exportCsv, exportFlags, exportZones } from './exportCsv';
import { chooseFile } from './files';
import { loadSetup, saveSetup } from './setupFile';

/** A diagram has dozens of columns, and they usually lack the same thing. */
const MOST_PROBLEMS_LISTED = 5;

function MissingDialog({ problems, onClose }: { problems: string[]; onClose: () => void }): ReactElement {
  const more = problems.length - MOST_PROBLEMS_LISTED;
  return (
    <Dialog title="Not ready to export" onClose={onClose} footer={<Button onClick={onClose}>Close</Button>}>
      <p>The numbers need a frame, columns and calibrated axes.</p>
      <ul>
        {problems.slice(0, MOST_PROBLEMS_LISTED).map((problem, index) => (
          <li key={index}>{problem}</li>
        ))}
        {more > 0 && <li>And {more} more.</li>}
      </ul>
    </Dialog>
  );
}

export function ExportControls(): ReactElement {
  const [problems, setProblems] = useState<string[]>([]);
  const [waiting, setWaiting] = useState(false);

  async function whenComplete(write: () => void | Promise<void>): Promise<void> {
    const { id } = useProject.getState();
    setWaiting(true);
    try {
      await detectionEnded();
      if (id !== useProject.getState().id) return;
      const missing = tableProblems(settledDocument());
      if (missing.length > 0) return setProblems(missing);
      await write();
      const doubts = openDoubts(settledDocument()).length;
      if (doubts > 0) notify(`Exported with ${counted(doubts, 'thing')} still to check. Review has the list.`);
    } catch (error) {
      notifyError(error);
    } finally {
      setWaiting(false);
    }
  }

  const csv: Action = {
    id: 'export-csv',
    label: 'Export CSV',
    icon: Download,
    keys: ['Mod+E'],
    enabled: !waiting,
    run: () => void whenComplete(exportCsv),
  };
  const others: Action[] = [
    OPEN_PICTURE,
    { id: 'load-setup', label: 'Load set-up file…', icon: FileUp, run: () => chooseFile('.json', loadSetup) },
    { id: 'save-setup', label: 'Save set-up file', icon: FileDown, run: () => void whenComplete(saveSetup) },
    {
      id: 'export-flags',
      label: 'Export uncertainties and flags',
      icon: Flag,
      run: () => void whenComplete(exportFlags),
    },
    { id: 'export-zones', label: 'Export zone boundaries', icon: Rows3, run: () => void whenComplete(exportZones) },
  ];
  useActions([csv]);

  return (
    <>
      <Menu trigger={<IconButton icon={Ellipsis} label="File menu" />} actions={others} />
      <ActionButton action={csv} variant="primary" />
      {problems.length > 0 && <MissingDialog problems={problems} onClose={() => setProblems([])} />}
    </>
  );
}
