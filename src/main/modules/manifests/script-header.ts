import { z } from 'zod';
import type { AccessWish } from '../../../shared/access';
import type { Header } from '../../nu/header';
import { parseNuon, toPlain } from '../../nu/nuon';
import type { DeclaredPlugin, Dependency, LockedPackage } from '../module';
import { badManifest } from './data-file';
import { dependenciesSchema, lockedModules, lockRowsSchema, requirementField } from './quiver';
import { pinPlugins } from './quiver-plugins';

export const HEADER_LOCK_VERSION = 1;

/** What a script's header asks for. */
export interface Needs {
  nuVersion?: string;
  dependencies: Dependency[];
  lockedNuVersion?: string;
  locked: LockedPackage[];
  plugins?: DeclaredPlugin[];
  access: AccessWish[];
  /** Fields that mean nothing to Tidepool, which may be slips. */
  unknownFields: string[];
}

const requirement = z.object({ 'nu-version': requirementField });

const words = z.array(z.string()).optional();

const schema = requirement
  .extend({
    package: requirement.optional(),
    dependencies: dependenciesSchema,
    access: z
      .strictObject({
        read: words,
        write: words,
        env: z
          .array(z.string().regex(/^[a-z_]\w*$/i, 'give only the name of a variable'))
          .optional(),
        net: words,
      })
      .optional(),
    lock: z
      .object({
        version: z.literal(HEADER_LOCK_VERSION, 'it was written by a newer Tidepool'),
        nu: z.string().optional(),
        packages: lockRowsSchema,
      })
      .optional(),
  })
  .transform((header): Omit<Needs, 'unknownFields'> => ({
    nuVersion: header['nu-version'] ?? header.package?.['nu-version'],
    dependencies: header.dependencies.modules,
    lockedNuVersion: header.lock?.nu,
    locked: lockedModules(header.lock?.packages ?? []),
    plugins: pinPlugins(header.dependencies.plugins, header.lock?.packages ?? []),
    access: (['read', 'write', 'env', 'net'] as const).flatMap((kind) =>
      (header.access?.[kind] ?? []).map((value) => ({ kind, value })),
    ),
  }));

function unknownFieldsOf(header: unknown): string[] {
  const fieldsOf = (value: unknown): Record<string, unknown> =>
    Object(value) as Record<string, unknown>;
  const beyond = (value: unknown, prefix: string, known: string): string[] =>
    Object.keys(fieldsOf(value)).flatMap((name) =>
      known.split(' ').includes(name) ? [] : prefix + name,
    );
  const { dependencies } = fieldsOf(header);
  const inGroup = (group: string, known: string): string[] =>
    Object.entries(fieldsOf(fieldsOf(dependencies)[group])).flatMap(([name, entry]) =>
      beyond(entry, `dependencies.${group}.${name}.`, known),
    );
  return [
    ...beyond(
      header,
      '',
      'nu-version dependencies access lock package name version description license authors',
    ),
    ...beyond(dependencies, 'dependencies.', 'modules plugins'),
    ...inGroup('modules', 'git tag branch rev path'),
    ...inGroup('plugins', 'source git tag branch rev bin'),
  ];
}

export function readNeeds({ body, firstLine }: Header): Needs {
  try {
    const fields = toPlain(parseNuon(body)) ?? {};
    return { ...schema.parse(fields), unknownFields: unknownFieldsOf(fields) };
  } catch (error) {
    throw badManifest("the script's header", error, body, firstLine);
  }
}
