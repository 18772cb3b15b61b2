import { TidepoolError } from '../../shared/errors';
import type { FetchOptions } from '../../shared/progress';
import type { CommandTarget, RunRequest, ShellTarget } from '../../shared/run-request';
import type { Module } from '../modules/module';
import { resolveModule } from '../modules/resolve';
import { buildCall } from '../nu/call';
import { findCommand } from '../nu/find-command';
import { resolveShell } from '../shells/resolve';
import type { Job } from './job';
import { OLDEST_FULLY_SUPPORTED, traitsOf } from './nu-traits';
import { signaturesOf } from './signatures';

async function jobFor(
  modules: Module[],
  request: RunRequest,
  options: FetchOptions,
): Promise<Omit<Job, 'program'>> {
  const declared = modules.flatMap(({ nuVersion }) => nuVersion ?? []).join(', ') || undefined;
  const shell = await resolveShell(request.nuVersion ?? declared, options);
  return { shell, modules, noSandbox: request.noSandbox ?? false, timeoutMs: request.timeoutMs };
}

export async function planCommand(
  target: CommandTarget,
  request: RunRequest,
  options: FetchOptions,
): Promise<Job> {
  const module = await resolveModule(target.module, options);
  const job = await jobFor([module], request, options);
  if (!traitsOf(job.shell.version).isFullySupported) {
    throw new TidepoolError(
      'bad-version',
      `A module's command needs Nushell ${OLDEST_FULLY_SUPPORTED} or later, not ${job.shell.version}.`,
    );
  }
  const commands = await signaturesOf(module, job, options.signal);
  const { command, args } = findCommand(module.name, commands, target.words);
  return { ...job, program: { kind: 'call', call: buildCall(command, args) } };
}

export async function planRepl(
  target: ShellTarget,
  request: RunRequest,
  options: FetchOptions,
): Promise<Job> {
  const modules = await Promise.all(
    target.modules.map((address) => resolveModule(address, options)),
  );
  return { ...(await jobFor(modules, request, options)), program: { kind: 'repl' } };
}
