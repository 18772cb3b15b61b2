import { TidepoolError } from '../../shared/errors';
import { findHeader } from '../nu/header';
import { readScript } from '../store/script-file';

/** The text of a file that is about to be edited as a script, unless it is something else. */
export function readOwnScript(file: string): string {
  const text = readScript(file);
  if (/\.nu$/i.test(file) || /^#!.*\bnu\b/.test(text) || findHeader(text)) return text;
  throw new TidepoolError(
    'bad-file',
    `${file} does not look like a Nushell script, so it was left alone.`,
    { hint: 'A script has a .nu ending, a #! line for nu, or a header.' },
  );
}
