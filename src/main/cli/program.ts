import { Command, Option } from 'commander';
import { version } from '../../../package.json';
import {
  type RevisionOptions,
  type RunOptions,
  withRevisionOptions,
  withRunOptions,
  withShellOptions,
  withStdinOption,
} from './options';
import { addRegistryCommands } from './module-commands';
import { type ProfileOptions, withProfileOptions } from './profile-options';
import { runCommand, runScript, runShell } from './run';
import { addVersionRunCommands } from './version-commands';

const examples = (...lines: string[]): string =>
  `\nExamples:\n${lines.map((line) => `  ${line}`).join('\n')}`;

const OVERVIEW = `${examples(
  'tidepool run report.nu',
  'tidepool profile --nu-version 0.109.1 report.nu',
  'tidepool x vyadh/nutest list-tests',
)}

Options stand before FILE or SOURCE; everything after belongs to the script or command.
Exit codes: the script's own, 124 after a time-out, 125 if Tidepool could not run it,
130 after Ctrl-C. TIDEPOOL_HOME moves Tidepool's data and caches.`;

const SOURCE_HELP =
  'owner/repo, a git URL, a registry name, or a local folder or .nu file; add @TAG for a tag';

function addRunCommands(program: Command): void {
  withStdinOption(withRunOptions(program.command('run')))
    .description('run a script in a throwaway sandbox')
    .argument('<file>', 'the script')
    .argument('[args...]', 'arguments for its main')
    .passThroughOptions()
    .addHelpText(
      'after',
      examples(
        'tidepool run report.nu --year 2026',
        'cat data.csv | tidepool run --stdin clean.nu',
      ),
    )
    .action((file: string, args: string[], options: RunOptions) => runScript(file, args, options));

  withRevisionOptions(withStdinOption(withRunOptions(program.command('x'))))
    .description("run a module's command in a throwaway sandbox")
    .argument('<source>', SOURCE_HELP)
    .argument('[command...]', "the command and its arguments; with none, the module's main")
    .addOption(new Option('--input <nuon>', 'pipe this value into the command').conflicts('stdin'))
    .passThroughOptions()
    .addHelpText(
      'after',
      examples(
        'tidepool x vyadh/nutest list-tests --help',
        'tidepool x --nu-version 0.109.1 --stdin nushell-prophet/dotnu@0.0.18 generate-numd < a.nu',
      ),
    )
    .action((source: string, words: string[], options: RunOptions & RevisionOptions) =>
      runCommand(source, words, options),
    );

  withRevisionOptions(withRunOptions(program.command('shell')))
    .description('open a REPL in a throwaway sandbox, with modules loaded')
    .argument('[sources...]', SOURCE_HELP)
    .addHelpText(
      'after',
      examples('tidepool shell --nu-version 0.101', 'tidepool shell vyadh/nutest'),
    )
    .action((sources: string[], options: RunOptions & RevisionOptions) =>
      runShell(sources, options),
    );

  withProfileOptions(withStdinOption(withRunOptions(program.command('profile'))))
    .description('run a script and show how long each block took')
    .argument('<file>', 'the script; blank lines divide it into blocks')
    .argument('[args...]', 'arguments for its main')

    .passThroughOptions()
    .addHelpText(
      'after',
      examples(
        'tidepool profile --repeat 10 report.nu',
        'tidepool profile --deep --format speedscope --output report.json report.nu',
      ),
    )
    .action(async (file: string, args: string[], options: ProfileOptions) =>
      (await import('./profile')).profileScript(file, args, options),
    );
}

function addModuleCommands(program: Command): void {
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
  addRegistryCommands(program);
}

function addVersionCommands(program: Command): void {
  const nu = program.command('nu').description('list, install and remove Nushell versions');
  nu.command('list')
    .description('list the installed versions and those to be had')
    .option('--json', 'print JSON')
    .action(async (options: { json?: boolean }) => (await import('./nu')).listCommand(options));
  nu.command('install')
    .description('install the highest version that meets a requirement')
    .argument('<req>', '0.109.1, 0.109 or ">=0.107,<0.110"')
    .action(async (requirement: string) => (await import('./nu')).installCommand(requirement));
  nu.command('add')
    .description('add a nu of your own; choose it with --nu-version PATH')
    .argument('<path>', 'its executable')
    .action(async (path: string) => (await import('./nu')).addCommand(path));
  nu.command('remove')
    .description('remove a downloaded version, or forget one of your own')
    .argument('<version>', 'its version or path')
    .action(async (id: string) => (await import('./nu')).removeCommand(id));
}

/** Each command's code is loaded only when it runs, except the warm path's, which is quicker in one piece. */
export function createProgram(): Command {
  const program = new Command('tidepool')
    .description(
      'Run Nushell scripts and remote modules in throwaway sandboxes, on any Nushell version.\nWith no command, open the app.',
    )
    .version(version)
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({ outputError: (text, write) => write(text.replace(/^error:/, 'tidepool:')) })
    .showHelpAfterError('Add --help to see how it is used.')
    .addHelpText('after', OVERVIEW);

  addRunCommands(program);
  addVersionRunCommands(program);
  program
    .command('open')
    .description('open the app on a script, a folder or a module')
    .argument('[target]', 'a file, a folder or a source')
    .action(async (target?: string) => (await import('./open')).openApp(target));
  program
    .command('undo')
    .description('take back what --apply changed')
    .argument('[id]', 'which apply (default: the latest)')
    .action(async (id?: string) => (await import('./undo')).undoCommand(id));
  addModuleCommands(program);
  addVersionCommands(program);
  program
    .command('doctor')
    .description('check the sandbox, git and Nushell, and say how to mend what is wrong')
    .option('--json', 'print JSON')
    .action(async (options: { json?: boolean }) => (await import('./doctor')).doctor(options));
  return program;
}
