import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { TidepoolError } from '../../../shared/errors';
import { innerPath } from '../inner-path';
import { Collector, type RegistryFiles } from './collector';
import type { RegistryContents } from './listing';
import { readNumngRegistry } from './numng-format';
import { readNupmRegistry } from './nupm-format';

/** Reads the registry at `path` inside the files, telling its format by what is there. */
export function readRegistry(
  files: RegistryFiles,
  path: string,
  shownSource: string,
): RegistryContents {
  const start = innerPath(files.root, '', path);
  const find = (...names: string[]): string | undefined =>
    names
      .map((name) => posix.join(start, name))
      .find((inner) => existsSync(join(files.root, inner)));
  const nupmIndex = start.endsWith('.nuon')
    ? start
    : find('registry.nuon', 'registry/registry.nuon');

  const collector = new Collector(files);
  const wasRead = collector.attempt(nupmIndex ?? 'Its files', () =>
    nupmIndex
      ? readNupmRegistry(collector, nupmIndex)
      : readNumngRegistry(collector, innerPath(files.root, '', find('repo') ?? start)),
  );
  const { listings, problems } = collector.contents;
  const isNewAndEmpty = nupmIndex && wasRead.length > 0 && problems.length === 0;
  if (listings.length > 0 || isNewAndEmpty) return collector.contents;
  throw new TidepoolError(
    'bad-source',
    `${shownSource} holds no registry that Tidepool can read.`,
    {
      detail: problems.slice(0, 3).join('\n') || undefined,
      hint: "A registry has nupm's registry.nuon, or numng's JSON file for each package.",
    },
  );
}
