import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { build, type Plugin } from 'vite';

/** Browsers look for an update at this address, so it must never change. */
const SERVICE_WORKER = 'service-worker.js';

function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && entry.name !== SERVICE_WORKER)
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll('\\', '/'))
    .sort();
}

/** Builds the service worker last, when it can be told every file of the site. */
export function offline(): Plugin {
  return {
    name: 'offline',
    async writeBundle(): Promise<void> {
      const { root, build: options } = this.environment.config;
      const outDir = resolve(root, options.outDir);
      const files = filesIn(outDir);
      const hash = createHash('sha256');
      for (const file of files) hash.update(file).update(readFileSync(join(outDir, file)));
      await build({
        root,
        configFile: false,
        publicDir: false,
        logLevel: 'warn',
        define: { SITE: JSON.stringify({ version: hash.digest('hex'), files }) },
        build: {
          outDir,
          emptyOutDir: false,
          target: options.target,
          rolldownOptions: { input: 'workers/offline.ts', output: { format: 'iife', entryFileNames: SERVICE_WORKER } },
        },
      });
    },
  };
}
