import { Check, Info, LayoutGrid, Redo2, TriangleAlert, Undo2 } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import { type Action, ActionButton, useActions } from '../actions';
import { ExportControls } from '../export/ExportControls';
import { AddPartMenu } from '../parts/AddPartMenu';
import { useSaveState } from '../storage/autosave';
import { edit, redo, undo, useDocument, useProject } from '../store/project';
import { Button, IconButton, TextField } from '../ui';
import { HelpControls } from './HelpControls';
import { MetadataDialog } from './MetadataDialog';
import { parseProjectName } from './projectName';
import { closeProject } from './session';
import styles from './TopBar.module.css';

function ProjectName(): ReactElement {
  const name = useDocument((project) => project.name);
  useEffect(() => {
    document.title = `${name} – Stratitrace`;
    return () => {
      document.title = 'Stratitrace';
    };
  }, [name]);

  function rename(text: string): void {
    const typed = parseProjectName(text);
    edit('Rename project', (draft) => {
      draft.name = typed;
    });
  }

  return (
    <div className={styles.name}>
      <TextField label="Project name" hideLabel quiet value={name} onCommit={rename} />
    </div>
  );
}

function SavedState(): ReactElement {
  const save = useSaveState();
  if (save.state === 'failed' || save.conflict === 'outdated') {
    return (
      <span className={styles.saved} data-problem>
        <TriangleAlert size={14} aria-hidden />
        {save.state === 'failed' ? 'Not saved' : 'Out of date'}
      </span>
    );
  }
  return (
    <span className={styles.saved} title="Projects are kept in this browser, on this computer.">
      <Check size={14} aria-hidden />
      {save.state === 'saved' ? 'Saved' : 'Saving…'}
    </span>
  );
}

function HistoryButtons(): ReactElement[] {
  const last = useProject(({ history }) => history.past.at(-1)?.label);
  const next = useProject(({ history }) => history.future.at(0)?.label);
  const actions: Action[] = [
    { id: 'undo', label: last ? `Undo: ${last}` : 'Undo', icon: Undo2, keys: ['Mod+Z'], enabled: !!last, run: undo },
    {
      id: 'redo',
      label: next ? `Redo: ${next}` : 'Redo',
      icon: Redo2,
      keys: ['Mod+Shift+Z', 'Mod+Y'],
      enabled: !!next,
      run: redo,
    },
  ];
  useActions(actions);
  return actions.map((action) => <ActionButton key={action.id} action={action} iconOnly />);
}

export function TopBar(): ReactElement {
  const [describing, setDescribing] = useState(false);
  return (
    <header className={styles.bar}>
      <Button variant="quiet" icon={LayoutGrid} onClick={closeProject}>
        Projects
      </Button>
      <span className={styles.divider} />
      <ProjectName />
      <IconButton icon={Info} label="Project metadata" onClick={() => setDescribing(true)} />
      {describing && <MetadataDialog onClose={() => setDescribing(false)} />}
      <AddPartMenu />
      <SavedState />
      <HistoryButtons />
      <span className={styles.divider} />
      <HelpControls />
      <ExportControls />
    </header>
  );
}
