import { resolve } from 'node:path';
import { lockScript } from '../explore/scripts';
import { writeRevision } from '../store/write-revision';
import { printNotice } from './messages';
import { freshnessOf, type RunOptions } from './options';
import { readOwnScript } from './own-script';
import { withProgress } from './with-progress';

export async function lock(file: string, options: RunOptions): Promise<void> {
  const before = readOwnScript(file);
  const choices = { nuVersion: options.nuVersion, noSandbox: !options.sandbox };
  const after = await withProgress((fetch) =>
    lockScript(before, resolve(file), { ...fetch, freshness: freshnessOf(options) }, choices),
  );
  if (after === before)
    return printNotice(`${file} is locked already. --refresh looks for newer versions.`);
  writeRevision(file, { before, after });
  printNotice(`Locked ${file}.`);
}
