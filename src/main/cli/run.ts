import { statSync } from 'node:fs';
import { TidepoolError } from '../../shared/errors';
import type { ScriptTarget } from '../../shared/run-request';
import { readScript } from '../store/script-file';
import { runAttached } from './attach';
import { addressOf, requestOf, type RevisionOptions, type RunOptions } from './options';
import { connectStreams } from './streams';

export function scriptTarget(file: string, args: string[]): ScriptTarget {
  const text = readScript(file);
  // A pipe, as in `tidepool run <(curl …)`, has no folder to import from.
  return { kind: 'script', text, path: statSync(file).isFile() ? file : undefined, args };
}

export async function runScript(file: string, args: string[], options: RunOptions): Promise<void> {
  await runAttached(
    requestOf(scriptTarget(file, args), options),
    connectStreams(options.stdin ?? false),
  );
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
  await runAttached(request, connectStreams(options.stdin ?? false));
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
  if (io.stdin !== 'terminal') {
    throw new TidepoolError('usage', 'A shell needs a terminal.', {
      hint: 'To run code without one, use `tidepool run FILE`.',
    });
  }
  const modules = sources.map((source) => addressOf(source, options));
  await runAttached(requestOf({ kind: 'shell', modules }, options), io);
}
