import { z } from 'zod';
import type { DeclaredPlugin, Dependency, LockedPackage } from '../module';
import { optionalText, readDataFile } from './data-file';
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

export function readQuiverManifest(root: string, folder: string): Manifest | undefined {
  const manifest =
    readDataFile(root, folder, 'nupackage.nuon', nupackage) ??
    readDataFile(root, folder, 'nupackage.toml', nupackage);
  if (!manifest) return undefined;
  const {
    name,
    description,
    license,
    'nu-version': nuVersion = manifest['nu-version'],
  } = manifest.package ?? {};
  const { modules, plugins } = manifest.dependencies;
  const canBeLocked = modules.length + plugins.length > 0 || nuVersion !== undefined;
  const lock = canBeLocked ? readDataFile(root, folder, 'quiver.lock', lockFile) : undefined;
  const rows = lock && [...lock.packages, ...lock.package];
  return {
    name,
    description,
    license,
    nuVersion,
    entries: name ? [name] : [],
    dependencies: modules,
    locked: rows && lockedModules(rows),
    lockedNuVersion: lock?.nu?.version,
    plugins: plugins.length > 0 ? pinPlugins(plugins, rows ?? []) : undefined,
  };
}
