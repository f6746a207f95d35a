import type { LucideIcon } from 'lucide-react';
import { Tooltip } from 'radix-ui';
import type { ComponentProps, ReactElement } from 'react';
import { describeKeys } from '../actions/keys';
import styles from './Button.module.css';

export interface ButtonProps extends Omit<ComponentProps<'button'>, 'className'> {
  variant?: 'normal' | 'primary' | 'quiet' | 'danger';
  icon?: LucideIcon;
}

export function Button({ variant = 'normal', icon: Icon, children, ...rest }: ButtonProps): ReactElement {
  return (
    <button type="button" className={styles.button} data-variant={variant} {...rest}>
      {Icon && <Icon size={15} aria-hidden />}
      {children}
    </button>
  );
}

export interface IconButtonProps extends Omit<ComponentProps<'button'>, 'className' | 'children'> {
  icon: LucideIcon;
  label: string;
  /** Shown in the tooltip, written like the keys of an action. */
  shortcut?: string;
  /** Makes it a toggle. */
  pressed?: boolean;
}

export function IconButton({ icon: Icon, label, shortcut, pressed, ...rest }: IconButtonProps): ReactElement {
  return (
    <Tooltip.Root disableHoverableContent>
      <Tooltip.Trigger asChild>
        <button
          type="button"
          className={`${styles.button} ${styles.icon}`}
          data-variant="quiet"
          aria-label={label}
          aria-pressed={pressed}
          {...rest}
        >
          <Icon size={16} aria-hidden />
        </button>
      </Tooltip.Trigger>
      <Tooltip.Portal>
        <Tooltip.Content className={styles.tooltip} side="bottom" sideOffset={6} collisionPadding={8}>
          {label}
          {shortcut && <kbd>{describeKeys(shortcut)}</kbd>}
        </Tooltip.Content>
      </Tooltip.Portal>
    </Tooltip.Root>
  );
}
