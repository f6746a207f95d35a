export interface HistoryEntry<T> {
  /** The edit that leads from this state to the next, in words for the undo button. */
  label: string;
  state: T;
}

/** States share their unchanged parts, so keeping whole states costs no more than keeping differences. */
export interface History<T> {
  past: readonly HistoryEntry<T>[];
  present: T;
  future: readonly HistoryEntry<T>[];
  /** The state before the gesture in progress, if there is one. */
  beforeGesture: T | null;
}

export function startHistory<T>(present: T): History<T> {
  return { past: [], present, future: [], beforeGesture: null };
}

/** Shows a state without making it a step. */
export function previewState<T>(history: History<T>, present: T): History<T> {
  return { ...history, present, beforeGesture: history.beforeGesture ?? history.present };
}

/** Makes one step from the last recorded state to this one, which ends a gesture in progress. */
export function recordState<T>(history: History<T>, label: string, present: T): History<T> {
  const state = history.beforeGesture ?? history.present;
  if (state === present) return cancelPreview(history);
  return { past: [...history.past, { label, state }], present, future: [], beforeGesture: null };
}

export function cancelPreview<T>(history: History<T>): History<T> {
  return history.beforeGesture === null ? history : { ...history, present: history.beforeGesture, beforeGesture: null };
}

export function stepBack<T>(history: History<T>): History<T> {
  const { past, present, future, beforeGesture } = history;
  const last = past.at(-1);
  if (!last || beforeGesture !== null) return history;
  const undone = { label: last.label, state: present };
  return { past: past.slice(0, -1), present: last.state, future: [undone, ...future], beforeGesture };
}

export function stepForward<T>(history: History<T>): History<T> {
  const { past, present, future, beforeGesture } = history;
  const [next, ...later] = future;
  if (!next || beforeGesture !== null) return history;
  return { past: [...past, { label: next.label, state: present }], present: next.state, future: later, beforeGesture };
}
