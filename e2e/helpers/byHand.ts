/** A browser's storage once its user has switched off "Detect on opening". */
export function byHand(baseURL: string) {
  const localStorage = [{ name: 'stratitrace-detect-on-opening', value: 'false' }];
  return { cookies: [], origins: [{ origin: new URL(baseURL).origin, localStorage }] };
}
