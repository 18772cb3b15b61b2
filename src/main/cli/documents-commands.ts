import type { Command } from 'commander';
import { readScript } from '../store/script-file';
import { examples } from './help';
import { printResult } from './messages';

export function addDocumentCommands(program: Command): void {
  program
    .command('convert')
    .description('print a script as runnable Markdown, or a Markdown file as a script')
    .argument('<file>', 'a .nu or .md file')
    .addHelpText('after', examples('tidepool convert report.nu > report.md'))
    .action(async (name: string) => {
      const { convert } = await import('../documents/convert');
      printResult(convert({ name, text: readScript(name) }).text.trimEnd());
    });
}
