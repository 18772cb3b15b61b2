import { z } from 'zod';
import type { Dependency } from '../module';
import { badManifest, optionalText, readDataFile } from './data-file';
import type { Manifest } from './manifest';

const field = z.string().optional();

/** numng takes one value wherever it takes a list. */
const listOf = <T>(item: z.ZodType<T>): z.ZodType<T[]> =>
  z.preprocess(
    (value) => (value === undefined || value === null ? [] : [value].flat()),
    z.array(item),
  );

const reference = z
  .preprocess(
    (value) => (typeof value === 'string' ? { name: value } : value),
    z.looseObject({
      name: field,
      source_uri: field,
      git_ref: field,
      path_offset: field,
      version: field,
    }),
  )
  .refine(({ name, source_uri }) => name ?? source_uri, 'a package needs a name or a source_uri')
  .transform((numng): Dependency => {
    const { name, source_uri, git_ref, path_offset: path, version } = numng;
    if (source_uri) return { address: { source: source_uri, path }, ref: git_ref ?? 'HEAD', numng };
    return {
      address: { source: `registry:${name}${version ? `@${version}` : ''}`, path },
      ref: git_ref,
      numng,
    };
  });

const schema = z
  .object({
    name: optionalText,
    description: optionalText,
    ':description': optionalText,
    depends: listOf(reference),
    linkin: z.record(z.string(), reference).optional(),
    nu_libs: z
      .record(
        z.string().regex(/^[^/\\.][^/\\]*$/, "a library's name may not be a path"),
        z.string(),
      )
      .optional(),
    bin: z.record(z.string(), z.string()).optional(),
    shell_config: z
      .object({ use: listOf(z.string()), use_all: listOf(z.string()), source: listOf(z.string()) })
      .optional(),
  })
  .transform((numng): Manifest => {
    const { use = [], use_all = [], source = [] } = numng.shell_config ?? {};
    const scripts = Object.values(numng.bin ?? {}).filter((path) => path.endsWith('.nu'));
    const links = Object.entries(numng.linkin ?? {}).map(([paths, dependency]) => {
      const [, from = '', at = ''] = /^(?:([^:]*):)?(.*)$/s.exec(paths) ?? [];
      return { ...dependency, link: { from, at } };
    });
    return {
      name: numng.name?.split('/').at(-1),
      description: numng.description ?? numng[':description'],
      entries: [...Object.values(numng.nu_libs ?? {}), ...use, ...use_all, ...source, ...scripts],
      libraries: numng.nu_libs,
      dependencies: [...numng.depends, ...links],
    };
  });

/** `described` is what a registry or a dependant says of the package, which counts where it has no file of its own. */
export function readNumngManifest(
  root: string,
  folder: string,
  described?: unknown,
): Manifest | undefined {
  const own = readDataFile(root, folder, 'numng.json', schema);
  if (own || !described) return own;
  try {
    return schema.parse(described);
  } catch (error) {
    throw badManifest("the registry's entry", error);
  }
}
