// npm runs this before it packs the package or installs it from git, and those need the build. It also runs it after
// installing the checkout's own packages, where the next command builds anyway. Plain JavaScript, like install.js.
import { spawnSync } from 'node:child_process';
import { realpathSync } from 'node:fs';

const { npm_command: command, npm_config_local_prefix: project = '.', npm_config_global: global } = process.env;
const isOwnInstall =
  command !== 'pack' && command !== 'publish' && global !== 'true' && realpathSync(project) === realpathSync('.');

if (!isOwnInstall) {
  // What this prints must not mix with the answer of `npm pack`.
  const { status } = spawnSync('node scripts/install.js && npm run build', { shell: true, stdio: ['ignore', 2, 2] });
  process.exitCode = status ?? 1;
}
