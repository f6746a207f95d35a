import type { StoreApi } from 'zustand';
import { useProject } from '../store/project';

/** What was chosen or selected in one project means nothing in the next. */
export function resetWithProject<State>(store: StoreApi<State>): void {
  useProject.subscribe((now, before) => {
    if (now.id !== before.id) store.setState(store.getInitialState(), true);
  });
}
