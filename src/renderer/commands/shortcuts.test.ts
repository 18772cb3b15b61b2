import { expect, test } from 'vitest';
import { COMMANDS } from '../../shared/commands';
import { formatShortcut, type KeyPress, matchesShortcut } from './shortcuts';

const press = (keys: Partial<KeyPress>): KeyPress => ({
  ...{ key: 's', code: 'KeyS', ctrlKey: false, metaKey: false, shiftKey: false, altKey: false },
  ...keys,
});

test.each([
  ['Ctrl off macOS', { ctrlKey: true }, false, true],
  ['Cmd on macOS', { metaKey: true }, true, true],
  ['Ctrl on macOS', { ctrlKey: true }, true, false],
  ['an extra Shift', { ctrlKey: true, shiftKey: true }, false, false],
  ['AltGr', { ctrlKey: true, altKey: true }, false, false],
  ['a Cyrillic layout', { ctrlKey: true, key: 'ы' }, false, true],
  ['a Dvorak layout', { ctrlKey: true, key: 'o' }, false, false],
])('CmdOrCtrl+S with %s', (_name, keys, mac, expected) => {
  expect(matchesShortcut('CmdOrCtrl+S', press(keys), mac)).toBe(expected);
});

test('writes a shortcut as each platform does', () => {
  expect(formatShortcut('CmdOrCtrl+Shift+P', false)).toBe('Ctrl+Shift+P');
  expect(formatShortcut('CmdOrCtrl+Shift+P', true)).toBe('⇧⌘P');
});

test('no two commands share a shortcut', () => {
  const shortcuts = Object.values(COMMANDS).flatMap(({ shortcut }) =>
    shortcut ? formatShortcut(shortcut, false) : [],
  );
  expect(shortcuts).toEqual([...new Set(shortcuts)]);
});
