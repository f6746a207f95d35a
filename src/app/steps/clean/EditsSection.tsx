import { Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Cleanup, CleanupRole } from '../../../core/document/document';
import { deleteCleanup, switchCleanup } from '../../../core/document/edits/cleanups';
import { areaOfRuns } from '../../../core/raster/runs';
import { runTask } from '../../engine';
import { edit, useDocument } from '../../store/project';
import { selectInk } from '../../tools/clean/inkSelection';
import { IconButton, Section } from '../../ui';
import lists from '../lists.module.css';
import styles from './clean.module.css';

const EFFECTS: Record<CleanupRole, string> = {
  erase: 'removed',
  line: 'removed',
  fill: 'filled',
  restore: 'restored',
  exaggeration: 'marked',
  occurrence: 'marked',
  layer: 'marked',
};

function Entry({ id, label, role, enabled, runs }: Cleanup): ReactElement {
  const name = label.toLowerCase();
  const select = (): void =>
    selectInk({
      label,
      role: role === 'line' ? 'line' : 'erase',
      find: (signal) => runTask('cleanupPixels', id, { signal }),
    });
  return (
    <li className={lists.item}>
      <input
        type="checkbox"
        aria-label={`Apply ${name}`}
        checked={enabled}
        onChange={() => edit(`Switch ${enabled ? 'off' : 'on'} ${name}`, (draft) => switchCleanup(draft, id, !enabled))}
      />
      <button
        type="button"
        className={`${lists.item} ${styles.edit}`}
        data-enabled={enabled}
        title="Select its pixels"
        onClick={select}
      >
        <span className={lists.name}>{label}</span>
        <span className={lists.note}>{`${areaOfRuns(runs).toLocaleString('en')} px ${EFFECTS[role]}`}</span>
      </button>
      <IconButton
        icon={Trash2}
        label={`Delete the edit: ${name}`}
        onClick={() => edit(`Delete the edit: ${name}`, (draft) => deleteCleanup(draft, id))}
      />
    </li>
  );
}

export function EditsSection(): ReactElement | null {
  const cleanups = useDocument((document) => document.cleanups);
  if (cleanups.length === 0) return null;
  return (
    <Section title="Removed and marked">
      <ol className={lists.list} aria-label="Removed and marked">
        {cleanups.map((cleanup) => (
          <Entry key={cleanup.id} {...cleanup} />
        ))}
      </ol>
    </Section>
  );
}
