import { z } from 'zod';
import type { DeclaredPlugin, LockedPlugin } from '../module';
import type { LockRow } from './quiver';

/** What stands for a repository in a core plugin's declaration and in its row of a lock. */
export const CORE_SOURCE = 'nu-core';
/** A lock of version 1 knows one build, and does not say for which platform. */
export const UNNAMED_PLATFORM = 'unknown';

const field = z.string().optional();

export const pluginSchema = z
  .object(
    {
      source: z.enum(['git', CORE_SOURCE], 'it is either "git" or "nu-core"').optional(),
      git: field,
      tag: field,
      branch: field,
      rev: field,
      bin: z
        .string()
        .regex(/^\w[\w.-]*$/, 'give a file name, not a path')
        .optional(),
    },
    'write it as { source: "nu-core" } or { git: "owner/repo", tag: "v1" }',
  )
  .refine(
    ({ source, git }) => source === CORE_SOURCE || git,
    'a plugin needs a git repository, or source: "nu-core"',
  )
  .refine(
    ({ source, git, tag, branch, rev }) => source !== CORE_SOURCE || !(git || tag || branch || rev),
    'a core plugin comes with Nushell, so it takes no git, tag, branch or rev',
  )
  .transform(({ git, tag, branch, rev, bin }) => ({
    git: git || undefined,
    tag,
    branch,
    rev,
    bin,
  }));

const asset = { asset_url: field, asset_sha256: field };

export const pluginRowFields = {
  path: field,
  artifacts: z.record(z.string(), z.object({ ...asset, sha256: field })).optional(),
  ...asset,
};

function toLockedPlugin(row: LockRow): LockedPlugin {
  const { name, git, tag, rev, path, asset_url, asset_sha256, sha256 } = row;
  const isOld = asset_url || asset_sha256 || sha256;
  const artifacts =
    row.artifacts ?? (isOld ? { [UNNAMED_PLATFORM]: { asset_url, asset_sha256, sha256 } } : {});
  return { name, kind: 'plugin', git, tag, rev, path, artifacts };
}

/** `owner/repo` and its URL are one repository. */
function repositoryOf(git: string): string {
  return git
    .replace(/(\.git)?\/*$/, '')
    .toLowerCase()
    .split(/[/:]/)
    .slice(-2)
    .join('/');
}

/** Gives each plugin its row. One for another repository or revision is stale, and is passed over. */
export function pinPlugins(plugins: DeclaredPlugin[], rows: LockRow[]): DeclaredPlugin[] {
  return plugins.map((plugin) => {
    const row = rows.find(
      ({ kind, name, git, tag, rev }) =>
        kind === 'plugin' &&
        name === plugin.name &&
        repositoryOf(git) === repositoryOf(plugin.git ?? CORE_SOURCE) &&
        (tag === plugin.tag || !(plugin.tag ?? plugin.branch)) &&
        rev.startsWith(plugin.rev ?? ''),
    );
    return row ? { ...plugin, locked: toLockedPlugin(row) } : plugin;
  });
}
