import { dialog } from 'electron';
import { toCsv } from '../../nu/value-csv';
import { toJson, toNuon } from '../../nu/value-text';
import { writeFileAtomic } from '../../store/atomic-write';
import type { Handlers } from '../gateway';
import type { HandlerContext } from './context';

const WRITERS = { csv: toCsv, json: toJson, nuon: toNuon };

export function valueHandlers({ window }: HandlerContext): Handlers<'values'> {
  return {
    async 'values.export'({ value, format }) {
      const { canceled, filePath } = await dialog.showSaveDialog(window, {
        defaultPath: `value.${format}`,
        filters: [{ name: format.toUpperCase(), extensions: [format] }],
        properties: ['showOverwriteConfirmation', 'createDirectory'],
      });
      if (!canceled) writeFileAtomic(filePath, WRITERS[format](value));
    },
  };
}
