import { Check } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import type { ReactElement } from 'react';
import type { Action } from '../actions/action';
import { describeKeys } from '../actions/keys';
import styles from './overlays.module.css';

export interface MenuProps {
  trigger: ReactElement;
  actions: readonly Action[];
  /** Makes the actions a choice, of which this one is ticked. */
  chosenId?: string;
}

export function Menu({ trigger, actions, chosenId }: MenuProps): ReactElement {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>{trigger}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content className={styles.menu} align="end" sideOffset={4} collisionPadding={8}>
          {actions.map(({ id, label, icon: Icon, keys, enabled = true, run }) => (
            <DropdownMenu.Item
              key={id}
              className={styles.item}
              disabled={!enabled}
              onSelect={() => run()}
              {...(chosenId && { role: 'menuitemradio', 'aria-checked': id === chosenId })}
            >
              {Icon && <Icon size={15} aria-hidden />}
              {label}
              {id === chosenId && <Check size={15} className={styles.tick} aria-hidden />}
              {keys?.[0] && <kbd aria-hidden>{describeKeys(keys[0])}</kbd>}
            </DropdownMenu.Item>
          ))}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
