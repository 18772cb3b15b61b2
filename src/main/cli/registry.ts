import { counted } from '../../shared/format-count';
import { addRegistry, listRegistries, removeRegistry } from '../modules/registries/list';
import { printColumns } from './columns';
import { printJson, printNotice, printResult } from './messages';
import { withProgress } from './with-progress';

export function listCommand(options: { json?: boolean }): void {
  const registries = listRegistries();
  if (options.json) return printJson({ registries });
  if (registries.length === 0)
    return printNotice('There are no registries. Add one with `tidepool registry add SOURCE`.');
  printColumns([
    ['NAME', 'PACKAGES', 'FETCHED', 'SOURCE'],
    ...registries.map(({ name, packageCount, fetchedAt, source, builtIn }) => [
      name,
      String(packageCount ?? ''),
      fetchedAt?.slice(0, 10) ?? 'not yet',
      builtIn ? `${source} (built in)` : source,
    ]),
  ]);
}

export async function addCommand(source: string): Promise<void> {
  const { name, packageCount } = await withProgress((options) => addRegistry(source, options));
  printResult(`Added the registry ${name}, with ${counted(packageCount ?? 0, 'package')}.`);
}

export function removeCommand(name: string): void {
  removeRegistry(name);
  printResult(`Removed the registry ${name}.`);
}
