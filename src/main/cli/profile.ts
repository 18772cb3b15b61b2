import { accessSync, constants, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { DEFAULT_CALL_DEPTH } from '../../shared/deep-profile';
import { TidepoolError } from '../../shared/errors';
import type { Profile } from '../../shared/profile';
import { exportProfile } from '../../shared/profile-export';
import { summariseRuns } from '../../shared/profile-stats';
import type { RunRequest } from '../../shared/run-request';
import { exportInstrumented } from '../runs/export-script';
import { writeFileAtomic } from '../store/atomic-write';
import { readScript } from '../store/script-file';
import { printAside, printNotice, printResult } from './messages';
import type { ProfileOptions } from './profile-options';
import { commandTable, spreadTable } from './profile-summary';
import { profileTable } from './profile-table';
import { runWithOptions, scriptRequest } from './run';

/** Better now than after a long run. */
function checkOutput(output: string, script: string): void {
  if (output === '-') return;
  const refuse = (reason: string): never => {
    throw new TidepoolError('bad-file', `Cannot write to ${output}: ${reason}.`);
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

function writeOutput(output: string, text: string): void {
  // A device or a pipe must not be replaced, nor the file that /dev/stdout may lead to.
  const isSpecial =
    /^\/dev\/(std|fd\/)/.test(output) ||
    statSync(output, { throwIfNoEntry: false })?.isFile() === false;
  if (output === '-') printResult(text.trimEnd());
  else if (isSpecial) writeFileSync(output, text, { flag: 'a' });
  else writeFileAtomic(output, text);
}

/** Stops at the first run that does not succeed. */
async function runRepeatedly(request: RunRequest, options: ProfileOptions): Promise<Profile[]> {
  const profiles: Profile[] = [];
  do {
    const result = await runWithOptions(request, options);
    if (result.outcome === 'error') break;
    if (result.profile) profiles.push(result.profile);
    else if (options.output) printNotice(`There is no profile to write to ${options.output}.`);
    if (!result.profile || result.exitCode !== 0) break;
  } while (profiles.length < (options.repeat ?? 1));
  return profiles;
}

export async function profileScript(
  file: string,
  args: string[],
  options: ProfileOptions,
): Promise<void> {
  const { output, format, exportScript, echo } = options;
  const blocks = options.regex === undefined ? options.blocks : { pattern: options.regex };
  if (exportScript !== undefined) {
    const text = exportInstrumented(readScript(file), { blocks, echo });
    checkOutput(exportScript, file);
    return writeOutput(exportScript, text);
  }
  if (format && !output)
    throw new TidepoolError('usage', '--format goes with --output FILE.', {
      hint: '--output - writes to standard output.',
    });
  const deep = options.deep ? { maxDepth: options.depth ?? DEFAULT_CALL_DEPTH } : undefined;
  const request = {
    ...(await scriptRequest(file, args, options)),
    profile: true,
    blocks,
    echo,
    deep,
  };
  if (output) checkOutput(output, file);

  const profiles = await runRepeatedly(request, options);
  const last = profiles.at(-1);
  if (!last) return;
  // Of several runs, the one in the middle stands for them all, unless one failed.
  const profile =
    last.exitCode === 0
      ? (profiles.toSorted((a, b) => a.totalMs - b.totalMs)[profiles.length >> 1] ?? last)
      : last;
  const tables = [
    profileTable(profile, process.stderr.columns || 100),
    ...(profile.deep ? [commandTable(profile.deep)] : []),
    ...(profiles.length > 1 ? [spreadTable(summariseRuns(profiles))] : []),
  ];
  printAside(`\n${tables.join('\n\n')}`);
  if (output) writeOutput(output, exportProfile(profile, format ?? 'json', basename(file)));
}
