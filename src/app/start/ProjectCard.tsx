import { Download, Pencil, Trash2 } from 'lucide-react';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import { parseProjectName } from '../shell/projectName';
import { openStored } from '../shell/session';
import { deleteProject, type ProjectSummary, renameProject } from '../storage/database';
import { downloadStored } from '../storage/projectFile';
import { Button, Dialog, IconButton, notifyError, TextField } from '../ui';
import styles from './StartScreen.module.css';

const DATE = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });
const FAULTS = { newer: 'From a newer version', damaged: 'Damaged', migration: 'Cannot be converted' };

function Thumbnail({ image }: { image: Blob | null }): ReactElement {
  const element = useRef<HTMLImageElement>(null);
  useEffect(() => {
    if (!image?.size || !element.current) return;
    const address = URL.createObjectURL(image);
    element.current.src = address;
    return () => URL.revokeObjectURL(address);
  }, [image]);
  return <img ref={element} alt="" className={styles.thumbnail} draggable={false} />;
}

export function ProjectCard({ project, onChanged }: { project: ProjectSummary; onChanged: () => void }): ReactElement {
  const { id, name, savedAt, thumbnail, problem } = project;
  const [doing, setDoing] = useState<'rename' | 'delete' | null>(null);
  const finish = (): void => setDoing(null);

  function change(work: Promise<void>): void {
    finish();
    work.then(onChanged, notifyError);
  }

  return (
    <li className={styles.card}>
      <button type="button" className={styles.open} aria-label={`Open ${name}`} onClick={() => void openStored(id)}>
        <Thumbnail image={thumbnail} />
        <strong title={name}>{name}</strong>
        <span title={problem?.message} data-problem={problem?.fault}>
          {problem ? FAULTS[problem.fault] : savedAt !== null && DATE.format(savedAt)}
        </span>
      </button>
      <div className={styles.cardTools}>
        <IconButton icon={Pencil} label={`Rename ${name}`} disabled={!!problem} onClick={() => setDoing('rename')} />
        <IconButton
          icon={Download}
          label={`Download ${name} as a project file`}
          onClick={() => void downloadStored(id).catch(notifyError)}
        />
        <IconButton icon={Trash2} label={`Delete ${name}`} onClick={() => setDoing('delete')} />
      </div>
      {doing === 'rename' && (
        <div className={styles.rename}>
          <TextField
            label="Project name"
            hideLabel
            autoFocus
            value={name}
            onFocus={(event) => event.target.select()}
            onCommit={(text) => change(renameProject(id, parseProjectName(text)))}
            onKeyDown={({ key }) => (key === 'Enter' || key === 'Escape') && finish()}
            onBlur={finish}
          />
        </div>
      )}
      {doing === 'delete' && (
        <Dialog
          title={`Delete “${name}”?`}
          onClose={finish}
          footer={
            <>
              <Button onClick={finish}>Cancel</Button>
              <Button variant="danger" onClick={() => change(deleteProject(id))}>
                Delete
              </Button>
            </>
          }
        >
          <p>Your work on it and its copy of the picture are removed from this browser. This cannot be undone.</p>
        </Dialog>
      )}
    </li>
  );
}
