import type { LucideIcon } from 'lucide-react';

/** Something the user can do. Its button, its menu item and its shortcut all come from this one record. */
export interface Action {
  id: string;
  label: string;
  icon?: LucideIcon;
  /** Such as `V`, `+`, `Delete`, `Shift+ArrowUp` or `Mod+Z`, where Mod is Ctrl or ⌘. The first is shown. */
  keys?: readonly string[];
  /** True unless given. A disabled action leaves its keys to others. */
  enabled?: boolean;
  run(this: void): void;
}
