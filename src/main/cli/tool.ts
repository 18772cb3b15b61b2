import { chmodSync, existsSync, lstatSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { TidepoolError } from '../../shared/errors';
import { shortCommit } from '../../shared/format';
import { posixQuote } from '../../shared/posix-quote';
import { resolveModule } from '../modules/resolve';
import { withoutCredentials } from '../modules/source';
import { requireFit } from '../runs/fit/fit';
import { writeFileAtomic } from '../store/atomic-write';
import { findProgram } from '../store/find-program';
import { installationPath } from '../store/installation';
import { printable, printNotice, printResult } from './messages';
import { addressOf, type RevisionOptions, type RunOptions } from './options';
import { fetching } from './with-progress';

export interface ToolOptions {
  dir?: string;
}

export type AddToolOptions = ToolOptions & RunOptions & RevisionOptions & { name?: string };

const HEADING = '#!/bin/sh\n# Tidepool launcher, version 1: ';
const MAX_LAUNCHER_BYTES = 64_000;

const folderOf = ({ dir }: ToolOptions): string => resolve(dir ?? join(homedir(), '.local', 'bin'));

/** What a launcher says of itself. Nothing for any other file. */
function labelOf(path: string): string | undefined {
  const stats = lstatSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile() || stats.size > MAX_LAUNCHER_BYTES) return undefined;
  const text = readFileSync(path, 'utf8');
  return text.startsWith(HEADING) ? text.slice(HEADING.length).split('\n')[0] : undefined;
}

/** One on the PATH outlasts a move or an upgrade of Node. */
function tidepoolCommand(): string {
  if (findProgram('tidepool')) return 'tidepool';
  const program = [process.execPath, installationPath('bin', 'tidepool.js')]
    .map(posixQuote)
    .join(' ');
  return process.versions.electron ? `env ELECTRON_RUN_AS_NODE=1 ${program}` : program;
}

function placeFor(name: string, options: AddToolOptions): string {
  const refuse = (message: string): never => {
    throw new TidepoolError('usage', message, { hint: 'Choose a name with --name.' });
  };
  if (!/^\w[\w.-]*$/.test(name) || name === 'tidepool')
    refuse(`A launcher cannot be called "${name}".`);
  const path = join(folderOf(options), name);
  if (labelOf(path) !== undefined) return path;
  if (lstatSync(path, { throwIfNoEntry: false })) refuse(`${path} exists, and is not a launcher.`);
  // A module chooses its own name, and must not get to stand in for `git` or `sudo`.
  const namesake = options.name === undefined && findProgram(name);
  if (namesake) refuse(`A launcher called ${name} could hide ${namesake}.`);
  return path;
}

/** The launcher is pinned to the commit and the Nushell of today. */
export async function addTool(
  source: string,
  flags: string[],
  options: AddToolOptions,
): Promise<void> {
  if (process.platform === 'win32')
    throw new TidepoolError('usage', 'A launcher is always sandboxed, and Windows has no sandbox.');
  if (!options.sandbox) throw new TidepoolError('usage', 'A launcher is always sandboxed.');
  if (flags.some((flag) => /^--allow-env=\w*=/.test(flag)))
    throw new TidepoolError(
      'usage',
      "A launcher is a plain file, and no place for a variable's value.",
      {
        hint: 'Pass --allow-env NAME, and set the variable when you run it.',
      },
    );
  const { module, path, shell } = await fetching(options, async (fetch) => {
    const module = await resolveModule(addressOf(source, options), fetch);
    const path = placeFor(options.name ?? module.name, options);
    const request = { modules: [module], requirement: options.nuVersion, noSandbox: false };
    return { module, path, ...(await requireFit(request, fetch)) };
  });
  const { address, commit, tag } = module;
  const origin = withoutCredentials(address.source);
  const words = [
    ...flags,
    `--nu-version=${shell.id}`,
    ...(commit ? [`--rev=${commit}`] : []),
    ...(address.path ? [`--path=${address.path}`] : []),
    origin,
  ];
  const revision = tag ?? (commit && shortCommit(commit));
  const label = printable(
    `${origin}${revision ? ` ${revision}` : ''}, on Nushell ${shell.version}`,
  ).replaceAll('\n', ' ');
  writeFileAtomic(
    path,
    `${HEADING}${label}\nexec ${tidepoolCommand()} x ${words.map(posixQuote).join(' ')} "$@"\n`,
  );
  chmodSync(path, 0o755);
  printNotice(`Added ${path}: ${label}.`);
  const folder = folderOf(options);
  if (!process.env.PATH?.split(delimiter).some((entry) => resolve(entry) === folder))
    printNotice(`${folder} is not on your PATH yet.`);
}

export function listTools(options: ToolOptions): void {
  const folder = folderOf(options);
  const lines = (existsSync(folder) ? readdirSync(folder) : []).flatMap((name) => {
    const label = labelOf(join(folder, name));
    return label === undefined ? [] : `${name}  ${label}`;
  });
  if (lines.length > 0) printResult(lines.join('\n'));
  else printNotice(`${folder} has no launchers. \`tidepool tool add SOURCE\` makes one.`);
}

export function removeTool(name: string, options: ToolOptions): void {
  const path = join(folderOf(options), name);
  if (labelOf(path) === undefined)
    throw new TidepoolError('usage', `${path} is not a launcher of Tidepool's.`);
  rmSync(path);
  printNotice(`Removed ${path}.`);
}
