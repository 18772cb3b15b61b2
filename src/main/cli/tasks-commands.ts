import { type Command, Option } from 'commander';
import { examples } from './help';
import { withRunOptions, withStdinOption } from './options';
import type { TaskOptions } from './task';
import { collect } from './values';

export function addTaskCommands(program: Command): void {
  withStdinOption(withRunOptions(program.command('task')))
    .description("list the project's tasks, or run one with the project read-only")
    .argument('[name...]', 'the task, then its arguments')
    .option('--in <folder>', 'a folder of the project (default: the current one)')
    .option('--json', 'list the tasks as JSON')
    .option('--watch <glob>', 'run it again when a matching file changes (repeatable)', collect)
    .addOption(new Option('--input <nuon>', 'pipe this value into the task').conflicts('stdin'))
    .passThroughOptions()
    .addHelpText(
      'after',
      examples(
        'tidepool task test --verbose',
        "tidepool task --watch '**/*.nu' lint",
        'tidepool task --draft . --apply format',
      ),
    )
    .action(async (words: string[], options: TaskOptions) =>
      (await import('./task')).taskCommand(words, options),
    );
}
