import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { TidepoolError } from '../../../shared/errors';
import { formatBytes } from '../../../shared/format';
import { parseProfileFile } from '../../../shared/profile-file';
import { exportInstrumented } from '../../runs/export-script';
import { writeFileAtomic } from '../../store/atomic-write';
import { blockEnd } from '../block-end';
import type { Handlers } from '../gateway';
import { pickPath, pickPlaceToSave } from '../pickers';
import type { HandlerContext } from './context';

const MAX_PROFILE_BYTES = 200_000_000;

export function profileHandlers({ window }: HandlerContext): Handlers<'profiles'> {
  return {
    async 'profiles.open'() {
      const path = await pickPath(window, {
        properties: ['openFile'],
        filters: [{ name: 'Tidepool profiles', extensions: ['json'] }],
      });
      if (path === undefined) return undefined;
      const name = basename(path);
      if ((await stat(path)).size > MAX_PROFILE_BYTES) {
        throw new TidepoolError('usage', `${name} is too large to be a profile.`, {
          hint: `A profile has at most ${formatBytes(MAX_PROFILE_BYTES)}.`,
        });
      }
      return { name, profile: parseProfileFile(await readFile(path, 'utf8')) };
    },
    async 'profiles.save'({ suggestion, text }) {
      const path = await pickPlaceToSave(window, basename(suggestion));
      if (path) writeFileAtomic(path, text);
    },
    'profiles.blockEnd': ({ text, line, blocks }) => blockEnd(text, line, blocks),
    'profiles.instrument': ({ text, ...options }) => exportInstrumented(text, options),
  };
}
