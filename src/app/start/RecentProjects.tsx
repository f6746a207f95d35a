import { type ReactElement, useCallback, useEffect, useState } from 'react';
import { messageOf } from '../../core/inputError';
import { listProjects, type ProjectSummary } from '../storage/database';
import { Hint } from '../ui';
import { ProjectCard } from './ProjectCard';
import styles from './StartScreen.module.css';

export function RecentProjects(): ReactElement | null {
  const [projects, setProjects] = useState<ProjectSummary[]>([]);
  const [failure, setFailure] = useState<string | null>(null);
  const refresh = useCallback(() => {
    listProjects().then(setProjects, (error: unknown) => setFailure(messageOf(error)));
  }, []);
  useEffect(refresh, [refresh]);

  if (failure)
    return <Hint tone="warning">This browser’s storage is not available, so nothing can be saved. {failure}</Hint>;
  if (projects.length === 0) return null;
  return (
    <section className={styles.recent}>
      <h2>Recent projects</h2>
      <ul aria-label="Recent projects">
        {projects.map((project) => (
          <ProjectCard key={project.id} project={project} onChanged={refresh} />
        ))}
      </ul>
    </section>
  );
}
