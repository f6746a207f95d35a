import { readdirSync, readFileSync } from 'node:fs';
import { folderProblems, importsOf } from './folderRules';

const files = ['src/core', 'src/formats']
  .flatMap((root) => readdirSync(root, { recursive: true, encoding: 'utf8' }).map((name) => `${root}/${name}`))
  .map((path) => path.replaceAll('\\', '/'))
  .filter((path) => path.endsWith('.ts') && !path.endsWith('.test.ts') && !path.includes('/fixtures/'));
const problems = folderProblems(files.flatMap((path) => importsOf(path, readFileSync(path, 'utf8'))));
for (const problem of problems) console.error(problem);
process.exitCode = problems.length > 0 ? 1 : 0;
