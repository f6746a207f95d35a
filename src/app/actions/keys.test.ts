import { expect, test } from 'vitest';
import { matchesKeys } from './keys';

const plain = { code: '', ctrlKey: false, metaKey: false, shiftKey: false, altKey: false };

test.each([
  ['Mod+Z', { key: 'z', ctrlKey: true }, true],
  ['Mod+Z', { key: 'z', metaKey: true }, true],
  ['Mod+Z', { key: 'Z', ctrlKey: true, shiftKey: true }, false],
  ['Mod+Shift+Z', { key: 'Z', ctrlKey: true, shiftKey: true }, true],
  ['V', { key: 'v', ctrlKey: true }, false],
  ['+', { key: '+', shiftKey: true }, true],
  ['Mod++', { key: '+', ctrlKey: true }, true],
  ['Space', { key: ' ', code: 'Space' }, true],
  ['Alt+1', { key: '¡', code: 'Digit1', altKey: true }, true],
])('%s against %j is %s', (keys, press, expected) => {
  expect(matchesKeys(keys, { ...plain, ...press })).toBe(expected);
});
