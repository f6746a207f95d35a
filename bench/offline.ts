import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { sum } from '../src/core/statistics';
import { THIS_CHECKOUT } from './command';
import type { Suite } from './harness';

/** The service worker stores every file of the built site. */
function siteMegabytes(checkout: string): number {
  const entries = readdirSync(join(checkout, 'dist/app'), { recursive: true, withFileTypes: true });
  const files = entries.filter((entry) => entry.isFile());
  return sum(files.map(({ parentPath, name }) => statSync(join(parentPath, name)).size)) / 1e6;
}

export const offline: Suite = async function* ({ baseline }) {
  const peer = baseline ? { name: 'baseline', figure: siteMegabytes(baseline) } : undefined;
  yield { work: 'Stored to work offline', page: '', ours: siteMegabytes(THIS_CHECKOUT), unit: 'MB', peer };
};
