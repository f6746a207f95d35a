import { Download } from 'lucide-react';
import { type ReactElement, useEffect } from 'react';
import { useSaveState } from '../storage/autosave';
import { initialFocus, useFocus } from '../store/focus';
import { cancelGesture, undo, useDocument, useProject } from '../store/project';
import { Button } from '../ui';
import { useCrash } from './Guard';
import styles from './safety.module.css';
import { downloadOpenProject } from './saving';
import { closeProject } from './session';

/** The open step or the selection may be what cannot be drawn. */
function goOn(first?: () => void): void {
  first?.();
  useFocus.setState(initialFocus);
  useCrash.setState({ cause: null });
}

export function CrashScreen({ cause }: { cause: string }): ReactElement {
  const isOpen = useProject(({ id }) => id !== null);
  const last = useProject(({ history }) => history.past.at(-1)?.label);
  const name = useDocument((document) => document.name);
  const { state, reason } = useSaveState();
  // The canvas that would have ended a drag is gone.
  useEffect(cancelGesture, []);
  const kept =
    state === 'failed'
      ? `“${name}” is still open, but not saved. ${reason} Download the project file before you close this tab.`
      : `Your work on “${name}” is kept.`;
  return (
    <main className={styles.crash}>
      <div role="alert">
        <h1>Stratitrace could not draw this screen</h1>
        <p>{isOpen ? kept : 'Your projects are untouched.'}</p>
      </div>
      <code>{cause}</code>
      <div className={styles.choices}>
        <Button variant="primary" autoFocus onClick={() => goOn()}>
          Try again
        </Button>
        {last && <Button onClick={() => goOn(undo)}>Undo: {last}</Button>}
        {isOpen && (
          <>
            <Button icon={Download} onClick={downloadOpenProject}>
              Download project file
            </Button>
            <Button onClick={() => goOn(closeProject)}>Projects</Button>
          </>
        )}
      </div>
    </main>
  );
}
