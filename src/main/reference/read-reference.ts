import { z } from 'zod';
import { TidepoolError } from '../../shared/errors';
import type { InspectSettings } from '../../shared/module-page';
import type { FetchOptions } from '../../shared/progress';
import type { Reference } from '../../shared/reference';
import { capture } from '../runs/capture';
import { commandSchema, text } from '../runs/fit/command-schema';
import { readReports } from '../runs/fit/report-lines';
import { OLDEST_PROFILABLE, traitsOf } from '../runs/nu-traits';
import { resolveShell } from '../shells/resolve';
import { CacheRecord } from '../store/cache-record';
import { cachePath } from '../store/folders';

const TIME_LIMIT_MS = 60_000;

const rowsSchema = z.array(z.object({ command: commandSchema, category: text, terms: text }));

/** Every built-in command of a Nushell, as that Nushell describes it. */
export async function readReference(
  { nuVersion, noSandbox = false }: InspectSettings,
  options: FetchOptions,
): Promise<Reference> {
  const shell = await resolveShell(nuVersion, options);
  if (!traitsOf(shell.version).isProfilable)
    throw new TidepoolError(
      'bad-version',
      `The reference needs Nushell ${OLDEST_PROFILABLE} or later.`,
    );
  // A `nu` of the user's own can be rebuilt, with other commands.
  const record =
    shell.origin === 'custom'
      ? undefined
      : new CacheRecord<Reference>(cachePath('reference', `${shell.version}.json`), 1);
  const known = options.freshness === 'refresh' ? undefined : record?.read();
  if (known) return known;

  const program = {
    kind: 'generated',
    helper: 'describe.nu',
    code: () => '__tidepool_built_ins',
  } as const;
  const { stdout, stderr } = await capture(
    { shell, modules: [], noSandbox, program, timeoutMs: TIME_LIMIT_MS },
    options.signal,
  );
  const [rows] = readReports(stdout, 'built_ins', rowsSchema);
  if (!rows)
    throw new TidepoolError('internal', `Nushell ${shell.version} did not list its commands.`, {
      detail: stderr.trim(),
    });
  const commands = rows
    .map(({ command, category, terms }) => ({
      ...command,
      category,
      searchTerms: terms.split(/,\s*/).filter(Boolean),
    }))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
  const reference = { nuVersion: shell.version, commands };
  record?.write(reference);
  return reference;
}
