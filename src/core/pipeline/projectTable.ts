import { ageAt } from '../document/ages';
import type { ProjectDocument } from '../document/document';
import { partsOf, rowsOfParts } from '../document/parts';
import { NO_READING } from '../document/reading';
import { deriveTable, type Table, tableProblems } from '../table/table';
import { type Joined, joinBelow, joinBeside, type Piece } from './joinTables';
import { keptTable } from './keeping';
import { withLabels } from './labels';

/** What is said of a part, with its number if the project has several. */
export function ofEachPart(document: ProjectDocument, say: (part: ProjectDocument) => string[]): string[] {
  return partsOf(document).flatMap((part, index) =>
    say(part).map((text) => (document.parts ? `Part ${index + 1}: ${text}` : text)),
  );
}

/** Why the project does not give a table in data units yet, as sentences. */
export function projectProblems(document: ProjectDocument): string[] {
  return ofEachPart(document, tableProblems);
}

function tableOf(part: ProjectDocument): Table {
  return withLabels(keptTable(part) ?? deriveTable(part, NO_READING), part);
}

/** A depth-to-age table is usually given once, for the whole core. */
function withAllAges(table: Table, parts: readonly ProjectDocument[]): Table {
  const models = parts.flatMap(({ ages }) => ages ?? []);
  const ageOf = (depth: number): number | null =>
    models.map((model) => ageAt(model, depth, 0)).find((age) => age !== null) ?? null;
  return {
    ...table,
    rows: table.rows.map((row) => (row.age === null && row.depth !== null ? { ...row, age: ageOf(row.depth) } : row)),
  };
}

/** The one table of all the project's parts, from the readings that they keep. */
export function projectTable(document: ProjectDocument): Joined {
  if (!document.parts) return { table: tableOf(document), notes: [] };
  const parts = partsOf(document);
  const pieceOf = (part: ProjectDocument): Piece => ({ part, table: tableOf(part), number: parts.indexOf(part) + 1 });
  const [first, ...lower] = rowsOfParts(parts).map(([lead, ...others]) => ({
    number: parts.indexOf(lead) + 1,
    joined: others.map(pieceOf).reduce(joinBeside, { table: tableOf(lead), notes: [] }),
  }));
  const { table, notes } = lower.reduce((above, { joined, number }) => joinBelow(above, joined, number), first.joined);
  const unread = ofEachPart(document, ({ kept }) => (kept ? [] : ['It has not been read yet.']));
  return { table: { ...withAllAges(table, parts), problems: [...projectProblems(document), ...unread] }, notes };
}

/** The open part as a project of its own. */
export function openPartOf({ parts: _parts, ...part }: ProjectDocument): ProjectDocument {
  return part;
}
