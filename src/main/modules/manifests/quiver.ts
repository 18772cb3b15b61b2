import { z } from 'zod';
import type { DeclaredPlugin, Dependency, LockedPackage } from '../module';
import { optionalText, parseData, readDataFile } from './data-file';
import type { Manifest } from './manifest';
import { pinPlugins, pluginRowFields, pluginSchema } from './quiver-plugins';

const importName = z
  .string()
  .regex(/^\w[\w.-]*$/, 'a name may hold only letters, digits, "-", "_" and "."');
const field = z.string().optional();

export const requirementField = z.string('put it in quotes, as in "0.110"').optional();

export const dependenciesSchema = z
  .object({
    modules: z
      .record(
        importName,
        z.object(
          { git: z.string(), tag: field, branch: field, rev: field, path: field },
          'write it as { git: "owner/repo", tag: "v1" }',
        ),
      )
      .optional(),
    plugins: z.record(importName, pluginSchema).optional(),
  })
  .optional()
  .transform((groups): { modules: Dependency[]; plugins: DeclaredPlugin[] } => ({
    modules: Object.entries(groups?.modules ?? {}).map(([name, { git, path, ...wanted }]) => ({
      name,
      // A commit beside a tag pins that tag.
      address: { source: git, path, ...(wanted.rev ? { rev: wanted.rev } : wanted) },
    })),
    plugins: Object.entries(groups?.plugins ?? {}).map(([name, { bin = name, ...wanted }]) => ({
      name,
      bin,
      ...wanted,
    })),
  }));

export const lockRowsSchema = z
  .array(
    z.object({
      name: z.string(),
      kind: field,
      git: z.string(),
      tag: field,
      branch: field,
      ref: field,
      rev: z.string(),
      sha256: field,
      ...pluginRowFields,
    }),
  )
  .default([]);

export type LockRow = z.infer<typeof lockRowsSchema>[number];

export function lockedModules(rows: LockRow[]): LockedPackage[] {
  return rows.filter(({ kind }) => !kind || kind === 'module');
}

const nupackage = z.object(
  {
    package: z
      .object({
        name: optionalText,
        description: optionalText,
        license: optionalText,
        'nu-version': requirementField,
      })
      .optional(),
    'nu-version': requirementField,
    dependencies: dependenciesSchema,
  },
  'it has to be a record, as in { package: { name: "kit" } }',
);

const lockFile = z.object({
  nu: z.object({ version: z.string() }).optional(),
  packages: lockRowsSchema,
  package: lockRowsSchema,
});

function toManifest(manifest: z.infer<typeof nupackage>): Manifest {
  const {
    name,
    description,
    license,
    'nu-version': nuVersion = manifest['nu-version'],
  } = manifest.package ?? {};
  const { modules, plugins } = manifest.dependencies;
  return {
    name,
    description,
    license,
    nuVersion,
    entries: name ? [name] : [],
    dependencies: modules,
    plugins: plugins.length > 0 ? plugins : undefined,
  };
}

/** The text of a `nupackage.nuon`, without its lock. */
export function parseQuiverManifest(text: string): Manifest {
  return toManifest(parseData('nupackage.nuon', text, nupackage));
}

export function readQuiverManifest(root: string, folder: string): Manifest | undefined {
  const fields =
    readDataFile(root, folder, 'nupackage.nuon', nupackage) ??
    readDataFile(root, folder, 'nupackage.toml', nupackage);
  if (!fields) return undefined;
  const manifest = toManifest(fields);
  const { dependencies = [], plugins, nuVersion } = manifest;
  const canBeLocked = dependencies.length > 0 || plugins || nuVersion;
  const lock = canBeLocked ? readDataFile(root, folder, 'quiver.lock', lockFile) : undefined;
  if (!lock) return manifest;
  const rows = [...lock.packages, ...lock.package];
  return {
    ...manifest,
    locked: lockedModules(rows),
    lockedNuVersion: lock.nu?.version,
    plugins: plugins && pinPlugins(plugins, rows),
  };
}
