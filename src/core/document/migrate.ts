import { InputError } from '../inputError';
import type { ProjectDocument } from './document';
import { parseDocument } from './validate';

export type ProjectFault = 'newer' | 'damaged' | 'migration';

/** Why a stored project cannot be opened. The message goes on from a sentence that names the project. */
export class ProjectError extends InputError {
  constructor(
    readonly fault: ProjectFault,
    message: string,
  ) {
    super(message);
  }
}

export function damagedProject(cause: string): ProjectError {
  return new ProjectError('damaged', `It is damaged: ${cause}.`);
}

/** Changes a copy of a stored document, in place, from one version to the next. */
export type Migration = (document: Record<string, unknown>) => void;

/** The first leads from version 1 to 2, and so on without a gap. Once released, a migration never changes. */
const MIGRATIONS: readonly Migration[] = [
  // Format 1 kept no reading, so its values come from today's reader. Those of a straditize project were stored.
  (document) => {
    const isImported = (document.sampling as { type?: unknown } | null | undefined)?.type === 'imported';
    if (Array.isArray(document.columns) && document.columns.length > 0 && !isImported) document.readAnew = true;
  },
];

/** Said once, of a document that has `readAnew`. */
export const READ_ANEW =
  'This project was saved without its table, so its values were read anew and may differ a little. Your edits are all there. From now on it keeps its table.';

/** Brings a document to the version that the last migration leads to. `stored` itself is left as it is. */
export function migrate(stored: unknown, migrations = MIGRATIONS): unknown {
  const latest = migrations.length + 1;
  const version = (stored as { version?: unknown } | null | undefined)?.version;
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1) {
    throw damagedProject('it has no valid format version');
  }
  if (version > latest) {
    throw new ProjectError(
      'newer',
      `It was saved by a newer version of Stratitrace (format ${version}; this one reads up to ${latest}). Update Stratitrace to open it.`,
    );
  }
  if (version === latest) return stored;
  const document = structuredClone(stored) as Record<string, unknown>;
  for (let from = version; from < latest; from++) {
    try {
      migrations[from - 1](document);
    } catch {
      throw new ProjectError('migration', `It could not be converted from format ${from} to ${from + 1}.`);
    }
    document.version = from + 1;
  }
  return document;
}

/** The one way in for a stored document of any version, from a project file or from the browser's database. */
export function restoreDocument(stored: unknown): ProjectDocument {
  const current = migrate(stored);
  try {
    return parseDocument(current);
  } catch (error) {
    throw error instanceof InputError ? new ProjectError('damaged', error.message) : error;
  }
}
