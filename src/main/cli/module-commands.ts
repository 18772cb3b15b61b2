import type { Command } from 'commander';
import { examples, SOURCE_HELP } from './help';
import {
  type RevisionOptions,
  type RunOptions,
  withNetworkOptions,
  withRevisionOptions,
  withShellOptions,
} from './options';
import type { SearchOptions } from './search';
import { parseSize } from './values';

interface ListOptions {
  json?: boolean;
}

function addRegistryCommands(program: Command): void {
  const registry = program
    .command('registry')
    .description('list, add and remove the registries that are searched');
  registry
    .command('list')
    .description('list the registries')
    .option('--json', 'print JSON')
    .action(async (options: ListOptions) => (await import('./registry')).listCommand(options));
  registry
    .command('add')
    .description("add a registry in nupm's or numng's format")
    .argument('<source>', 'owner/repo, a git URL or a local folder')
    .action(async (source: string) => (await import('./registry')).addCommand(source));
  registry
    .command('remove')
    .description('forget a registry that you added')
    .argument('<name>', 'its name in the list')
    .action(async (name: string) => (await import('./registry')).removeCommand(name));
}

function addCacheCommands(program: Command): void {
  const cache = program.command('cache').description('list, verify and prune cached modules');
  cache
    .command('list')
    .description('list the cached modules, the most recently used first')
    .option('--json', 'print JSON')
    .action(async (options: ListOptions) => (await import('./cache')).listCommand(options));
  cache
    .command('verify')
    .description('check each module against its checksum; remove damaged ones and exit 1')
    .action(async () => (await import('./cache')).verifyCommand());
  cache
    .command('prune')
    .description('remove every module that is not in use')
    .action(async () => (await import('./cache')).pruneCommand());
  cache
    .command('limit')
    .description('show or set the size above which the least recently used are evicted')
    .argument('[size]', 'such as 500MB or 2GB', parseSize)
    .action(async (size?: number) => (await import('./cache')).limitCommand(size));
}

export function addModuleCommands(program: Command): void {
  withRevisionOptions(withShellOptions(program.command('inspect')))
    .description("list a module's commands, on a Nushell where it loads")
    .argument('<source>', `${SOURCE_HELP}; std is the standard library`)
    .option('--json', 'print JSON')
    .addHelpText('after', examples('tidepool inspect nushell-prophet/dotnu@0.0.18'))
    .action(async (source: string, options: RunOptions & RevisionOptions) =>
      (await import('./inspect')).inspect(source, options),
    );
  withShellOptions(program.command('lock'))
    .description("pin the Nushell version and every module's commit in a script's header")
    .argument('<file>', 'the script')
    .action(async (file: string, options: RunOptions) =>
      (await import('./lock')).lock(file, options),
    );
  withNetworkOptions(program.command('search'))
    .description('search the registries by name, description and tag')
    .argument('[words...]', 'all must match; with none, everything is listed')
    .option('--json', 'print JSON')
    .action(async (words: string[], options: SearchOptions) =>
      (await import('./search')).searchCommand(words, options),
    );
  addRegistryCommands(program);
  addCacheCommands(program);
}
