import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { readFile, realpath } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, sep } from 'node:path';
import { InputError } from '../core/inputError';
import { SECURITY_HEADERS } from './serverPolicy';

const LOOPBACK = '127.0.0.1';

const CONTENT_TYPES: Partial<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.csv': 'text/csv; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.webmanifest': 'application/manifest+json',
  '.json': 'application/json',
  '.wasm': 'application/wasm',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
};

export interface AppServer {
  url: string;
  close(): Promise<void>;
}

/** Null for anything but a file inside `root`, once dots and links are resolved. */
async function readInside(root: string, address: string): Promise<{ path: string; body: Buffer } | null> {
  try {
    const name = decodeURIComponent(address.split('?')[0]);
    const path = await realpath(join(root, name === '/' ? 'index.html' : name));
    return path.startsWith(root + sep) ? { path, body: await readFile(path) } : null;
  } catch {
    return null;
  }
}

async function respond(root: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
  for (const [name, value] of Object.entries(SECURITY_HEADERS)) response.setHeader(name, value);
  if (request.method !== 'GET' && request.method !== 'HEAD') {
    response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    return;
  }
  const file = await readInside(root, request.url ?? '/');
  if (!file) {
    response.writeHead(404, { 'Content-Type': 'text/plain' }).end('Not found\n');
    return;
  }
  response.writeHead(200, {
    'Content-Type': CONTENT_TYPES[extname(file.path)] ?? 'application/octet-stream',
    'Content-Length': file.body.length,
    'Cache-Control': 'no-cache',
  });
  response.end(file.body);
}

/** Serves the files of `folder` to this machine alone. Port 0 takes any free port. */
export async function startServer(folder: string, port: number): Promise<AppServer> {
  if (!existsSync(join(folder, 'index.html')))
    throw new InputError(`${folder} holds no built app. Run "npm run build".`);
  const root = await realpath(folder);
  const server = createServer((request, response) => void respond(root, request, response));
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (error) {
    const cause = (error as NodeJS.ErrnoException).code === 'EADDRINUSE' ? 'is in use' : 'cannot be opened';
    throw new InputError(
      `Port ${port} ${cause}. If Stratitrace is not running there already, choose another with --port.`,
    );
  }
  const bound = server.address() as AddressInfo;
  return {
    url: `http://${bound.address}:${bound.port}/`,
    async close(): Promise<void> {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
