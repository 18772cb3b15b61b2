import { type Command, Option } from 'commander';
import type { Freshness } from '../../shared/progress';
import type { ModuleAddress, RunRequest, RunTarget } from '../../shared/run-request';
import {
  type AccessOptions,
  grantsOf,
  withAccessOptions,
  withPluginOptions,
} from './access-options';
import { collect, parseDuration } from './values';

export interface NetworkOptions {
  offline?: boolean;
  refresh?: boolean;
}

export interface RunOptions extends NetworkOptions, AccessOptions {
  nuVersion?: string;
  stdin?: boolean;
  timeout?: number;
  /** False after --no-sandbox. */
  sandbox: boolean;
}

export type RevisionOptions = Omit<ModuleAddress, 'source'>;

export function withNetworkOptions(command: Command): Command {
  return command
    .addOption(new Option('--offline', 'never use the network').conflicts('refresh'))
    .option('--refresh', 'look again for a newer tag or commit');
}

export function withRevisionOptions(command: Command): Command {
  return command
    .option('--tag <tag>', 'use this tag (default: the highest version, else the default branch)')
    .option('--branch <branch>', 'use this branch')
    .option('--rev <commit>', 'use this commit')
    .option('--path <path>', "the module's folder or file inside the repository")
    .option(
      '--with <source>',
      'supply a module that it imports without declaring (repeatable)',
      collect,
    );
}

/** For a command that starts Nushell, if only to read a module. */
export function withShellOptions(command: Command): Command {
  command.option(
    '--nu-version <req>',
    'which Nushell: 0.109.1, 0.109, ">=0.107,<0.110" or "a || b"',
  );
  return withPluginOptions(withNetworkOptions(command)).option(
    '--no-sandbox',
    'run with your full access',
  );
}

export function withRunOptions(command: Command): Command {
  return withAccessOptions(withShellOptions(command))
    .option('--timeout <duration>', 'stop it after this long, such as 30s', parseDuration)
    .optionsGroup('Options:');
}

export function withStdinOption(command: Command): Command {
  return command.option('--stdin', "make standard input the pipeline's input");
}

export function withProjectOption(command: Command): Command {
  return command.option(
    '--project',
    'run in the nearest project: in its folder, read-only, with its modules and its Nushell',
  );
}

export function freshnessOf({ offline, refresh }: NetworkOptions): Freshness {
  if (offline) return 'offline';
  return refresh ? 'refresh' : 'cached';
}

export function shellSettingsOf({ nuVersion, sandbox }: RunOptions): {
  nuVersion?: string;
  noSandbox: boolean;
} {
  return { nuVersion, noSandbox: !sandbox };
}

export function addressOf(source: string, options: RevisionOptions): ModuleAddress {
  const { tag, branch, rev, path } = options;
  return { source, tag, branch, rev, path, with: options.with };
}

export function requestOf(target: RunTarget, options: RunOptions): RunRequest {
  return {
    target,
    ...shellSettingsOf(options),
    freshness: freshnessOf(options),
    grants: grantsOf(options),
    timeoutMs: options.timeout,
    memoryBytes: options.memory,
    maxProcesses: options.maxProcesses,
    scratchBytes: options.scratch,
  };
}
