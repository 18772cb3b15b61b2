import type { Command } from 'commander';

export function addNuCommands(program: Command): void {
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
