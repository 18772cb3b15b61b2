import { posix, resolve } from 'node:path';
import { z } from 'zod';
import { parseNuon, toPlain } from '../../nu/nuon';
import { innerPath } from '../inner-path';
import type { Collector, RegistryFiles } from './collector';
import type { Release } from './listing';

const rows = z.array(z.unknown());
const indexRow = z.object({ name: z.string().min(1), path: z.string() });
const common = { name: z.string(), version: z.string(), path: z.string().nullish() };
const releaseRow = z.discriminatedUnion('type', [
  z.object({ ...common, type: z.literal('local') }),
  z.object({
    ...common,
    type: z.literal('git'),
    info: z.object({ url: z.string(), revision: z.string().nullish() }),
  }),
]);

/** A `local` package lies beside the registry, so in a repository it is a folder of that same commit. */
function besideRegistry(
  { root, repository }: RegistryFiles,
  folder: string,
  path: string,
): Omit<Release, 'version'> {
  if (!repository) return { url: resolve(root, folder, path) };
  return {
    url: repository.url,
    ref: repository.commit,
    path: innerPath(root, folder, path) || undefined,
  };
}

function toRelease(collector: Collector, folder: string, row: z.infer<typeof releaseRow>): Release {
  const { version, path } = row;
  if (row.type === 'local')
    return { version, ...besideRegistry(collector.files, folder, path ?? '.') };
  const { url, revision } = row.info;
  return {
    version,
    url: collector.checkUrl(url),
    ref: revision ?? undefined,
    path: path ?? undefined,
  };
}

/** `indexFile` is a table that names one more table for each package, with a row for each version. */
export function readNupmRegistry(collector: Collector, indexFile: string): void {
  const folder = posix.dirname(indexFile);
  const readTable = (path: string): unknown[] =>
    rows.parse(toPlain(parseNuon(collector.readText(folder, path))));

  for (const [index, entry] of readTable(posix.basename(indexFile)).entries()) {
    for (const { name, path } of collector.attempt(`Row ${index + 1}`, () =>
      indexRow.parse(entry),
    )) {
      const releases = collector
        .attempt(name, () => readTable(path))
        .flat()
        .flatMap((row) => collector.attempt(name, () => releaseRow.parse(row)))
        .filter((row) => row.name === name)
        .flatMap((row) =>
          collector.attempt(`${name}@${row.version}`, () => toRelease(collector, folder, row)),
        );
      collector.add({ name, description: '', tags: [], kind: 'module' }, releases);
    }
  }
}
