import { InputError } from '../../core/inputError';

const HEAD_BYTES = 1024;
/** What Windows-1252 makes of UTF-8's accented letters, dashes and signs. No word is spelt so. */
const MISREAD_UTF8 = /[ÂÃ][\xA0-\xBF]|â€/;
const UTF8_MARK = [0xef, 0xbb, 0xbf];

/** A mark says so. Without one, text is mostly ASCII, whose upper byte is zero. */
function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, HEAD_BYTES);
  const [even, odd] = [0, 1].map((side) => head.filter((byte, at) => byte === 0 && at % 2 === side).length);
  if (Math.abs(odd - even) <= head.length / 4) return null;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

interface DecodedText {
  text: string;
  /** Nothing in a file tells one code page from another. */
  isCodePageAssumed: boolean;
}

function decode(bytes: Uint8Array, advice: string): DecodedText {
  const order = utf16Order(bytes);
  try {
    return { text: new TextDecoder(order ?? 'utf-8', { fatal: true }).decode(bytes), isCodePageAssumed: false };
  } catch {
    if (order || UTF8_MARK.every((byte, at) => bytes[at] === byte))
      throw new InputError(`The text is damaged or cut short. ${advice}`);
    // Without `stream`, Node 20 takes this for Latin-1, which has no € or ‰.
    const text = new TextDecoder('windows-1252').decode(bytes, { stream: true });
    const mixed = MISREAD_UTF8.exec(text);
    // A file that is no text at all is refused as that.
    if (!mixed || bytes.includes(0)) return { text, isCodePageAssumed: true };
    const line = text.slice(0, mixed.index).split('\n').length;
    throw new InputError(`The text mixes encodings: line ${line} is in UTF-8, but not all of the file is. ${advice}`);
  }
}

/** UTF-8, UTF-16 or, failing those, Windows-1252. `what` is such as "a table", and `advice` says how to save one. */
export function decodeText(bytes: Uint8Array, what: string, advice: string): DecodedText {
  const decoded = decode(bytes, advice);
  // oxlint-disable no-control-regex -- DOS ends a text with Ctrl+Z, and no text holds the others
  const text = decoded.text.replace(/\x1a$/, '');
  if (/[\0-\x08\x0e-\x1f]/.test(text)) throw new InputError(`The file is not ${what}. ${advice}`);
  return { ...decoded, text };
}

/** For text whose code page was assumed: shows the first of `texts` that another code page would spell otherwise. */
export function codePageWarnings(texts: readonly string[]): string[] {
  const example = texts.find((text) => /\P{ASCII}/u.test(text));
  if (example === undefined) return [];
  return [`The file is not in Unicode, and was read as Windows-1252. If “${example}” is misspelt, save it as UTF-8.`];
}
