import { join } from 'node:path';
import { z } from 'zod';
import { listTree } from '../tree';
import type { Collector } from './collector';
import type { Listing, Release } from './listing';
import { preferredFirst } from './versions';

const fields = z.record(z.string(), z.unknown());
const location = z.object({
  source_uri: z.string(),
  git_ref: z.string().nullish(),
  path_offset: z.string().nullish(),
});
const about = z.object({
  ':description': z.string().catch(''),
  description: z.string().catch(''),
  ':tags': z.array(z.string()).catch([]),
  ':status': z.string().catch(''),
  nu_plugins: z.array(z.unknown()).catch([]),
});
/** What a release says in fields of its own, and the registry's remarks. */
const NOT_MANIFEST = /^(source_uri|source_type|git_ref|path_offset)$|^:/;

type Fields = z.infer<typeof fields>;

/** A version's fields over the defaults in `_`. A string stands for another version. */
function definitionOf(versions: Fields, version: string): Fields {
  const seen = new Set<string>();
  let value = versions[version];
  while (typeof value === 'string') {
    if (seen.has(value) || !Object.hasOwn(versions, value))
      throw new Error(`its alias ${value} leads to no version.`);
    seen.add(value);
    value = versions[value];
  }
  return { ...fields.parse(versions._ ?? {}), ...fields.parse(value) };
}

/** `depends` and `linkin` hold whole packages, each with an address of its own. */
function checkAddresses(collector: Collector, value: unknown): void {
  if (typeof value !== 'object' || value === null) return;
  for (const [key, inner] of Object.entries(value)) {
    if (key === 'source_uri' && typeof inner === 'string') collector.checkUrl(inner);
    else checkAddresses(collector, inner);
  }
}

function toRelease(collector: Collector, version: string, definition: Fields): Release {
  const { source_uri, git_ref: ref, path_offset: path } = location.parse(definition);
  const url = collector.checkUrl(source_uri);
  checkAddresses(collector, definition);
  const numng = Object.fromEntries(
    Object.entries(definition).filter(([key]) => !NOT_MANIFEST.test(key)),
  );
  return { version, url, ref: ref ?? undefined, path: path ?? undefined, numng };
}

function describe(definition: Fields): Pick<Listing, 'description' | 'tags' | 'kind'> {
  const facts = about.parse(definition);
  const tags = [...facts[':tags'], facts[':status']].filter(Boolean);
  const isBuiltProgram = definition.build_command && definition.bin && !definition.nu_libs;
  const isCompiled = facts.nu_plugins.length > 0 || isBuiltProgram;
  return {
    description: facts[':description'] || facts.description,
    tags,
    kind: isCompiled ? 'plugin' : tags.includes('theme') ? 'theme' : 'module',
  };
}

function readPackage(collector: Collector, name: string, versions: Fields): void {
  const releases = Object.keys(versions)
    .filter((version) => version !== '_')
    .flatMap((version) =>
      collector.attempt(`${name}@${version}`, () =>
        toRelease(collector, version, definitionOf(versions, version)),
      ),
    );
  const [preferred] = preferredFirst(releases);
  if (preferred)
    collector.add({ name, ...describe(definitionOf(versions, preferred.version)) }, releases);
}

/** Each `NAME.json` below `folder` maps the versions of the package NAME to their definitions. */
export function readNumngRegistry(collector: Collector, folder: string): void {
  for (const { path } of listTree(join(collector.files.root, folder))) {
    if (!path.endsWith('.json') || path.startsWith('.')) continue;
    const name = path.slice(0, -'.json'.length);
    collector.attempt(name, () =>
      readPackage(collector, name, fields.parse(JSON.parse(collector.readText(folder, path)))),
    );
  }
}
