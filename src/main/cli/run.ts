import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { isGranted } from '../../shared/access';
import { TidepoolError } from '../../shared/errors';
import type { RunResult } from '../../shared/run-events';
import type { RunRequest } from '../../shared/run-request';
import { requestedAccess } from '../runs/script-needs';
import { readScript } from '../store/script-file';
import { flagsFor } from './access-options';
import { runAttached } from './attach';
import { printNotice } from './messages';
import { addressOf, requestOf, type RevisionOptions, type RunOptions } from './options';
import { connectStreams } from './streams';

/** Runs a request, in a draft if one is asked for. */
export async function runWithOptions(
  request: RunRequest,
  { draft, apply, stdin }: RunOptions,
  io = connectStreams(
    stdin ?? false,
    request.target.kind === 'script' && /\binput\b/.test(request.target.text ?? ''),
  ),
): Promise<RunResult> {
  if (draft === undefined) {
    if (apply) throw new TidepoolError('usage', '--apply goes with --draft FOLDER.');
    return runAttached(request, { ...io, listsLeftFiles: true });
  }
  const { withDraft } = await import('./draft');
  return withDraft(draft, apply ?? false, (workingFolder) =>
    runAttached(request, { ...io, workingFolder }),
  );
}

/** Of the commands that come through here, only some take --project. */
async function projectAround(path: string, options: RunOptions): Promise<string | undefined> {
  return 'project' in options && options.project === true
    ? (await import('../modules/project-root')).findProjectRoot(path)
    : undefined;
}

export async function scriptRequest(
  file: string,
  args: string[],
  options: RunOptions,
): Promise<RunRequest> {
  const text = readScript(file);
  // A pipe, as in `tidepool run <(curl …)`, has no folder to import from.
  const path = statSync(file).isFile() ? resolve(file) : undefined;
  const request = {
    ...requestOf({ kind: 'script', text, path, args }, options),
    project: await projectAround(path ?? '.', options),
  };
  const lacking = (await requestedAccess(text, path)).filter(
    (wish) => !isGranted(request.grants ?? {}, wish),
  );
  if (lacking.length > 0 && !request.noSandbox)
    printNotice(`The script asks for access that it does not have: ${flagsFor(lacking)}`);
  return request;
}

export async function runScript(file: string, args: string[], options: RunOptions): Promise<void> {
  await runWithOptions(await scriptRequest(file, args, options), options);
}

export async function runCommand(
  source: string,
  words: string[],
  options: RunOptions & RevisionOptions & { input?: string },
): Promise<void> {
  const request = requestOf(
    { kind: 'command', module: addressOf(source, options), words, inputValue: options.input },
    options,
  );
  await runWithOptions(request, options);
}

export async function runShell(
  sources: string[],
  options: RunOptions & RevisionOptions,
): Promise<void> {
  if (sources.length !== 1 && (options.tag ?? options.branch ?? options.rev ?? options.path)) {
    throw new TidepoolError(
      'usage',
      '--tag, --branch, --rev and --path go with exactly one source.',
      { hint: 'With several, write SOURCE@TAG.' },
    );
  }
  const io = connectStreams(false);
  if (io.stdin !== 'terminal' || io.stdout !== 'terminal') {
    throw new TidepoolError('usage', 'A shell needs a terminal.', {
      hint: 'To run code without one, use `tidepool run FILE`.',
    });
  }
  const modules = sources.map((source) => addressOf(source, options));
  const project = await projectAround('.', options);
  await runWithOptions({ ...requestOf({ kind: 'shell', modules }, options), project }, options, io);
}
