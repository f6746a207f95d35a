import { RotateCcw } from 'lucide-react';
import type { ReactElement } from 'react';
import { deleteCleanup } from '../../../core/project/edits/cleanups';
import { areaOfRuns } from '../../../core/raster/runs';
import { edit, useDocument } from '../../store/project';
import { IconButton, Section } from '../../ui';
import styles from '../lists.module.css';
import { counted } from '../step';

export function RemovedSection(): ReactElement | null {
  const cleanups = useDocument((document) => document.cleanups);
  if (cleanups.length === 0) return null;
  return (
    <Section title="Removed">
      <ol className={styles.list} aria-label="Removed">
        {cleanups.map(({ id, label, runs }) => {
          const restore = `Restore ${label.toLowerCase()}`;
          return (
            <li key={id} className={styles.item}>
              <span className={styles.name}>{label}</span>
              <span className={styles.note}>{counted(areaOfRuns(runs), 'pixel')}</span>
              <IconButton
                icon={RotateCcw}
                label={restore}
                onClick={() => edit(restore, (draft) => deleteCleanup(draft, id))}
              />
            </li>
          );
        })}
      </ol>
    </Section>
  );
}
