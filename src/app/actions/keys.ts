type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'altKey'>;

function split(keys: string): string[] {
  // A plus at the very end is the key itself.
  return keys.split(/\+(?!$)/);
}

export function matchesKeys(keys: string, press: KeyPress): boolean {
  const parts = split(keys);
  const key = parts[parts.length - 1];
  // Whether a digit or sign needs Shift depends on the keyboard's layout.
  const shiftIsFree = key.length === 1 && !/[a-z]/i.test(key);
  // On a Mac, Alt changes the character that a key gives.
  const pressed = press.altKey || press.key === ' ' ? press.code.replace(/^(Key|Digit)/, '') : press.key;
  return (
    pressed.toLowerCase() === key.toLowerCase() &&
    parts.includes('Mod') === (press.ctrlKey || press.metaKey) &&
    parts.includes('Alt') === press.altKey &&
    (shiftIsFree || parts.includes('Shift') === press.shiftKey)
  );
}

const KEY_NAMES: Record<string, string> = {
  Escape: 'Esc',
  ArrowUp: '↑',
  ArrowDown: '↓',
  ArrowLeft: '←',
  ArrowRight: '→',
};

export function describeKeys(keys: string): string {
  const mod = /Mac|iPhone|iPad/.test(navigator.userAgent) ? '⌘' : 'Ctrl';
  return split(keys)
    .map((part) => (part === 'Mod' ? mod : (KEY_NAMES[part] ?? (part.length === 1 ? part.toUpperCase() : part))))
    .join('+');
}
