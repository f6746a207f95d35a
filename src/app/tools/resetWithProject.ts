import type { StoreApi } from 'zustand';
import { partKey, useProject } from '../store/project';

/** What was chosen or selected in one project, or in one of its parts, means nothing in the next. */
export function resetWithProject<State>(store: StoreApi<State>): void {
  useProject.subscribe((now, before) => {
    if (partKey(now) !== partKey(before)) store.setState(store.getInitialState(), true);
  });
}
