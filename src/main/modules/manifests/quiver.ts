import { z } from 'zod';
import type { Dependency, LockedPackage } from '../module';
import { optionalText, readDataFile } from './data-file';
import type { Manifest } from './manifest';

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
  })
  .optional()
  .transform((groups): Dependency[] =>
    Object.entries(groups?.modules ?? {}).map(([name, { git, path, ...wanted }]) => ({
      name,
      // A commit beside a tag pins that tag.
      address: { source: git, path, ...(wanted.rev ? { rev: wanted.rev } : wanted) },
    })),
  );

export const lockedPackagesSchema = z
  .array(
    z.object({
      name: z.string(),
      kind: field,
      git: z.string(),
      tag: field,
      branch: field,
      ref: field,
      rev: z.string(),
    }),
  )
  .optional()
  .transform((rows): LockedPackage[] =>
    (rows ?? []).filter(({ kind }) => !kind || kind === 'module'),
  );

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

const lock = z.object({ packages: lockedPackagesSchema, package: lockedPackagesSchema });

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
  const locked =
    manifest.dependencies.length > 0 ? readDataFile(root, folder, 'quiver.lock', lock) : undefined;
  return {
    name,
    description,
    license,
    nuVersion,
    entries: name ? [name] : [],
    dependencies: manifest.dependencies,
    locked: locked && [...locked.packages, ...locked.package],
  };
}
