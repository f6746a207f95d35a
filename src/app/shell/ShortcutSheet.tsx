import type { ReactElement } from 'react';
import type { Action } from '../actions';
import { describeKeys } from '../actions/keys';
import { useProject } from '../store/project';
import { GRID_KEYS } from '../table/gridKeys';
import { Button, Dialog, Hint } from '../ui';
import styles from './ShortcutSheet.module.css';

function KeyList({ entries }: { entries: readonly Pick<Action, 'label' | 'keys'>[] }): ReactElement {
  return (
    <dl className={styles.sheet}>
      {entries.map(({ label, keys = [] }) => (
        <div key={`${label} ${keys[0]}`}>
          <dt>{label}</dt>
          <dd>
            {keys.map((one) => (
              <kbd key={one}>{describeKeys(one)}</kbd>
            ))}
          </dd>
        </div>
      ))}
    </dl>
  );
}

/** Lists the actions that are registered, so it cannot fall out of step with what their keys do. */
export function ShortcutSheet({ actions, onClose }: { actions: readonly Action[]; onClose: () => void }): ReactElement {
  const keyed = new Map(actions.filter(({ keys }) => keys?.length).map((action) => [action.id, action]));
  const hasTable = useProject(({ id }) => id !== null);
  return (
    <Dialog title="Keyboard shortcuts" wide onClose={onClose} footer={<Button onClick={onClose}>Close</Button>}>
      <Hint>
        These work here; each step has keys of its own. On the diagram, scroll to zoom, hold Space and drag to pan, and
        press Esc to cancel a drag.
      </Hint>
      <KeyList entries={[...keyed.values()]} />
      {hasTable && (
        <>
          <h3 className={styles.heading}>In the table</h3>
          <KeyList entries={GRID_KEYS} />
        </>
      )}
    </Dialog>
  );
}
