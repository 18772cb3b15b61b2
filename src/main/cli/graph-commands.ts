import { type Command, Option } from 'commander';
import type { GraphOptions } from './graph';
import { withShellOptions } from './options';
import { collect } from './values';

export function addGraphCommands(program: Command): void {
  withShellOptions(
    program
      .command('graph')
      .description('show which command calls which, or make a script of one')
      .argument('<paths...>', '.nu files and folders')
      .option('--json', 'print JSON')
      .option('--untested', 'list only the commands that no test reaches')
      .addOption(
        new Option(
          '--extract <command>',
          'print a standalone script of this command (NAME, or FILE#NAME)',
        ).conflicts(['json', 'untested']),
      )
      .option(
        '--set <name=value>',
        'give an extracted parameter, or the input `in`, a value (repeatable)',
        collect,
      ),
  ).action(async (paths: string[], options: GraphOptions) =>
    (await import('./graph')).graph(paths, options),
  );
}
