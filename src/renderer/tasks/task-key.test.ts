import { expect, it } from 'vitest';
import { readKey } from './task-key';

const NONE = { code: '', ctrlKey: false, metaKey: false, shiftKey: false, altKey: false };

it.each([
  [{ key: 'F7' }, false, { shortcut: 'F7' }],
  [{ key: 'l', ctrlKey: true, altKey: true }, false, { shortcut: 'CmdOrCtrl+Alt+L' }],
  [{ key: '¬', code: 'KeyL', altKey: true }, true, { shortcut: 'Alt+L' }],
  [{ key: 'Shift', shiftKey: true }, false, {}],
  [{ key: 'l' }, false, { problem: 'Hold Ctrl or Alt, or press a function key.' }],
  [{ key: '+', ctrlKey: true }, false, { problem: 'That key cannot be used.' }],
  [{ key: 's', metaKey: true }, true, { problem: '⌘S is taken by Save.' }],
  [{ key: 'c', ctrlKey: true }, false, { problem: 'Ctrl+C is taken by the app.' }],
  [{ key: 'F8' }, false, { problem: 'F8 is taken by the task lint.' }],
])('reads %o', (press, mac, expected) => {
  expect(readKey({ ...NONE, ...press }, [{ task: 'lint', shortcut: 'F8' }], mac)).toEqual(expected);
});
