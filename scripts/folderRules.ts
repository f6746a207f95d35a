import { posix } from 'node:path';

/** The folders of the core, from the ground up. A folder imports only from lower floors and from the core's own files. */
const FLOORS = [
  ['raster'],
  ['morphology'],
  ['document'],
  ['read', 'table', 'clean'],
  ['pipeline'],
  ['page'],
  ['detect'],
];
const CORE = 'src/core';

export interface Import {
  /** Both are paths from the project's root. */
  from: string;
  to: string;
}

export function importsOf(from: string, code: string): Import[] {
  return Array.from(code.matchAll(/(?:from |import\(|import )'(\.[^']*)'/g), ([, path]) => ({
    from,
    to: posix.join(posix.dirname(from), path),
  }));
}

/** The child of `parent` that holds a path, or `parent` itself for one of its own files; null if it lies elsewhere. */
function roomIn(parent: string, path: string): string | null {
  if (!path.startsWith(`${parent}/`)) return null;
  const [first, ...rest] = path.slice(parent.length + 1).split('/');
  return rest.length > 0 ? `${parent}/${first}` : parent;
}

function floorProblems(imports: readonly Import[]): string[] {
  const floorOf = (room: string): number => FLOORS.findIndex((names) => names.includes(posix.basename(room)));
  return imports.flatMap(({ from, to }) => {
    const [here, there] = [roomIn(CORE, from), roomIn(CORE, to)];
    if (!here || !there || here === there) return [];
    if (here !== CORE && floorOf(here) < 0) return `${here} has no floor. Give it one in scripts/folderRules.ts.`;
    return floorOf(there) < floorOf(here) ? [] : `${from} imports ${to}, which is not on a lower floor.`;
  });
}

/** Among the children of one folder, each with all that it holds, and that folder's own files. */
function circleProblems(parent: string, imports: readonly Import[]): string[] {
  const needs = new Map<string, Set<string>>();
  for (const { from, to } of imports) {
    const [here, there] = [roomIn(parent, from), roomIn(parent, to)];
    if (here && there && here !== there) needs.set(here, (needs.get(here) ?? new Set()).add(there));
  }
  return [...needs].flatMap(([room, direct]) => {
    const reached = new Set(direct);
    for (const other of reached) for (const next of needs.get(other) ?? []) reached.add(next);
    return reached.has(room) ? `${room} is part of a circle of folders that import each other.` : [];
  });
}

/** Imports of types count like any other. */
export function folderProblems(imports: readonly Import[]): string[] {
  const folders = new Set(imports.map(({ from }) => posix.dirname(from)));
  for (const folder of folders) if (folder.split('/').length > 2) folders.add(posix.dirname(folder));
  return [
    ...new Set([...floorProblems(imports), ...[...folders].flatMap((folder) => circleProblems(folder, imports))]),
  ];
}
