import { type Command, InvalidArgumentError, Option } from 'commander';
import type { EmbedOptions } from './embed';
import { examples } from './help';
import { withRunOptions } from './options';

function parseWidth(text: string): number {
  if (/^\d{2,4}$/.test(text) && Number(text) >= 20) return Number(text);
  throw new InvalidArgumentError('Write a number of columns from 20 to 9999.');
}

export function addEmbedCommands(program: Command): void {
  withRunOptions(program.command('embed'))
    .description("refresh the `# =>` lines under each `| print $in`, and the examples' results")
    .argument('<file>', 'a script, a module, or a Markdown file with nu fences')
    .option('--check', 'write nothing; if anything is out of date, show a diff and exit 1')
    .addOption(new Option('--remove', 'remove the `# =>` lines').conflicts(['check', 'only']))
    .addOption(new Option('--echo', 'print the new text, and write nothing').conflicts('check'))
    .option(
      '--only <part>',
      'refresh only outputs, examples or docstrings (repeatable)',
      (part: string, earlier: string[] = []) => {
        if (['outputs', 'examples', 'docstrings'].includes(part)) return [...earlier, part];
        throw new InvalidArgumentError('Write outputs, examples or docstrings.');
      },
    )
    .option(
      '--width <columns>',
      'the width that tables must fit (default: 80, and 120 in Markdown)',
      parseWidth,
    )
    .addOption(
      new Option('--tests <file>', 'turn the examples into this test file').conflicts([
        'remove',
        'only',
        'width',
      ]),
    )
    .addHelpText(
      'after',
      `${examples(
        'tidepool embed notes.nu',
        'tidepool embed --check notes.nu',
        'tidepool embed README.md',
        'tidepool embed --tests tests/test_examples.nu greet/mod.nu',
      )}\n\nIn \`tidepool shell\`, end a pipeline with \`| embed-add\` to append it to a script.`,
    )
    .action(async (file: string, options: EmbedOptions) =>
      (await import('./embed')).embed(file, options),
    );
}
