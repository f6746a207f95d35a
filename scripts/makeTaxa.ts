// Writes the list of taxa from the NCBI taxonomy, which is in the public domain. Debian's emboss-data has a copy.
// Usage: npm run taxa -- FOLDER, where FOLDER holds names.dmp and nodes.dmp.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync, strToU8 } from 'fflate';

/** The groups that are counted in sediments. */
const GROUPS = new Set(
  `Viridiplantae Bacillariophyta Chrysophyceae Synurophyceae Dinophyceae Haptophyceae Chironomidae
Chaoboridae Cladocera Ostracoda Foraminifera Arcellinida Euglyphida Sordariales`.split(/\s/),
);
/** An epithet of a single species is more often a near miss for another word than what is printed. */
const LEAST_SPECIES = 2;

function rowsOf(file: string): string[][] {
  const lines = readFileSync(join(process.argv[2], file), 'latin1').trimEnd().split('\n');
  return lines.map((line) => line.split('\t|\t', 4));
}

const parents = new Map(rowsOf('nodes.dmp').map(([id, parent]) => [id, parent]));
const names = rowsOf('names.dmp').filter(([, , , kind]) => /^(scientific name|synonym)/.test(kind));
const inside = new Map(names.filter(([, name]) => GROUPS.has(name)).map(([id]) => [id, true]));

function isInside(id: string): boolean {
  const parent = parents.get(id) ?? id;
  if (!inside.has(id)) inside.set(id, parent !== id && isInside(parent));
  return inside.get(id) === true;
}

const genera = new Set<string>();
const species = new Map<string, Set<string>>();
for (const [id, name] of names) {
  const [, genus, epithet] = /^([A-Z][a-z]{2,})(?: ([a-z]{4,}))?(?: |$)/.exec(name) ?? [];
  if (!genus || !isInside(id)) continue;
  genera.add(genus);
  if (epithet) species.set(epithet, (species.get(epithet) ?? new Set()).add(genus));
}
const epithets = [...species].flatMap(([epithet, { size }]) => (size >= LEAST_SPECIES ? epithet : []));
const list = [...[...genera].sort(), ...epithets.sort()].join('\n');
writeFileSync(new URL('../src/models/taxa.bin', import.meta.url), gzipSync(strToU8(list), { level: 9, mtime: 0 }));
console.log(`${genera.size} genera and higher taxa, ${epithets.length} epithets`);
