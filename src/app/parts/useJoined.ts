import { useMemo } from 'react';
import type { Joined } from '../../core/pipeline/joinTables';
import { projectTable } from '../../core/pipeline/projectTable';
import { useProject } from '../store/project';

/** The table of all parts together. Null for a project of one part, and while any part lacks its reading. */
export function useJoined(): Joined | null {
  const document = useProject(({ history }) => history.beforeGesture ?? history.present);
  return useMemo(() => {
    const { parts } = document;
    return parts && [document, ...parts.before, ...parts.after].every(({ kept }) => kept)
      ? projectTable(document)
      : null;
  }, [document]);
}
