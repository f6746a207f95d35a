import { mkdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { InputError, messageOf } from '../core/inputError';
import { checkFileSize } from '../formats/bytes/limits';

const CAUSES: Partial<Record<string, string>> = {
  ENOENT: 'no such file or folder',
  ENOTDIR: 'part of the path is not a folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EEXIST: 'a file is in the way',
  ENOSPC: 'the disk is full',
};

function fileError(verb: string, path: string, error: unknown): InputError {
  const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
  return new InputError(`Cannot ${verb} ${path}: ${cause}.`);
}

/** A complaint about the file's content is given its name. */
export async function aboutFile<T>(path: string, interpret: () => T | Promise<T>): Promise<T> {
  try {
    return await interpret();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${path}: ${error.message}`) : error;
  }
}

export async function readInput<T>(path: string, interpret: (bytes: Buffer) => T | Promise<T>): Promise<T> {
  const bytes = await stat(path)
    .then(({ size }) => {
      checkFileSize(size);
      return readFile(path);
    })
    .catch((error: unknown) => {
      throw error instanceof InputError ? new InputError(`${path}: ${error.message}`) : fileError('read', path, error);
    });
  return aboutFile(path, () => interpret(bytes));
}

export async function makeFolder(path: string): Promise<void> {
  await mkdir(path, { recursive: true }).catch((error: unknown) => {
    throw fileError('make the folder', path, error);
  });
}

export interface Output {
  path: string;
  content: string | Uint8Array;
}

/** Every file is written in full under another name before any takes its place, so a failure leaves older ones as they were. */
export async function writeOutputs(outputs: readonly Output[]): Promise<void> {
  const drafts = outputs.map(({ path }, i) => join(dirname(path), `.stratitrace-${process.pid}-${i}.tmp`));
  let current = '';
  try {
    for (const [i, { path, content }] of outputs.entries()) {
      current = path;
      if ((await stat(path).catch(() => null))?.isDirectory()) throw new Error(CAUSES.EISDIR);
      await writeFile(drafts[i], content);
    }
    for (const [i, { path }] of outputs.entries()) await rename(drafts[i], (current = path));
  } catch (error) {
    // A draft that was never made cannot be removed, and the first failure is the one to report.
    await Promise.allSettled(drafts.map((draft) => rm(draft)));
    throw fileError('write', current, error);
  }
}
