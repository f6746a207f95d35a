import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError } from '../core/inputError';
import type { Arguments, Command } from './command';

/** The browser keeps projects by address, so a busy port is an error: on another one they would seem to be lost. */
const DEFAULT_PORT = 7373;
const MAX_PORT = 65535;
/** This file runs from src/cli or, bundled, from dist/cli. */
const APP_FOLDER = join(dirname(fileURLToPath(import.meta.url)), '../../dist/app');

async function run({ operands, options: { port = String(DEFAULT_PORT) } }: Arguments): Promise<void> {
  if (operands.length > 0) throw new InputError(`Unexpected argument "${operands[0]}". See --help.`);
  if (!/^\d+$/.test(port) || Number(port) > MAX_PORT) {
    throw new InputError(`--port must be a whole number from 0 to ${MAX_PORT}, not "${port}".`);
  }
  // Node's server is slow to load, and the other commands do without it.
  const { startServer } = await import('./server');
  const { url } = await startServer(APP_FOLDER, Number(port));
  console.log(`Stratitrace is running at ${url}\nOpen that address in a browser. Press Ctrl+C here to stop.`);
}

export const serve: Command = {
  usage: '[--port N]',
  summary: 'Serve the app to this machine and print its address.',
  options: { port: { value: 'N', help: `default ${DEFAULT_PORT}; the browser keeps separate projects for each port` } },
  run,
};
