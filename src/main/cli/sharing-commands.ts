import { basename } from 'node:path';
import type { Command } from 'commander';
import { readScript } from '../store/script-file';
import { printResult } from './messages';

export function addSharingCommands(program: Command): void {
  program
    .command('link')
    .description('print a tidepool:// link that holds a script or a page')
    .argument('<file>', 'a .nu or .md file')
    .action(async (file: string) => {
      const { makeLink } = await import('../sharing/link');
      printResult(makeLink({ kind: 'script', name: basename(file), text: readScript(file) }));
    });
}
