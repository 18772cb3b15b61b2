export type KeyPress = Pick<
  KeyboardEvent,
  'key' | 'code' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'altKey'
>;

export function matchesShortcut(shortcut: string, press: KeyPress, mac: boolean): boolean {
  const parts = shortcut.replace('CmdOrCtrl', mac ? 'Cmd' : 'Ctrl').split('+');
  // A layout without Latin letters falls back on the key's position.
  const key = /^[ -~]+$/.test(press.key) ? press.key : press.code.replace('Key', '');
  return (
    key.toLowerCase() === parts.at(-1)?.toLowerCase() &&
    press.ctrlKey === parts.includes('Ctrl') &&
    press.metaKey === parts.includes('Cmd') &&
    press.shiftKey === parts.includes('Shift') &&
    press.altKey === parts.includes('Alt')
  );
}

const MAC_SYMBOLS = { Ctrl: '⌃', Alt: '⌥', Shift: '⇧', CmdOrCtrl: '⌘' };

export function formatShortcut(shortcut: string, mac: boolean): string {
  if (!mac) return shortcut.replace('CmdOrCtrl', 'Ctrl');
  const parts = shortcut.split('+');
  const modifiers = Object.entries(MAC_SYMBOLS).filter(([name]) => parts.includes(name));
  return [...modifiers.map(([, symbol]) => symbol), parts.at(-1)?.replace('Enter', '↩')].join('');
}
