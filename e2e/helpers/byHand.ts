/** A browser's storage on its first visit, when a picture is detected as it opens. */
export const NEW_USER = { cookies: [], origins: [] };

/** A browser's storage once its user has switched off "Detect on opening". */
export function byHand(baseURL: string) {
  const localStorage = [{ name: 'stratitrace-detect-on-opening', value: 'false' }];
  return { cookies: [], origins: [{ origin: new URL(baseURL).origin, localStorage }] };
}
