import { CircleAlert, Download } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { useSaveState } from '../storage/autosave';
import { useFocus } from '../store/focus';
import { useProject } from '../store/project';
import { Button } from '../ui';
import styles from './safety.module.css';
import { downloadOpenProject, saveAgain } from './saving';
import { openStored } from './session';

function Bar({
  tone,
  text,
  children,
}: {
  tone: 'danger' | 'warning';
  text: string;
  children: ReactNode;
}): ReactElement {
  return (
    <section className={styles.bar} data-tone={tone} aria-label="Saving">
      <CircleAlert size={16} aria-hidden />
      <p role="alert">{text}</p>
      {children}
    </section>
  );
}

function openLatest(): void {
  const { id } = useProject.getState();
  if (id) void openStored(id, useFocus.getState().step);
}

/** Above the picture whenever the work in this tab is not simply saved. */
export function SaveBar(): ReactElement | null {
  const { state, reason, conflict } = useSaveState();
  if (state === 'failed') {
    return (
      <Bar
        tone="danger"
        text={`${reason} You can keep working, but download the project file before you close this tab.`}
      >
        <Button onClick={saveAgain}>Try again</Button>
        <Button variant="primary" icon={Download} onClick={downloadOpenProject}>
          Download project file
        </Button>
      </Bar>
    );
  }
  if (conflict === 'outdated') {
    return (
      <Bar
        tone="warning"
        text="Another tab has changed or deleted this project. If you edit it here, it is saved as a copy."
      >
        <Button onClick={openLatest}>Open the latest version</Button>
      </Bar>
    );
  }
  if (conflict === 'copied') {
    return (
      <Bar
        tone="warning"
        text="Another tab had changed this project, so you are now working in a copy. Nothing was overwritten."
      >
        <Button onClick={() => useSaveState.setState({ conflict: null })}>OK</Button>
      </Bar>
    );
  }
  return null;
}
