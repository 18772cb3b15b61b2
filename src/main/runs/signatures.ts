import type { CommandSignature } from '../../shared/signature';
import type { Module } from '../modules/module';
import { CacheRecord } from '../store/cache-record';
import { escapeName } from '../store/escape-name';
import { cachePath } from '../store/folders';
import type { Job } from './job';

/** A module's commands. They are remembered by commit and Nushell, so a warm run starts `nu` once. */
export async function signaturesOf(
  module: Module,
  job: Omit<Job, 'program'>,
  signal?: AbortSignal,
): Promise<CommandSignature[]> {
  const key = escapeName(`${job.shell.id} ${module.name} ${module.entry}`);
  const record = module.commit
    ? new CacheRecord<CommandSignature[]>(cachePath('signatures', module.commit, `${key}.json`), 1)
    : undefined;
  const known = record?.read();
  if (known) return known;
  const commands = await (await import('./describe-module')).describeModule(job, signal);
  record?.write(commands);
  return commands;
}
