import { strToU8, type Zippable, zipSync } from 'fflate';
import type { ProjectDocument } from '../../core/document/document';
import { damagedProject, restoreDocument } from '../../core/document/migrate';
import { addedFiles, partsOf } from '../../core/document/parts';
import { unzipBounded } from '../bytes/unzip';
import { identifyFormat } from '../image/identify';
import { checkBounds } from './bounds';

export const PROJECT_EXTENSION = '.stratitrace';

export interface Project<Document = ProjectDocument> {
  document: Document;
  /** The picture or PDF exactly as the user gave it. */
  original: Uint8Array;
  /** So too the files that were added for further parts, by their ids. */
  added?: Record<string, Uint8Array>;
}

const DOCUMENT_PART = 'stratitrace.json';
const ORIGINAL_PART = /^original(?:-([0-9a-f]+))?(?:\.[a-z0-9]+)?$/;
/** Some four million runs of clean-up. Parsing takes several times the memory of the text. */
const MAX_UNPACKED_BYTES = 64 * 2 ** 20;
/** Room for the first part's name at the start of an archive, and for the list of contents at its end. */
const NAMES_BYTES = 1024;
/** ZIP's first day, so that one project always gives the same bytes. */
const NO_DATE = new Date(1980, 0, 1, 12);

/** True also of a project that is cut short, or was unpacked and zipped again in another order. */
export function isProject(bytes: Uint8Array): boolean {
  const ends = [bytes.subarray(0, NAMES_BYTES), bytes.subarray(-NAMES_BYTES)].map((end) => String.fromCharCode(...end));
  return ends[0].startsWith('PK\x03\x04') && ends.some((end) => end.includes(DOCUMENT_PART));
}

/** Takes the document as it is, so that even one that cannot be opened here can be carried elsewhere. */
export function writeProject({ document, original, added = {} }: Project<unknown>): Uint8Array<ArrayBuffer> {
  const text = strToU8(JSON.stringify(document ?? null));
  const entry = (stem: string, bytes: Uint8Array): Zippable => ({
    [`${stem}.${identifyFormat(bytes)?.toLowerCase().replace(/\W/g, '') ?? 'bin'}`]: [bytes, { level: 0 }],
  });
  return zipSync(
    {
      // What is stored as it is does not count against the limit, so whatever we write can be read.
      [DOCUMENT_PART]: [text, { level: text.length > MAX_UNPACKED_BYTES ? 0 : 6 }],
      ...entry('original', original),
      ...Object.assign({}, ...Object.entries(added).map(([id, bytes]) => entry(`original-${id}`, bytes))),
    },
    { mtime: NO_DATE },
  );
}

function parseJson(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch {
    throw damagedProject(`${DOCUMENT_PART} is not valid JSON`);
  }
}

export function readProject(bytes: Uint8Array): Project {
  const wanted = (name: string): boolean => name === DOCUMENT_PART;
  const text = unzipBounded(bytes, 'project', { wanted, maxBytes: MAX_UNPACKED_BYTES })[DOCUMENT_PART];
  if (!text) throw damagedProject(`${DOCUMENT_PART} is missing`);
  // The version comes first: a newer one may keep its original in another way.
  const document = restoreDocument(parseJson(text));
  partsOf(document).forEach(checkBounds);
  const files = Object.entries(unzipBounded(bytes, 'project', { wanted: (name) => ORIGINAL_PART.test(name) }));
  const fileOf = (id?: string): Uint8Array => {
    const found = files.filter(([name]) => ORIGINAL_PART.exec(name)?.[1] === id);
    if (found.length === 0) throw damagedProject(id ? 'the picture of a part is missing' : 'its picture is missing');
    if (found.length > 1) throw damagedProject('it holds more than one picture');
    return found[0][1];
  };
  const added = addedFiles(document).map((id) => [id, fileOf(id)] as const);
  return { document, original: fileOf(), ...(added.length > 0 && { added: Object.fromEntries(added) }) };
}
