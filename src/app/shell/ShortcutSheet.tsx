import type { ReactElement } from 'react';
import type { Action } from '../actions';
import { describeKeys } from '../actions/keys';
import { Button, Dialog, Hint } from '../ui';
import styles from './ShortcutSheet.module.css';

/** Lists the actions that are registered, so it cannot fall out of step with what the keys do. */
export function ShortcutSheet({ actions, onClose }: { actions: readonly Action[]; onClose: () => void }): ReactElement {
  const keyed = new Map(actions.filter(({ keys }) => keys?.length).map((action) => [action.id, action]));
  return (
    <Dialog title="Keyboard shortcuts" wide onClose={onClose} footer={<Button onClick={onClose}>Close</Button>}>
      <Hint>
        These work here; each step has keys of its own. On the diagram, scroll to zoom, hold Space and drag to pan, and
        press Esc to cancel a drag.
      </Hint>
      <dl className={styles.sheet}>
        {[...keyed.values()].map(({ id, label, keys = [] }) => (
          <div key={id}>
            <dt>{label}</dt>
            <dd>
              {keys.map((one) => (
                <kbd key={one}>{describeKeys(one)}</kbd>
              ))}
            </dd>
          </div>
        ))}
      </dl>
    </Dialog>
  );
}
