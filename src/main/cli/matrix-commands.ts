import type { Command } from 'commander';
import type { BisectOptions } from './bisect';
import type { MatrixOptions } from './matrix';
import { withRunOptions, withStdinOption } from './options';

function addScriptCommand(program: Command, name: string, unsuited: string[]): Command {
  const command = withStdinOption(withRunOptions(program.command(name)))
    .option('--json', 'print JSON')
    .argument('<file>', 'the script')
    .argument('[args...]', 'arguments for its main')
    .passThroughOptions();
  // These are still read, so that using one gets a reason and not "unknown option".
  for (const option of command.options) if (unsuited.includes(option.name())) option.hideHelp();
  return command;
}

export function addMatrixCommands(program: Command): void {
  addScriptCommand(program, 'matrix', ['apply'])
    .description('run a script on every version that --nu-version matches, and compare the outputs')
    .addHelpText(
      'after',
      `
With no --nu-version it takes the range in the script's header, else every installed version.
It exits 1 if the script fails on any.

Example:
  tidepool matrix --nu-version ">=0.101" report.nu`,
    )
    .action(async (file: string, args: string[], options: MatrixOptions) =>
      (await import('./matrix')).matrixCommand(file, args, options),
    );

  addScriptCommand(program, 'bisect', ['apply', 'nu-version'])
    .description('print the first version on which a script fails or prints something else')
    .requiredOption('--good <version>', 'one on which it works; the older or the newer')
    .requiredOption('--bad <version>', 'one on which it does not')
    .addHelpText('after', '\nExample:\n  tidepool bisect --good 0.101.0 --bad 0.115.1 report.nu')
    .action(async (file: string, args: string[], options: BisectOptions) =>
      (await import('./bisect')).bisectCommand(file, args, options),
    );
}
