import { type ReactElement, useCallback, useEffect, useState } from 'react';
import { finishLeftSaves } from '../shell/saving';
import { storageProblem } from '../storage/connection';
import { listProjects, type ProjectSummary } from '../storage/database';
import { onChangeElsewhere } from '../storage/otherTabs';
import { isPersistent } from '../storage/persistence';
import { Hint, notifyError } from '../ui';
import { ProjectCard } from './ProjectCard';
import styles from './StartScreen.module.css';

export function RecentProjects(): ReactElement | null {
  const [projects, setProjects] = useState<ProjectSummary[]>([]);
  const [failure, setFailure] = useState<string | null>(null);
  const [persistent, setPersistent] = useState(true);
  const refresh = useCallback(() => {
    listProjects().then(setProjects, (error: unknown) => setFailure(storageProblem(error)));
  }, []);
  useEffect(() => {
    const listening = new AbortController();
    onChangeElsewhere(refresh, listening.signal);
    void finishLeftSaves().then((warnings) => {
      warnings.forEach(notifyError);
      refresh();
    });
    void isPersistent().then(setPersistent);
    return () => listening.abort();
  }, [refresh]);

  if (failure) {
    return (
      <Hint tone="warning">{failure} You can still work, and keep your work by downloading its project file.</Hint>
    );
  }
  if (projects.length === 0) return null;
  return (
    <section className={styles.recent}>
      <h2>Recent projects</h2>
      <ul aria-label="Recent projects">
        {projects.map((project) => (
          <ProjectCard key={project.id} project={project} onChanged={refresh} />
        ))}
      </ul>
      <Hint>
        Projects are kept in this browser{persistent ? '' : ', which may clear them when its disk runs short'}. Download
        a project file to keep one for good, or to pass it on.
      </Hint>
    </section>
  );
}
