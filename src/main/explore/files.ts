import { join } from 'node:path';
import { TidepoolError } from '../../shared/errors';
import type { InspectSettings } from '../../shared/module-page';
import type { ModuleAddress } from '../../shared/run-request';
import { innerPath } from '../modules/inner-path';
import { resolveModule } from '../modules/resolve';
import { readScript } from '../store/script-file';
import { openModule } from './open-module';
import { sourcesOf } from './sources';

/** A file of a module's repository, by its path from the root. */
export async function readModuleFile(
  address: ModuleAddress,
  file: string,
  settings: InspectSettings,
): Promise<string> {
  const module = await resolveModule(address, {});
  if (module.loading === 'built-in') {
    const text = sourcesOf(module, (await openModule(address, settings, {})).description).get(file);
    if (text !== undefined) return text;
  } else if (module.onlyFiles?.includes(file) ?? true) {
    return readScript(join(module.root, innerPath(module.root, '', file)));
  }
  throw new TidepoolError('bad-file', `${module.name} has no file ${file}.`);
}
