import { COMMAND_IDS, COMMANDS } from '../../shared/commands';
import { taskCommands } from '../../shared/tasks-ipc';
import { isMac } from '../bridge';
import { executeCommand, isEnabled } from './registry';
import { matchesShortcut } from './shortcuts';

/** In a running program Ctrl+W deletes a word; it must not close the tab. Ctrl+F stays Find. */
function belongsToProgram({ target, ctrlKey, shiftKey, key }: KeyboardEvent): boolean {
  const inLiveTerminal = target instanceof Element && target.closest('[data-live="true"] .xterm');
  return !!inLiveTerminal && ctrlKey && !shiftKey && /^[a-eg-z]$/i.test(key);
}

type OwnKeys = (event: KeyboardEvent) => (() => void) | undefined;

let ownKeys: OwnKeys | undefined;

/** For the keys that the user assigns. `find` gives what a key does, if anything. */
export function provideOwnKeys(find: OwnKeys): void {
  ownKeys = find;
}

function actionFor(event: KeyboardEvent): (() => void) | undefined {
  const id = COMMAND_IDS.find((id) => {
    const { shortcut } = COMMANDS[id];
    return shortcut && matchesShortcut(shortcut, event, isMac);
  });
  if (!id) return ownKeys?.(event);
  const { target } = event;
  if (id === 'run.start' && target instanceof Element && target.closest('[data-runs-itself]'))
    return undefined;
  // Away from the panes, their keys are the editor's.
  return id in taskCommands && !isEnabled(id) ? undefined : () => executeCommand(id);
}

export function listenForShortcuts(): void {
  function onKeyDown(event: KeyboardEvent): void {
    const isRecorded =
      event.target instanceof Element && event.target.matches('[data-records-keys]');
    const action =
      event.isComposing || isRecorded || belongsToProgram(event) ? undefined : actionFor(event);
    if (!action) return;
    event.preventDefault();
    event.stopPropagation();
    action();
  }
  // Capturing puts this ahead of Monaco and xterm, which swallow keys.
  window.addEventListener('keydown', onKeyDown, { capture: true });
}
