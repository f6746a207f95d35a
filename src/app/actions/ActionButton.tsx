import type { ReactElement } from 'react';
import { Button, type ButtonProps, IconButton } from '../ui/Button';
import type { Action } from './action';
import { describeKeys } from './keys';

export interface ActionButtonProps {
  action: Action;
  /** Shows the action's icon alone, with its label and shortcut in a tooltip. */
  iconOnly?: boolean;
  pressed?: boolean;
  variant?: ButtonProps['variant'];
}

export function ActionButton({ action, iconOnly, pressed, variant }: ActionButtonProps): ReactElement {
  const { label, icon, keys: [shortcut] = [], enabled = true, run } = action;
  const common = { disabled: !enabled, onClick: (): void => run() };
  if (iconOnly && icon)
    return <IconButton icon={icon} label={label} shortcut={shortcut} pressed={pressed} {...common} />;
  return (
    <Button icon={icon} variant={variant} title={shortcut && describeKeys(shortcut)} aria-pressed={pressed} {...common}>
      {label}
    </Button>
  );
}
