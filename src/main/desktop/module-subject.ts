import { realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { InspectSettings } from '../../shared/module-page';
import type { FetchOptions } from '../../shared/progress';
import type { ModuleAddress } from '../../shared/run-request';
import { openModule } from '../explore/open-module';
import { sourcesOf } from '../explore/sources';
import type { Subject } from '../projects/graph/analysis';
import { testPlacesIn } from '../projects/graph/test-places';

/** Stands for the folder of the standard library, whose files exist only inside Nushell. */
const BUILT_IN_ROOT = resolve('/nushell-built-in');

/** The files of a module's page, for its call graph. */
export async function moduleSubject(
  address: ModuleAddress,
  settings: InspectSettings,
  options: FetchOptions,
): Promise<Subject> {
  const { module, shell, description } = await openModule(address, settings, options);
  const isBuiltIn = module.loading === 'built-in';
  const root = isBuiltIn ? BUILT_IN_ROOT : realpathSync.native(module.root);
  const texts = new Map(
    [...sourcesOf(module, description)].map(([file, text]) => [join(root, file), text]),
  );
  return {
    root,
    listed: [...texts.keys()],
    builtIn: isBuiltIn ? texts : undefined,
    tests: isBuiltIn || module.onlyFiles ? [] : testPlacesIn(root),
    shell,
    modules: [module],
    noSandbox: settings.noSandbox ?? false,
  };
}
