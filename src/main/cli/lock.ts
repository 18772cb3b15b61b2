import { resolve } from 'node:path';
import { lockScript } from '../explore/lock-script';
import { writeRevision } from '../store/write-revision';
import { printNotice } from './messages';
import { type RunOptions, shellSettingsOf } from './options';
import { readOwnScript } from './own-script';
import { fetching } from './with-progress';

export async function lock(file: string, options: RunOptions): Promise<void> {
  const before = readOwnScript(file);
  const after = await fetching(options, (fetch) =>
    lockScript(before, resolve(file), fetch, shellSettingsOf(options)),
  );
  if (after === before)
    return printNotice(`${file} is locked already. --refresh looks for newer versions.`);
  writeRevision(file, { before, after });
  printNotice(`Locked ${file}.`);
}
