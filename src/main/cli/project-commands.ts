import { type Command, Option } from 'commander';
import type { ChangeOf, ProjectChange } from '../../shared/project';
import { withPluginOptions } from './access-options';
import { examples } from './help';
import {
  addressOf,
  type RevisionOptions,
  type RunOptions,
  withNetworkOptions,
  withShellOptions,
} from './options';

type AddOptions = RunOptions & RevisionOptions & { name?: string; plugin?: boolean; bin?: string };

async function change(wanted: ProjectChange, options: RunOptions): Promise<void> {
  await (await import('./project')).changeCommand(wanted, options);
}

/** Each of these ends in an install, which may try the modules to find their Nushell. */
function installing(program: Command, name: string): Command {
  return withNetworkOptions(withPluginOptions(program.command(name))).option(
    '--no-sandbox',
    'try the modules with your full access, to find their Nushell',
  );
}

function adding(program: Command, name: string): Command {
  return installing(program, name)
    .option('--tag <tag>', 'use this tag (default: the highest version, else the default branch)')
    .option('--branch <branch>', 'follow this branch')
    .option('--rev <commit>', 'use this commit')
    .option('--name <name>', "its name in the project (default: the repository's)")
    .option('--bin <name>', "a plugin's program, if it is not named after its repository");
}

function add(source: string, options: AddOptions): Promise<void> {
  const { name, plugin, bin } = options;
  const address = addressOf(source, options);
  return change(
    plugin || bin ? { kind: 'add-plugin', address, name, bin } : { kind: 'add', address, name },
    options,
  );
}

function addEditingCommands(program: Command): void {
  program
    .command('init')
    .description('start a project in this folder, with a nupackage.nuon')
    .option('--name <name>', "its name (default: the folder's)")
    .option('--version <version>', 'its version (default: 0.1.0)')
    .option('--description <text>', 'what it is for')
    .option('--nu-version <req>', 'the Nushell that it needs')
    .action(async (options: Omit<ChangeOf<'init'>, 'kind'>) =>
      (await import('./project')).initCommand(options),
    );
  adding(program, 'add')
    .description('add a dependency to the project, or move one to another revision')
    .argument('<source>', 'owner/repo, a git URL or a name in a registry, with an optional @TAG')
    .option('--path <path>', "the module's folder or file inside the repository")
    .addOption(
      new Option('--plugin', 'it is a plugin: a core one by its name, or a repository').conflicts(
        'path',
      ),
    )
    .addHelpText(
      'after',
      examples('tidepool add vyadh/nutest@v1.1.0', 'tidepool add --plugin query'),
    )
    .action(add);
  adding(program, 'add-plugin')
    .description("quiver's name for add --plugin")
    .argument('<source>', "a core plugin's name, owner/repo or a git URL")
    .action((source: string, options: AddOptions) => add(source, { ...options, plugin: true }));
  installing(program, 'remove')
    .alias('rm')
    .description('remove dependencies from the project')
    .argument('<names...>', 'modules or plugins')
    .action((names: string[], options: RunOptions) => change({ kind: 'remove', names }, options));
  installing(program, 'update')
    .description('lock the newest commits that the manifest allows')
    .argument('[names...]', 'only these (default: everything, and the Nushell too)')
    .option('--latest', 'also move each tag in the manifest to the highest version')
    .action((names: string[], options: RunOptions & { latest?: boolean }) =>
      change({ kind: 'update', names, latest: options.latest }, options),
    );
}

export function addProjectCommands(program: Command): void {
  addEditingCommands(program);
  installing(program, 'install')
    .description(
      "write quiver.lock, and a .nu-env with the project's dependencies for your own shell",
    )
    .addOption(
      new Option('--frozen', 'fail if the lock is missing or stale, and never change it').conflicts(
        'allowUnverified',
      ),
    )
    .action((options: RunOptions & { frozen?: boolean }) =>
      change({ kind: 'install', frozen: options.frozen }, options),
    );
  program
    .command('list')
    .alias('ls')
    .description("list the project's dependencies")
    .option('--json', 'print JSON')
    .action(async (options: { json?: boolean }) =>
      (await import('./project')).listCommand(options),
    );
  withShellOptions(program.command('lsp'))
    .description("serve the project's sandboxed language server on standard input and output")
    .argument('[folder]', 'the project, or a folder in it (default: this one)')
    // Many editors add it to any server's command line.
    .addOption(new Option('--stdio').hideHelp())
    .action(async (folder: string | undefined, options: RunOptions) =>
      (await import('./lsp')).lspCommand(folder ?? '.', options),
    );
}
