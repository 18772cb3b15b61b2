import { type Command, Option } from 'commander';
import { examples, SOURCE_HELP } from './help';
import {
  type RevisionOptions,
  type RunOptions,
  withProjectOption,
  withRevisionOptions,
  withRunOptions,
  withStdinOption,
} from './options';
import { type ProfileOptions, withProfileOptions } from './profile-options';
import { runCommand, runScript, runShell } from './run';

function addRunCommand(program: Command): void {
  withStdinOption(withProjectOption(withRunOptions(program.command('run'))))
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
}

function addXCommand(program: Command): void {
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
}

function addShellCommand(program: Command): void {
  withRevisionOptions(withProjectOption(withRunOptions(program.command('shell'))))
    .description('open a REPL in a throwaway sandbox, with modules loaded')
    .argument('[sources...]', SOURCE_HELP)
    .addHelpText(
      'after',
      examples('tidepool shell --nu-version 0.101', 'tidepool shell vyadh/nutest'),
    )
    .action((sources: string[], options: RunOptions & RevisionOptions) =>
      runShell(sources, options),
    );
}

function addProfileCommand(program: Command): void {
  withProfileOptions(withStdinOption(withProjectOption(withRunOptions(program.command('profile')))))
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

export const RUN_COMMANDS = new Map([
  ['run', addRunCommand],
  ['x', addXCommand],
  ['shell', addShellCommand],
  ['profile', addProfileCommand],
]);
