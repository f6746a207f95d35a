import { type RefObject, useEffect, useLayoutEffect, useRef } from 'react';
import type { Action } from './action';
import { matchesKeys } from './keys';

const mounted = new Set<RefObject<readonly Action[]>>();

/** Makes the actions' keys work while the component is mounted. The list need not be memoised. */
export function useActions(actions: readonly Action[]): void {
  const latest = useRef(actions);
  useLayoutEffect(() => {
    latest.current = actions;
  });
  useEffect(() => {
    mounted.add(latest);
    return () => void mounted.delete(latest);
  }, []);
}

/** Those of the component mounted last come first, and win a key that two actions share. */
export function registeredActions(): Action[] {
  return [...mounted].reverse().flatMap((actions) => actions.current);
}

const TEXT_ENTRY = 'textarea, input:not([type=checkbox], [type=radio], [type=range], [type=file])';

export function isTextEntry(target: EventTarget | null): boolean {
  return target instanceof HTMLElement && target.matches(TEXT_ENTRY);
}

function belongsToControl({ target, key, ctrlKey, metaKey }: KeyboardEvent): boolean {
  if (!(target instanceof HTMLElement)) return false;
  if (target.closest('[role=dialog], [role=menu]')) return true;
  const command = ctrlKey || metaKey;
  // A field with nothing half typed has nothing of its own to undo.
  if (isTextEntry(target)) return !(command && /^[zy]$/i.test(key) && target.dataset.committed === 'true');
  if (target.matches('select')) return !command;
  if (target.matches('[type=range]')) return /^(Arrow|Page|Home|End)/.test(key);
  return target.matches('button, a, input') && (key === 'Enter' || key === ' ');
}

export function runShortcut(event: KeyboardEvent): void {
  if (event.defaultPrevented || belongsToControl(event)) return;
  const action = registeredActions().find(
    ({ enabled = true, keys = [] }) => enabled && keys.some((one) => matchesKeys(one, event)),
  );
  if (!action) return;
  event.preventDefault();
  action.run();
}
