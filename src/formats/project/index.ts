import { strToU8, unzipSync, zipSync } from 'fflate';
import type { ProjectDocument } from '../../core/project/document';
import { restoreDocument } from '../../core/project/migrate';

export const PROJECT_EXTENSION = '.stratitrace';

export interface Project {
  document: ProjectDocument;
  /** The picture or PDF exactly as the user gave it. */
  original: Uint8Array;
}

const DOCUMENT_ENTRY = 'stratitrace.json';

export function isProject(bytes: Uint8Array): boolean {
  const head = String.fromCharCode(...bytes.subarray(0, 64));
  return head.startsWith('PK') && head.includes(DOCUMENT_ENTRY);
}

export function writeProject({ document, original }: Project): Uint8Array<ArrayBuffer> {
  return zipSync({ [DOCUMENT_ENTRY]: strToU8(JSON.stringify(document)), original: [original, { level: 0 }] });
}

export function readProject(bytes: Uint8Array): Project {
  const entries = unzipSync(bytes);
  const document = restoreDocument(JSON.parse(new TextDecoder().decode(entries[DOCUMENT_ENTRY])));
  return { document, original: entries.original };
}
