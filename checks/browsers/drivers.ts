// Playwright drives only its own builds of WebKit and Firefox, so Debian's are driven by their WebDriver commands.
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const HOST = '127.0.0.1';
const ANSWER_SECONDS = 60;
const SCREEN = { width: 1440, height: 900 };

/** Each command's path in W3C WebDriver, and its name in Firefox's Marionette. Both take the same parameters. */
const COMMANDS = {
  navigate: ['url', 'Navigate'],
  refresh: ['refresh', 'Refresh'],
  execute: ['execute/sync', 'ExecuteScript'],
  act: ['actions', 'PerformActions'],
} as const;

export interface Driver {
  send(command: keyof typeof COMMANDS, parameters?: object): Promise<unknown>;
}

/** Starts a browser that keeps its files in `folder`, and hands each process to `own` so that it can be ended. */
type Launch = (folder: string, own: (process: ChildProcess) => void) => Promise<Driver>;

async function freePort(): Promise<number> {
  const server = createServer().listen(0, HOST);
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

async function connected(port: number, process: ChildProcess): Promise<Socket> {
  await once(process, 'spawn');
  for (let tries = 0; tries < 4 * ANSWER_SECONDS && process.exitCode === null; tries++) {
    const socket = connect(port, HOST);
    if (await once(socket, 'connect').catch(() => null)) return socket;
    await sleep(250);
  }
  throw new Error(`${process.spawnargs.join(' ')} did not start.`);
}

const webkit: Launch = async (folder, own) => {
  const binary = readdirSync('/usr/lib')
    .flatMap((name) => ['4.1', '4.0'].map((version) => `/usr/lib/${name}/webkit2gtk-${version}/MiniBrowser`))
    .find((path) => existsSync(path));
  if (!binary) throw new Error('WebKit was not found. Install webkit2gtk-driver, xvfb and xauth.');
  const port = await freePort();
  const screen = `-screen 0 ${SCREEN.width}x${SCREEN.height}x24`;
  const env = { ...process.env, XDG_CACHE_HOME: folder, XDG_DATA_HOME: folder, WEBKIT_DISABLE_COMPOSITING_MODE: '1' };
  const driver = spawn('xvfb-run', ['-a', '-s', screen, 'WebKitWebDriver', `--port=${port}`], {
    env,
    stdio: 'ignore',
    detached: true,
  });
  own(driver);
  (await connected(port, driver)).destroy();
  async function request(path: string, parameters: object): Promise<unknown> {
    const init = { method: 'POST', body: JSON.stringify(parameters) };
    const signal = AbortSignal.timeout(1000 * ANSWER_SECONDS);
    const response = await fetch(`http://${HOST}:${port}/${path}`, { ...init, signal }).catch((cause: unknown) => {
      throw new Error(`WebKit did not answer ${path}.`, { cause });
    });
    const { value } = (await response.json()) as { value: unknown };
    if (!response.ok) throw new Error(JSON.stringify(value));
    return value;
  }
  // A session under automation is a private window.
  const alwaysMatch = { 'webkitgtk:browserOptions': { binary, args: ['--automation'] } };
  const { sessionId } = (await request('session', { capabilities: { alwaysMatch } })) as { sessionId: string };
  return {
    send: (command, parameters = {}) => request(`session/${sessionId}/${COMMANDS[command][0]}`, parameters),
  };
};

/** Marionette's packets are JSON, each after its length in bytes and a colon. */
async function* packets(socket: Socket): AsyncGenerator<[number, number, object | null, { value?: unknown } | null]> {
  let pending = Buffer.alloc(0);
  for await (const chunk of socket) {
    pending = Buffer.concat([pending, chunk as Buffer]);
    for (let colon = pending.indexOf(':'); colon > 0; colon = pending.indexOf(':')) {
      const end = colon + 1 + Number(pending.subarray(0, colon).toString());
      if (end > pending.length) break;
      yield JSON.parse(pending.subarray(colon + 1, end).toString());
      pending = pending.subarray(end);
    }
  }
}

const firefox: Launch = async (folder, own) => {
  const port = await freePort();
  // Without names, the browser cannot reach for its maker's services.
  const preferences = Object.entries({ 'marionette.port': port, 'network.dns.disabled': true });
  writeFileSync(
    join(folder, 'user.js'),
    preferences.map(([key, value]) => `user_pref("${key}", ${value});\n`).join(''),
  );
  const browser = spawn(
    process.env.FIREFOX_PATH ?? 'firefox-esr',
    ['--headless', '--marionette', '--profile', folder],
    {
      env: { ...process.env, HOME: folder },
      stdio: 'ignore',
      detached: true,
    },
  );
  own(browser);
  const socket = await connected(port, browser);
  const answers = packets(socket);
  await answers.next();
  let count = 0;
  async function request(name: string, parameters: object): Promise<unknown> {
    const packet = JSON.stringify([0, ++count, `WebDriver:${name}`, parameters]);
    socket.write(`${Buffer.byteLength(packet)}:${packet}`);
    const answer = await answers.next();
    if (answer.done) throw new Error('Firefox has stopped.');
    const [, , error, result] = answer.value;
    if (error) throw new Error(JSON.stringify(error));
    return result?.value;
  }
  await request('NewSession', {});
  await request('SetWindowRect', SCREEN);
  return { send: (command, parameters = {}) => request(COMMANDS[command][1], parameters) };
};

export const BROWSERS: Record<string, Launch> = { webkit, firefox };
