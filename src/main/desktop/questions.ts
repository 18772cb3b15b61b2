import { type BrowserWindow, dialog } from 'electron';
import { TidepoolError } from '../../shared/errors';
import type { SaveChoice } from '../../shared/ipc';

// These are native dialogs so that the page can neither draw nor answer them.

/** What a call fails with when the user declines. */
export const cancelled = (): TidepoolError => new TidepoolError('cancelled', 'Cancelled.');

export async function askToSave(window: BrowserWindow, name: string): Promise<SaveChoice> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'warning',
    message: `Save your changes to ${name}?`,
    detail: "They will be lost if you don't.",
    buttons: ['Save', "Don't Save", 'Cancel'],
    defaultId: 0,
    cancelId: 2,
    noLink: true,
  });
  return (['save', 'discard'] as const)[response] ?? 'cancel';
}

export async function askToRunUnsandboxed(
  window: BrowserWindow,
  subject: string,
): Promise<'once' | 'until-quit' | 'no'> {
  const { response, checkboxChecked } = await dialog.showMessageBox(window, {
    type: 'warning',
    message: `Run ${subject} without a sandbox?`,
    detail: 'It will be able to read, change and delete your files, and to use the network.',
    buttons: ['Cancel', 'Run without sandbox'],
    checkboxLabel: "Don't ask again until Tidepool quits",
    defaultId: 0,
    cancelId: 0,
    noLink: true,
  });
  if (response !== 1) return 'no';
  return checkboxChecked ? 'until-quit' : 'once';
}

async function confirm(
  window: BrowserWindow,
  message: string,
  detail: string,
  action: string,
): Promise<boolean> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'question',
    message,
    detail,
    buttons: ['Cancel', action],
    defaultId: 0,
    cancelId: 0,
    noLink: true,
  });
  return response === 1;
}

export function askToReadLocally(window: BrowserWindow, location: string): Promise<boolean> {
  const detail = 'Its files can then be shown in the window and read by code in the sandbox.';
  return confirm(window, `Open ${location}?`, detail, 'Open');
}

export function askToTrustProject(window: BrowserWindow, root: string): Promise<boolean> {
  const detail =
    'Tidepool will fetch its dependencies and run its code, in the sandbox, to list and run its tasks and tests. That code can read this folder. It can change nothing and reach no host unless you grant it.';
  return confirm(window, `Run the code in ${root}?`, detail, 'Run Its Code');
}

export function askToUseUnverified(
  window: BrowserWindow,
  name: string,
  url: URL,
): Promise<boolean> {
  const detail = `Its release has no checksum, so Tidepool cannot tell whether this file is the one that its author published. It will have the access of the runs that use it.\n\n${url.href}`;
  return confirm(window, `Use the plugin ${name} unverified?`, detail, 'Use Unverified');
}

export function askToOpenLink(window: BrowserWindow, url: URL): Promise<boolean> {
  return confirm(window, `Open ${url.host} in your browser?`, url.href, 'Open Link');
}

export function askToGrant(
  window: BrowserWindow,
  grants: string[],
  warnings: string[],
): Promise<boolean> {
  // A script chooses some of these words, and must not be able to forge a line or reverse one.
  const lines = grants.map((grant) => `• ${grant.replace(/[\p{C}\p{Zl}\p{Zp}]/gu, '�')}`);
  const detail = [lines.join('\n'), ...warnings].join('\n\n');
  return confirm(window, 'Give this access to the runs of this tab?', detail, 'Allow');
}

export function askToDiscardDrafts(window: BrowserWindow, folders: string[]): Promise<boolean> {
  const detail = `They were made in a copy of:\n${folders.join('\n')}`;
  return confirm(window, 'Discard the changes that you have not applied?', detail, 'Discard');
}

export function askToUndo(window: BrowserWindow, folder: string): Promise<boolean> {
  const detail = 'A file that has changed since then is left as it is.';
  return confirm(window, `Undo the last apply to ${folder}?`, detail, 'Undo');
}

export function askToOverwrite(window: BrowserWindow, path: string): Promise<boolean> {
  const detail = 'Saving replaces what another program wrote there.';
  return confirm(window, `${path} has changed on disk. Overwrite it?`, detail, 'Overwrite');
}

export function askToClearHistory(window: BrowserWindow): Promise<boolean> {
  const detail = 'The scripts and output of all past runs will be deleted from it.';
  return confirm(window, 'Clear the history?', detail, 'Clear');
}

export function askToQuitUnkept(window: BrowserWindow): Promise<boolean> {
  const detail = 'The disk may be full. Free some space, or save your scripts somewhere else.';
  return confirm(
    window,
    'Your tabs could not be stored. Quit and lose their latest changes?',
    detail,
    'Quit',
  );
}

export function askToResetProgress(window: BrowserWindow, title: string): Promise<boolean> {
  const detail = 'Your code for its exercises is removed, and they count as unsolved again.';
  return confirm(window, `Reset your progress in ${title}?`, detail, 'Reset');
}
