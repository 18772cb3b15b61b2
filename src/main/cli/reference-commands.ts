import type { Command } from 'commander';
import { examples } from './help';
import { withShellOptions } from './options';
import type { ReferenceOptions } from './reference';

export function addReferenceCommands(program: Command): void {
  withShellOptions(program.command('reference'))
    .description("search a Nushell's built-in commands, or compare those of two versions")
    .argument('[words...]', 'all must match a name, search term, category or description')
    .option(
      '--since <version>',
      'list the commands and flags that were added or removed since then',
    )
    .option('--json', 'print JSON')
    .addHelpText(
      'after',
      examples('tidepool reference deduplicate', 'tidepool reference --since 0.101.0'),
    )
    .action(async (words: string[], options: ReferenceOptions) =>
      (await import('./reference')).referenceCommand(words, options),
    );
}
