import type { Command } from 'commander';
import { examples, SOURCE_HELP } from './help';
import { addRegistryCommands } from './module-commands';
import {
  type RevisionOptions,
  type RunOptions,
  withRevisionOptions,
  withShellOptions,
} from './options';
import { addProjectCommands } from './project-commands';
import { addTaskCommands } from './tasks-commands';
import { addTestCommands } from './tests-commands';
import { addGraphCommands } from './graph-commands';
import { addEmbedCommands } from './embeds-commands';
import { addDocumentCommands } from './documents-commands';
import { addLessonCommands } from './lessons-commands';
import { addReferenceCommands } from './reference-commands';
import { addSharingCommands } from './sharing-commands';
import { addToolCommands } from './tool-commands';
import { addVersionRunCommands } from './version-commands';

function addModuleCommands(program: Command): void {
  withRevisionOptions(withShellOptions(program.command('inspect')))
    .description("list a module's commands, on a Nushell where it loads")
    .argument('<source>', `${SOURCE_HELP}; std is the standard library`)
    .option('--json', 'print JSON')
    .addHelpText('after', examples('tidepool inspect nushell-prophet/dotnu@0.0.18'))
    .action(async (source: string, options: RunOptions & RevisionOptions) =>
      (await import('./inspect')).inspect(source, options),
    );
  withShellOptions(program.command('lock'))
    .description("pin the Nushell version and every module's commit in a script's header")
    .argument('<file>', 'the script')
    .action(async (file: string, options: RunOptions) =>
      (await import('./lock')).lock(file, options),
    );
  addRegistryCommands(program);
}

function addVersionCommands(program: Command): void {
  const nu = program.command('nu').description('list, install and remove Nushell versions');
  nu.command('list')
    .description('list the installed versions and those to be had')
    .option('--json', 'print JSON')
    .action(async (options: { json?: boolean }) => (await import('./nu')).listCommand(options));
  nu.command('install')
    .description('install the highest version that meets a requirement')
    .argument('<req>', '0.109.1, 0.109 or ">=0.107,<0.110"')
    .action(async (requirement: string) => (await import('./nu')).installCommand(requirement));
  nu.command('add')
    .description('add a nu of your own; choose it with --nu-version PATH')
    .argument('<path>', 'its executable')
    .action(async (path: string) => (await import('./nu')).addCommand(path));
  nu.command('remove')
    .description('remove a downloaded version, or forget one of your own')
    .argument('<version>', 'its version or path')
    .action(async (id: string) => (await import('./nu')).removeCommand(id));
}

/** Each one's code is loaded only when it runs. */
export function addOtherCommands(program: Command): void {
  addVersionRunCommands(program);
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
  addVersionCommands(program);
  addToolCommands(program);
  program
    .command('doctor')
    .description('check the sandbox, git and Nushell, and say how to mend what is wrong')
    .option('--json', 'print JSON')
    .action(async (options: { json?: boolean }) => (await import('./doctor')).doctor(options));
}
