import { setTimeout as sleep } from 'node:timers/promises';
import type { Driver } from './drivers';

/** Long enough for detection on a busy machine. */
const WAIT_SECONDS = 180;
export const KEYS = { enter: '\uE007' };

/** The first element of `selector` whose label or text holds `name`, if it is enabled. */
const FIND = `const [selector, name] = arguments;
  const found = [...document.querySelectorAll(selector)].find(
    (one) => (one.getAttribute('aria-label') ?? one.textContent).includes(name) && !one.disabled);`;

/** A page as a user works it, with real clicks and keys. */
export class Tab {
  constructor(readonly driver: Driver) {}

  run(script: string, ...args: unknown[]): Promise<unknown> {
    return this.driver.send('execute', { script, args });
  }

  async until(what: string, script: string, ...args: unknown[]): Promise<unknown> {
    for (const start = Date.now(); Date.now() - start < 1000 * WAIT_SECONDS; await sleep(250)) {
      const result = await this.run(script, ...args);
      if (result) return result;
    }
    throw new Error(`No ${what} came. The page says:\n${String(await this.run('return document.body.innerText'))}`);
  }

  async see(selector: string, name = ''): Promise<void> {
    await this.until(`${selector} “${name}”`, `${FIND} return Boolean(found);`, selector, name);
  }

  /** Waits until nothing covers it. */
  async click(selector: string, name = ''): Promise<void> {
    const script = `${FIND} if (!found) return null;
      found.scrollIntoView({ block: 'nearest' });
      const box = found.getBoundingClientRect();
      const [x, y] = [box.x + box.width / 2, box.y + box.height / 2].map(Math.round);
      return found.contains(document.elementFromPoint(x, y)) && { x, y };`;
    const place = (await this.until(`${selector} “${name}”`, script, selector, name)) as object;
    const press = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));
    const actions = [{ type: 'pointerMove', ...place }, ...press];
    await this.driver.send('act', { actions: [{ type: 'pointer', id: 'mouse', actions }] });
  }

  async type(text: string): Promise<void> {
    const actions = text.split('').flatMap((value) => ['keyDown', 'keyUp'].map((type) => ({ type, value })));
    await this.driver.send('act', { actions: [{ type: 'key', id: 'keys', actions }] });
  }

  async drop(name: string, bytes: Uint8Array): Promise<void> {
    const script = `const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([Uint8Array.from(atob(arguments[1]), (one) => one.charCodeAt(0))], arguments[0]));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));`;
    await this.run(script, name, Buffer.from(bytes).toString('base64'));
  }

  /** The text of the file that `act` makes the page download. WebDriver has no say over the browser's own dialog. */
  async downloaded(act: () => Promise<void>): Promise<string> {
    await this.run(`const create = URL.createObjectURL;
      const blobs = new Map();
      URL.createObjectURL = (blob) => { const url = create(blob); blobs.set(url, blob); return url; };
      HTMLAnchorElement.prototype.click = function () {
        blobs.get(this.href).text().then((text) => (document.body.dataset.download = text));
      };`);
    await act();
    return String(await this.until('download', 'return document.body.dataset.download'));
  }
}
