import { resolve } from 'node:path';
import { TidepoolError } from '../../shared/errors';
import { lockScript } from '../explore/scripts';
import { findHeader } from '../nu/header';
import { writeFileAtomic } from '../store/atomic-write';
import { readScript, readTextFile } from '../store/script-file';
import { encodeText } from '../store/text-encoding';
import { printNotice } from './messages';
import { freshnessOf, type RunOptions } from './options';
import { withProgress } from './with-progress';

export async function lock(file: string, options: RunOptions): Promise<void> {
  const saved = readTextFile(file);
  if (!file.endsWith('.nu') && !/^#!.*\bnu\b/.test(saved.text) && !findHeader(saved.text)) {
    throw new TidepoolError(
      'bad-file',
      `${file} does not look like a Nushell script, so it was left alone.`,
      { hint: 'A script has a .nu ending, a #! line for nu, or a header.' },
    );
  }
  const choices = { nuVersion: options.nuVersion, noSandbox: !options.sandbox };
  const text = await withProgress((fetch) =>
    lockScript(saved.text, resolve(file), { ...fetch, freshness: freshnessOf(options) }, choices),
  );
  if (text === saved.text)
    return printNotice(`${file} is locked already. --refresh looks for newer versions.`);
  if (readScript(file) !== saved.text)
    throw new TidepoolError(
      'bad-file',
      `${file} was changed in the meantime, so it was left alone.`,
      { hint: 'Try again.' },
    );
  writeFileAtomic(file, encodeText({ ...saved, text }));
  printNotice(`Locked ${file}.`);
}
