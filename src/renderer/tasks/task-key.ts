import { COMMANDS } from '../../shared/commands';
import type { Board } from '../../shared/task-panes';
import { formatShortcut, type KeyPress, matchesShortcut } from '../commands/shortcuts';

const EDITING_KEYS = /^(Cmd)?(Or)?Ctrl\+(Shift\+)?[CVXYQ]$/;

/** The shortcut that a key press would be, or why it cannot be a task's. Nothing for a modifier alone. */
export function readKey(
  press: KeyPress,
  taken: Board['keys'],
  mac: boolean,
): { shortcut?: string; problem?: string } {
  if (['Control', 'Shift', 'Alt', 'AltGraph', 'Meta'].includes(press.key)) return {};
  const key = /^[ -~]+$/.test(press.key) ? press.key : press.code.replace('Key', '');
  const held = {
    CmdOrCtrl: mac ? press.metaKey : press.ctrlKey,
    Ctrl: mac && press.ctrlKey,
    Alt: press.altKey,
  };
  const modifiers = Object.entries(held).flatMap(([name, isHeld]) => (isHeld ? name : []));
  if (modifiers.length === 0 && !/^F\d+$/.test(key))
    return { problem: `Hold ${mac ? 'Cmd' : 'Ctrl'} or Alt, or press a function key.` };

  const name = key.length === 1 ? key.toUpperCase() : key;
  const shortcut = [...modifiers, ...(press.shiftKey ? ['Shift'] : []), name].join('+');
  if (key === ' ' || !matchesShortcut(shortcut, press, mac))
    return { problem: 'That key cannot be used.' };
  const holder = [
    ...Object.values(COMMANDS),
    ...taken.map(({ task, shortcut }) => ({ title: `the task ${task}`, shortcut })),
  ].find((one) => one.shortcut && matchesShortcut(one.shortcut, press, mac));
  const owner = holder?.title ?? (EDITING_KEYS.test(shortcut) ? 'the app' : undefined);
  return owner
    ? { problem: `${formatShortcut(shortcut, mac)} is taken by ${owner}.` }
    : { shortcut };
}
