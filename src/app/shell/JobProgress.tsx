import type { ReactElement } from 'react';
import { cancelJobs, useJobs } from '../engine/jobs';
import { Button } from '../ui';
import styles from './TopBar.module.css';

export function JobProgress(): ReactElement | null {
  const progress = useJobs(({ jobs }) => jobs.at(0)?.progress);
  if (!progress) return null;
  return (
    <div className={styles.progress}>
      <span>{progress.stage}…</span>
      <progress aria-label={progress.stage} value={progress.done > 0 ? progress.done : undefined} />
      <Button variant="quiet" onClick={cancelJobs}>
        Cancel
      </Button>
    </div>
  );
}
