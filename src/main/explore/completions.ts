import { posix } from 'node:path';
import { z } from 'zod';
import type { InspectSettings } from '../../shared/module-page';
import type { ModuleAddress } from '../../shared/run-request';
import type { Parameter } from '../../shared/signature';
import { quote } from '../nu/strings';
import { capture } from '../runs/capture';
import { readReports } from '../runs/fit/report-lines';
import type { GeneratedProgram } from '../runs/job';
import { Definitions } from './definitions';
import { openModule } from './open-module';
import { sourcesOf } from './sources';

const TIME_LIMIT_MS = 5000;
const MAX_CHOICES = 1000;

const value = z.union([z.string(), z.number(), z.boolean()]).transform(String);
const choices = z.array(z.union([value, z.object({ value }).transform((choice) => choice.value)]));
const answer = z.union([
  choices,
  z.object({ completions: choices }).transform(({ completions }) => completions),
]);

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
  const context = quote(`${command} `);
  // A completer may take the line so far, and the position in it.
  for (const args of ['', context, `${context} ${command.length + 1}`]) {
    const extraFiles = {
      [copy]: `${sources.get(file)}\nexport def __complete [] { ${completion} ${args} }\n`,
    };
    const job = {
      shell,
      modules: [{ ...module, extraFiles }],
      program,
      noSandbox: settings.noSandbox ?? false,
    };
    const { stdout, stderr } = await capture({ ...job, timeoutMs: TIME_LIMIT_MS }, signal);
    if (!stderr.includes('missing_positional'))
      return readReports(stdout, 'choices', answer).flat().slice(0, MAX_CHOICES);
  }
  return [];
}
