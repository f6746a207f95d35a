import { readFile, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { InputError, messageOf } from '../core/inputError';

const CAUSES: Partial<Record<string, string>> = {
  ENOENT: 'no such file or folder',
  ENOTDIR: 'part of the path is not a folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  ENOSPC: 'the disk is full',
};

function fileError(verb: string, path: string, error: unknown): InputError {
  const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
  return new InputError(`Cannot ${verb} ${path}: ${cause}.`);
}

/** Reads a file and interprets it. A complaint about its content is given the file's name. */
export async function readInput<T>(path: string, interpret: (bytes: Buffer) => T | Promise<T>): Promise<T> {
  const bytes = await readFile(path).catch((error: unknown) => {
    throw fileError('read', path, error);
  });
  try {
    return await interpret(bytes);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${path}: ${error.message}`) : error;
  }
}

/** The file appears whole or not at all, and a failure leaves an older one as it was. */
export async function writeOutput(path: string, content: string | Uint8Array): Promise<void> {
  const draft = join(dirname(path), `.stratitrace-${process.pid}.tmp`);
  try {
    await writeFile(draft, content);
    await rename(draft, path);
  } catch (error) {
    // If the draft could not be made, it cannot be removed either, and the first failure is the one to report.
    await rm(draft).catch(() => undefined);
    throw fileError('write', path, error);
  }
}
