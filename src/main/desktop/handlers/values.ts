import { toCsv } from '../../nu/value-csv';
import { toJson, toNuon } from '../../nu/value-text';
import { writeFileAtomic } from '../../store/atomic-write';
import type { Handlers } from '../gateway';
import { pickPlaceToSave } from '../pickers';
import type { HandlerContext } from './context';

const WRITERS = { csv: toCsv, json: toJson, nuon: toNuon };

export function valueHandlers({ window }: HandlerContext): Handlers<'values'> {
  return {
    async 'values.export'({ value, format }) {
      const path = await pickPlaceToSave(window, `value.${format}`);
      if (path) writeFileAtomic(path, WRITERS[format](value));
    },
  };
}
