import { extname } from 'node:path';
import { type BrowserWindow, dialog, type FileFilter, type OpenDialogOptions } from 'electron';

/** One file or folder that exists, unless the user cancels. */
export async function pickPath(
  window: BrowserWindow,
  options: OpenDialogOptions,
): Promise<string | undefined> {
  return (await dialog.showOpenDialog(window, options)).filePaths[0];
}

/** By default, only files with the ending of `suggestion` are shown. */
export async function pickPlaceToSave(
  window: BrowserWindow,
  suggestion: string,
  filters: FileFilter[] = [filterFor(extname(suggestion).slice(1))],
): Promise<string | undefined> {
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: suggestion,
    filters,
    properties: ['showOverwriteConfirmation', 'createDirectory'],
  });
  return canceled ? undefined : filePath;
}

function filterFor(extension: string): FileFilter {
  return { name: `.${extension} files`, extensions: [extension] };
}
