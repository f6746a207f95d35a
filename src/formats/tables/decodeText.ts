import { InputError } from '../../core/inputError';

const HEAD_BYTES = 1024;
const UTF8_MARK = [0xef, 0xbb, 0xbf];

/** A mark says so. Without one, tables are mostly digits, whose upper byte is zero. */
function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, HEAD_BYTES);
  const [even, odd] = [0, 1].map((side) => head.filter((byte, at) => byte === 0 && at % 2 === side).length);
  if (Math.abs(odd - even) <= head.length / 4) return null;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function decode(bytes: Uint8Array): string {
  const order = utf16Order(bytes);
  try {
    return new TextDecoder(order ?? 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    if (order || UTF8_MARK.every((byte, at) => bytes[at] === byte))
      throw new InputError('The text is damaged or cut short. Save it again as CSV in UTF-8.');
    // Without `stream`, Node 20 takes this for Latin-1, which has no € or ‰.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }
}

/** UTF-8, UTF-16 or, failing those, Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  // oxlint-disable no-control-regex -- DOS ends a text with Ctrl+Z, and no text holds the others
  const text = decode(bytes).replace(/\x1a$/, '');
  if (/[\0-\x08\x0e-\x1f]/.test(text))
    throw new InputError('The file is not a table. Save it as XLSX, or as CSV in UTF-8.');
  return text;
}
