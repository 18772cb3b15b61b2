import type { Terminal } from '@xterm/xterm';
import { isMac } from '../bridge';
import { attempt } from '../notifications/store';

/** Copy and paste where Ctrl serves both the clipboard and the program. macOS has Cmd for that. */
export function handleClipboardKeys(xterm: Terminal, isLive: () => boolean): void {
  if (isMac) return;
  xterm.attachCustomKeyEventHandler((event) => {
    if (event.type !== 'keydown' || !event.ctrlKey || event.altKey) return true;
    const key = event.key.toLowerCase();
    // Left alone, Chromium turns this key into a paste event, which xterm handles.
    if (key === 'v') return false;
    // While a program runs, a plain Ctrl+C always interrupts it.
    if (key !== 'c' || (isLive() && !event.shiftKey)) return true;
    event.preventDefault();
    if (xterm.hasSelection()) attempt(navigator.clipboard.writeText(xterm.getSelection()));
    return false;
  });
}
