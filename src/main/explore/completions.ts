import { posix } from 'node:path';
import type { InspectSettings } from '../../shared/module-page';
import type { ModuleAddress } from '../../shared/run-request';
import type { Parameter } from '../../shared/signature';
import { quote } from '../nu/strings';
import { askCompleter } from '../runs/fit/completer';
import type { GeneratedProgram } from '../runs/job';
import { Definitions } from './definitions';
import { openModule } from './open-module';
import { sourcesOf } from './sources';

/**
 * What a command offers for a parameter, or nothing if its completer fails. A completer is usually
 * private, so it is called from a copy of the file that defines the command. `nu --ide-complete`
 * would not run the module's `export-env`, and crashes on older versions.
 */
export async function completionsFor(
  address: ModuleAddress,
  command: string,
  parameter: Parameter,
  settings: InspectSettings,
  signal?: AbortSignal,
): Promise<string[]> {
  const { module, shell, description } = await openModule(address, settings, { signal });
  const { completion } =
    description?.commands
      .find(({ name }) => name === command)
      ?.parameters.find(({ name, kind }) => name === parameter.name && kind === parameter.kind) ??
    {};
  if (typeof completion !== 'string') return completion ?? [];
  const sources = sourcesOf(module, description);
  const file = new Definitions(sources, module.name).find('command', command)?.file;
  if (!file || module.loading === 'built-in') return [];

  const copy = posix.join(posix.dirname(file), '__tidepool_completer.nu');
  const program: GeneratedProgram = {
    kind: 'generated',
    helper: 'describe.nu',
    code({ imports, roots }) {
      const path = quote(`${roots[0]}/${copy}`);
      const load =
        module.loading === 'use' ? [...imports, `use ${path} __complete`] : [`source ${path}`];
      return [...load, '__tidepool_report choices (__complete)', 'exit 0'].join('\n');
    },
  };
  return askCompleter(command, completion, signal, (call) => {
    const extraFiles = { [copy]: `${sources.get(file)}\nexport def __complete [] { ${call} }\n` };
    const modules = [{ ...module, extraFiles }];
    return { shell, modules, program, noSandbox: settings.noSandbox ?? false };
  });
}
