import { type BrowserWindow, dialog } from 'electron';
import type { SaveChoice } from '../../shared/ipc';

// These are native dialogs so that the page can neither draw nor answer them.

export async function askToSave(window: BrowserWindow, names: string[]): Promise<SaveChoice> {
  const several = names.length > 1;
  const { response } = await dialog.showMessageBox(window, {
    type: 'warning',
    message: `Save your changes to ${several ? `${names.length} scripts` : names[0]}?`,
    detail: `${several ? `${names.join('\n')}\n\n` : ''}They will be lost if you don't.`,
    buttons: [several ? 'Save All' : 'Save', "Don't Save", 'Cancel'],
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

export function askToOpenLink(window: BrowserWindow, url: URL): Promise<boolean> {
  return confirm(window, `Open ${url.host} in your browser?`, url.href, 'Open Link');
}
