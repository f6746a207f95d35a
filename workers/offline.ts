// The service worker. It keeps a copy of the whole site, so that the app works without its server.
// It never calls skipWaiting: an old version's files stay until its last tab closes, since that tab may yet load them.

/** Written in by the build. The paths are relative to this script. */
declare const SITE: { version: string; files: string[] };

/** The little that we use of a service worker's scope, whose types cannot be loaded beside those of the page. */
export interface OfflineScope {
  registration: { scope: string };
  clients: { claim(): Promise<void> };
  addEventListener(
    type: 'install' | 'activate',
    listener: (event: { waitUntil(work: Promise<void>): void }) => void,
  ): void;
  addEventListener(
    type: 'fetch',
    listener: (event: { request: Request; respondWith(response: Promise<Response>): void }) => void,
  ): void;
}

const { version, files } = SITE;
const worker = self as unknown as OfflineScope;
const { scope } = worker.registration;
/** Other sites, and other copies of this one, can share the origin and so its caches. */
const OUR_CACHES = `stratitrace ${scope} `;
const CACHE = OUR_CACHES + version;
const PAGE = 'index.html';
/** A connection that says nothing for this long is as good as none. */
const PATIENCE_MS = 3000;

/** These files are named after their content, so any copy is the right one. */
function isImmutable(file: string): boolean {
  return file.startsWith('assets/');
}

async function download(file: string): Promise<Response> {
  const response = await fetch(scope + file, { cache: isImmutable(file) ? 'default' : 'no-cache', priority: 'low' });
  // Some hosts answer for a missing file with the page.
  const isStandIn = file !== PAGE && response.headers.get('Content-Type')?.startsWith('text/html');
  if (!response.ok || isStandIn) throw new Error(`${file} could not be downloaded.`);
  // Some redirect index.html to its folder, and a browser will not show a stored answer that was redirected.
  return new Response(await response.blob(), response);
}

/** One file at a time, to leave the connection to the page. After a failure the next visit goes on from there. */
async function storeSite(): Promise<void> {
  const cache = await caches.open(CACHE);
  for (const file of files) {
    const stored = isImmutable(file) ? await caches.match(scope + file) : undefined;
    await cache.put(scope + file, stored ?? (await download(file)));
  }
}

async function takeOver(): Promise<void> {
  const names = await caches.keys();
  // Caches are listed oldest first, and a later one belongs to an update that is being stored.
  const older = names.slice(0, Math.max(0, names.indexOf(CACHE))).filter((name) => name.startsWith(OUR_CACHES));
  await Promise.all(older.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

async function storedFirst(request: Request): Promise<Response> {
  return (await caches.match(request.url)) ?? fetch(request);
}

/** So a reload shows a new version at once. */
async function serverFirst(request: Request, file: string): Promise<Response> {
  const stored = await caches.match(scope + file, { cacheName: CACHE });
  if (!stored) return fetch(request);
  const fresh = fetch(request).then(
    (response) => (response.status < 500 ? response : stored),
    () => stored,
  );
  return Promise.race([fresh, new Promise<Response>((resolve) => setTimeout(resolve, PATIENCE_MS, stored))]);
}

worker.addEventListener('install', (event) => event.waitUntil(storeSite()));
worker.addEventListener('activate', (event) => event.waitUntil(takeOver()));
worker.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method !== 'GET' || !request.url.startsWith(scope)) return;
  const file = request.url.slice(scope.length).split(/[?#]/)[0] || PAGE;
  if (isImmutable(file)) event.respondWith(storedFirst(request));
  else if (files.includes(file)) event.respondWith(serverFirst(request, file));
});
