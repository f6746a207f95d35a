import { notify } from '../ui/messages';

/** The copy is some 35 MB, so it waits until the page has what it needs. */
const HEAD_START_MS = 3000;

/** Has the service worker store the whole app. Browsers allow that only over HTTPS and on this machine. */
export function keepOfflineCopy(): void {
  if (!('serviceWorker' in navigator)) return;
  const { serviceWorker } = navigator;
  if (!serviceWorker.controller) {
    serviceWorker.addEventListener('controllerchange', () => notify('Stratitrace now works offline too.'), {
      once: true,
    });
  }
  // A browser may refuse, as some do in a private window. The app then works as long as its server does.
  const register = (): void => void serviceWorker.register('./service-worker.js').catch(console.warn);
  window.addEventListener('load', () => setTimeout(register, HEAD_START_MS));
}
