import { accessSync, constants, statSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { TidepoolError } from '../../shared/errors';
import { writeFileAtomic } from '../store/atomic-write';
import { printNotice } from './messages';
import type { RunOptions } from './options';
import { profileTable } from './profile-table';
import { runWithOptions, scriptRequest } from './run';

const PROFILE_FORMAT_VERSION = 1;

export interface ProfileOptions extends RunOptions {
  output?: string;
}

/** Better now than after a long run. */
function checkOutput(output: string, script: string): void {
  const refuse = (reason: string): never => {
    throw new TidepoolError('bad-file', `Cannot write the profile to ${output}: ${reason}.`);
  };
  const [existing, source] = [statSync(output, { throwIfNoEntry: false }), statSync(script)];
  if (existing?.isDirectory()) refuse('it is a folder');
  if (existing?.isFile() && existing.ino === source.ino && existing.dev === source.dev)
    refuse('it is the script itself');
  try {
    accessSync(existing ? output : dirname(resolve(output)), constants.W_OK);
  } catch {
    refuse('its folder is missing, or you may not write there');
  }
}

export async function profileScript(
  file: string,
  args: string[],
  options: ProfileOptions,
): Promise<void> {
  const { output } = options;
  const request = { ...(await scriptRequest(file, args, options)), profile: true };
  if (output) checkOutput(output, file);
  const result = await runWithOptions(request, options);
  if (result.outcome === 'error') return;
  if (!result.profile) {
    if (output) printNotice(`There is no profile to write to ${output}.`);
    return;
  }
  process.stderr.write(`\n${profileTable(result.profile, process.stderr.columns || 100)}\n`);
  if (!output) return;
  const json = `${JSON.stringify({ formatVersion: PROFILE_FORMAT_VERSION, ...result.profile }, null, 2)}\n`;
  // A device or pipe, such as /dev/stdout, must not be replaced.
  const isSpecial =
    /^\/dev\//.test(output) || statSync(output, { throwIfNoEntry: false })?.isFile() === false;
  if (isSpecial) writeFileSync(output, json, { flag: 'a' });
  else writeFileAtomic(output, json);
}
