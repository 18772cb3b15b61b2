import { basename, isAbsolute } from 'node:path';
import { dialog } from 'electron';
import type { Handlers } from '../gateway';
import { resourcePath } from '../../store/installation';
import { readScript } from '../../store/script-file';
import { isOwnFile, refuseOwnFile } from '../own-files';
import { pickPlaceToSave } from '../pickers';
import { askToOverwrite, askToSave } from '../questions';
import type { HandlerContext } from './context';

const filters = [
  { name: 'Nushell scripts and Markdown', extensions: ['nu', 'md'] },
  { name: 'All files', extensions: ['*'] },
];

export function fileHandlers({ window, files }: HandlerContext): Handlers<'files'> {
  return {
    async 'files.choose'({ kind }) {
      const { filePaths } = await dialog.showOpenDialog(
        window,
        kind === 'folder'
          ? { properties: ['openDirectory'] }
          : { properties: ['openFile', 'multiSelections'], filters },
      );
      return Promise.all(filePaths.map((path) => files.open(path)));
    },
    'files.read': ({ path }) => files.read(path),
    'files.welcome': () => ({
      name: 'welcome.nu',
      text: readScript(resourcePath('examples', 'welcome.nu')),
    }),
    async 'files.save'({ path, text, savedText }) {
      files.assertChosen(path);
      refuseOwnFile(path);
      if (files.differsOnDisk(path, savedText) && !(await askToOverwrite(window, path)))
        return false;
      files.write(path, text);
      return true;
    },
    async 'files.saveAs'({ suggestion, text }) {
      const isOwn = isAbsolute(suggestion) && isOwnFile(suggestion);
      const path = await pickPlaceToSave(
        window,
        isOwn ? basename(suggestion) : suggestion,
        filters,
      );
      return path === undefined ? undefined : files.create(path, text);
    },
    'files.askToSave': ({ name }) => askToSave(window, name),
  };
}
