import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';

/** A new folder that is removed when the run ends. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'stratitrace-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  return folder;
}

/** Of a whole process that runs the built command, Node included. */
export async function peakMegabytes(args: readonly string[]): Promise<number> {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'package.json'), '{"type": "module"}');
  await build({ configFile: 'vite.cli.config.ts', logLevel: 'error', build: { outDir: join(folder, 'cli') } });
  const report = 'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';
  const command = [process.execPath, '--import', report, join(folder, 'cli/stratitrace.js'), ...args];
  // A child starts with its parent's peak, so a small shell stands between us and the command.
  const kibibytes = execFileSync('sh', ['-c', '"$@"; exit $?', 'sh', ...command], { stdio: 'pipe' });
  return Math.ceil((Number(kibibytes) * 1024) / 1e6);
}
