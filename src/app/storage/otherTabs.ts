const CHANNEL = 'stratitrace-projects';

/** One for sending and listening: a channel does not hear itself, so a tab is told only of the others' changes. */
let channel: BroadcastChannel | null = null;

function openChannel(): BroadcastChannel {
  channel ??= new BroadcastChannel(CHANNEL);
  return channel;
}

export function announceChange(id: string): void {
  // oxlint-disable-next-line unicorn/require-post-message-target-origin -- a channel has no target origin
  openChannel().postMessage(id);
}

/** Calls back with the id of each project that another tab saves or deletes. No save relies on this being heard. */
export function onChangeElsewhere(listener: (id: string) => void, signal: AbortSignal): void {
  openChannel().addEventListener('message', ({ data }) => listener(String(data)), { signal });
}
