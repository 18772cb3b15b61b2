import { COMMAND_IDS, COMMANDS } from '../../shared/commands';
import { isMac } from '../bridge';
import { executeCommand } from './registry';
import { matchesShortcut } from './shortcuts';

/** In a running program Ctrl+W deletes a word; it must not close the tab. Ctrl+F stays Find. */
function belongsToProgram({ target, ctrlKey, shiftKey, key }: KeyboardEvent): boolean {
  const inLiveTerminal = target instanceof Element && target.closest('[data-live="true"] .xterm');
  return !!inLiveTerminal && ctrlKey && !shiftKey && /^[a-eg-z]$/i.test(key);
}

export function listenForShortcuts(): void {
  function onKeyDown(event: KeyboardEvent): void {
    if (event.isComposing || belongsToProgram(event)) return;
    const id = COMMAND_IDS.find((id) => {
      const { shortcut } = COMMANDS[id];
      return shortcut && matchesShortcut(shortcut, event, isMac);
    });
    if (!id) return;
    event.preventDefault();
    event.stopPropagation();
    executeCommand(id);
  }
  // Capturing puts this ahead of Monaco and xterm, which swallow keys.
  window.addEventListener('keydown', onKeyDown, { capture: true });
}
