import { readFileSync } from 'node:fs';
import type { RunRequest } from '../../shared/run-request';
import { findHeader } from '../nu/header';
import { standaloneScript } from '../nu/standalone';
import { resourcePath } from '../store/installation';

/** The script with its own timing built in, to run on any Nushell from 0.91 without Tidepool. */
export function exportInstrumented(
  text: string,
  options: Pick<RunRequest, 'blocks' | 'echo'>,
): string {
  const timer = readFileSync(resourcePath('nu', 'standalone.nu'), 'utf8');
  const note = findHeader(text)
    ? "# Without Tidepool, the header's modules have to be on NU_LIB_DIRS.\n"
    : '';
  return standaloneScript(text, note + timer, options);
}
