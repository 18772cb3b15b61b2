import type { Command } from 'commander';
import { addDocumentCommands } from './documents-commands';
import { addEmbedCommands } from './embeds-commands';
import { addGraphCommands } from './graph-commands';
import { addLessonCommands } from './lessons-commands';
import { addMatrixCommands } from './matrix-commands';
import { addModuleCommands } from './module-commands';
import { addNuCommands } from './nu-commands';
import { addProjectCommands } from './project-commands';
import { addReferenceCommands } from './reference-commands';
import { addSharingCommands } from './sharing-commands';
import { addTaskCommands } from './tasks-commands';
import { addTestCommands } from './tests-commands';
import { addToolCommands } from './tool-commands';

/** Each one's code is loaded only when it runs. */
export function addOtherCommands(program: Command): void {
  addMatrixCommands(program);
  program
    .command('open')
    .description('open the app on a script, a folder or a module')
    .argument('[target]', 'a file, a folder, a source or a tidepool:// link')
    .action(async (target?: string) => (await import('./open')).openApp(target));
  program
    .command('undo')
    .description('take back what --apply changed')
    .argument('[id]', 'which apply (default: the latest)')
    .action(async (id?: string) => (await import('./undo')).undoCommand(id));
  addModuleCommands(program);
  addProjectCommands(program);
  addTaskCommands(program);
  addTestCommands(program);
  addGraphCommands(program);
  addEmbedCommands(program);
  addDocumentCommands(program);
  addLessonCommands(program);
  addReferenceCommands(program);
  addSharingCommands(program);
  addNuCommands(program);
  addToolCommands(program);
  program
    .command('doctor')
    .description('check the sandbox, git and Nushell, and say how to mend what is wrong')
    .option('--json', 'print JSON')
    .action(async (options: { json?: boolean }) => (await import('./doctor')).doctor(options));
}
