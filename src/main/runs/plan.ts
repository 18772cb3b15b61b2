import { basename, resolve } from 'node:path';
import { TidepoolError } from '../../shared/errors';
import type { FetchOptions } from '../../shared/progress';
import type { RunRequest, ScriptTarget } from '../../shared/run-request';
import { excerptOf } from '../nu/excerpt';
import { checkGrants } from '../sandbox/grants';
import { realPathOf } from '../store/real-path';
import { readScript } from '../store/script-file';
import { grantsFor, type Job, type ScriptProgram, settingsOf } from './job';
import { OLDEST_FOR_DEEP_PROFILE, OLDEST_PROFILABLE, traitsOf } from './nu-traits';
import { planCommand, planRepl } from './plan-modules';
import { needsOf, resolveNeeds } from './script-needs';

function refuseArgumentsAsCode(args: string[], version: string): void {
  const unescaped = traitsOf(version).unescapedInArguments;
  const unsafe = args.find((arg) => unescaped?.test(arg) && !/[ "']/.test(arg));
  if (unsafe === undefined) return;
  throw new TidepoolError(
    'bad-argument',
    `Nushell ${version} would run the argument ${JSON.stringify(unsafe)} as code.`,
    {
      hint: 'Use Nushell 0.114 or later, or pass the text as pipeline input.',
    },
  );
}

function profileSettings(
  request: RunRequest,
  version: string,
  { onNotice }: FetchOptions,
): ScriptProgram['profile'] {
  const { profile, blocks, echo, deep, capture } = request;
  if (!profile && !deep && !capture) return undefined;
  const traits = traitsOf(version);
  if (!traits.isProfilable) {
    onNotice?.(
      `The timeline needs Nushell ${OLDEST_PROFILABLE} or later, so this runs without one.`,
    );
    return undefined;
  }
  if (deep && traits.profilesCalls) return { blocks, echo, deep };
  if (deep)
    onNotice?.(
      `A deep profile needs Nushell ${OLDEST_FOR_DEEP_PROFILE} or later, so only blocks are timed.`,
    );
  return { blocks, echo, capture };
}

async function planScript(
  target: ScriptTarget,
  request: RunRequest,
  options: FetchOptions,
): Promise<Job> {
  const text = target.text ?? readScript(target.path ?? '');
  const path = target.path === undefined ? undefined : realPathOf(resolve(target.path));
  const settings = settingsOf(request);
  const script = {
    ...settings,
    path,
    addresses: target.modules,
    pinned: target.pinned,
    nuVersion: request.nuVersion,
  };
  const { shell, modules } = await resolveNeeds(await needsOf(text), script, options);
  refuseArgumentsAsCode(target.args, shell.version);
  const name = basename(path ?? target.name ?? '').replace(/^\.*$/, 'script.nu');
  const program: ScriptProgram = {
    kind: 'script',
    text: target.excerpt ? excerptOf(text, target.excerpt) : text,
    path,
    name,
    args: target.args,
    profile: profileSettings(request, shell.version, options),
    isServed: target.languageServer,
  };
  return { shell, modules, program, ...settings };
}

/** Resolves a request's Nushell and modules, downloading what is missing. */
export function planJob(request: RunRequest, options: FetchOptions): Promise<Job> {
  const { target } = request;
  for (const warning of checkGrants(grantsFor(request))) options.onNotice?.(warning);
  if (target.kind === 'script') return planScript(target, request, options);
  return target.kind === 'command'
    ? planCommand(target, request, options)
    : planRepl(target, request, options);
}
