import { resolve } from 'node:path';
import { type Command, InvalidArgumentError } from 'commander';
import type { AccessWish, Grants } from '../../shared/access';
import type { LimitKind } from '../../shared/limits';
import { posixQuote } from '../../shared/posix-quote';
import { collect, parseSize } from './values';

export interface AccessOptions {
  allowRead?: string[];
  allowWrite?: string[];
  allowEnv?: string[];
  allowNet?: string[];
  shareNet?: boolean;
  draft?: string;
  apply?: boolean;
  memory?: number;
  maxProcesses?: number;
  scratch?: number;
}

export const LIMIT_FLAGS: Record<LimitKind, string> = {
  time: '--timeout',
  memory: '--memory',
  processes: '--max-processes',
  scratch: '--scratch',
};

function parseCount(text: string): number {
  if (/^[1-9]\d{0,6}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Write a whole number above 0.');
}

/** An unset shell variable would otherwise grant the current folder. */
function collectPath(path: string, earlier?: string[]): string[] {
  if (path === '')
    throw new InvalidArgumentError('It is empty. For the current folder, write a dot.');
  return collect(path, earlier);
}

/** The flag holds for the whole process, so no command has to pass it on. */
export function withPluginOptions(command: Command): Command {
  return command
    .option('--allow-unverified', 'accept a plugin that is published without a checksum')
    .hook('preAction', async () => {
      if (command.opts().allowUnverified)
        (await import('../modules/plugins/unverified')).allowAllUnverified();
    });
}

export function withAccessOptions(command: Command): Command {
  return command
    .optionsGroup('Access (each --allow can be repeated):')
    .option('--allow-read <path>', 'show this file or folder, at its own path', collectPath)
    .option('--allow-write <path>', 'show it and let the run change it', collectPath)
    .option('--allow-env <name[=value]>', 'pass this variable in', collect)
    .option('--allow-net <host[:port]>', 'let it reach this host; * is a wildcard', collect)
    .option('--share-net', "give it this machine's own network")
    .option('--draft <folder>', 'work in a throwaway copy of this folder, and list what changed')
    .option('--apply', "apply the draft's changes if the run succeeds")
    .optionsGroup('Limits:')
    .option('--memory <size>', 'such as 512MB (default: 2GiB)', parseSize)
    .option('--max-processes <count>', '(default: 256)', parseCount)
    .option(
      '--scratch <size>',
      'for its working, home and temp folders (default: 1GiB)',
      parseSize,
    );
}

export function grantsOf({
  allowRead,
  allowWrite,
  allowEnv,
  allowNet,
  shareNet,
}: AccessOptions): Grants {
  return {
    read: allowRead?.map((path) => resolve(path)),
    write: allowWrite?.map((path) => resolve(path)),
    env: allowEnv?.map((text) => {
      const [, name = '', value] = /^([^=]*)(?:=(.*))?$/s.exec(text) ?? [];
      return { name, value };
    }),
    net: allowNet,
    shareNet,
  };
}

/** The flags that grant these, quoted for a shell. */
export function flagsFor(wishes: AccessWish[]): string {
  return wishes.map(({ kind, value }) => `--allow-${kind} ${posixQuote(value)}`).join(' ');
}
