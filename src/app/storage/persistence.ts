/**
 * Asks the browser not to clear our projects when its disk runs short. Some browsers put the question to the user, so
 * it waits until there is a project to keep. Pages served over plain HTTP have no `navigator.storage`.
 */
export function askToPersist(): void {
  navigator.storage?.persist().catch(() => {});
}

export async function isPersistent(): Promise<boolean> {
  return (await navigator.storage?.persisted().catch(() => false)) ?? false;
}
