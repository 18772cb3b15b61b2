import type { Command } from 'commander';
import { examples, SOURCE_HELP } from './help';
import { printResult } from './messages';
import { withRevisionOptions, withRunOptions, withStdinOption } from './options';
import type { AddToolOptions, ToolOptions } from './tool';

/** These choose the module or the launcher, and are not for each run. */
const NOT_PASSED_ON = /^--(tag|branch|rev|path|nu-version|refresh|name|dir)$/;

const withFolder = (command: Command): Command =>
  command.option('--dir <folder>', 'where launchers are kept (default: ~/.local/bin)');

function addToolAdd(tool: Command): void {
  const add = withRevisionOptions(withStdinOption(withRunOptions(withFolder(tool.command('add')))))
    .description("put a launcher on the PATH that runs a module's commands in the sandbox")
    .argument('<source>', SOURCE_HELP)
    .option('--name <name>', "what to call it (default: the module's name)")
    .addHelpText('after', examples('tidepool tool add --allow-read . vyadh/nutest'));
  // As typed, so that `--allow-read .` means the folder from which the launcher is run.
  const flags: string[] = [];
  for (const option of add.options.filter(({ long = '' }) => !NOT_PASSED_ON.test(long))) {
    add.on(`option:${option.name()}`, (value?: string) =>
      flags.push(option.required ? `${option.long}=${value}` : `${option.long}`),
    );
  }
  add.action(async (source: string, options: AddToolOptions) =>
    (await import('./tool')).addTool(source, flags, options),
  );
}

export function addToolCommands(program: Command): void {
  const tool = program.command('tool').description('add, list and remove launchers for modules');
  addToolAdd(tool);
  withFolder(tool.command('list'))
    .description('list the launchers')
    .action(async (options: ToolOptions) => (await import('./tool')).listTools(options));
  withFolder(tool.command('remove'))
    .description('remove a launcher')
    .argument('<name>', 'its name')
    .action(async (name: string, options: ToolOptions) =>
      (await import('./tool')).removeTool(name, options),
    );
  program
    .command('completions')
    .description("print Nushell's completions for this command line")
    .addHelpText(
      'after',
      examples(
        'mkdir $nu.user-autoload-dirs.0',
        'tidepool completions | save -f ($nu.user-autoload-dirs.0 | path join tidepool.nu)',
      ),
    )
    .action(async () => printResult((await import('./completions')).nushellCompletions(program)));
}
