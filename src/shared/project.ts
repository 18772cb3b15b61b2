import { z } from 'zod';
import { moduleAddress } from './run-request';

const text = z.string().optional();

export const projectChange = z.discriminatedUnion('kind', [
  z.strictObject({
    kind: z.literal('init'),
    name: text,
    version: text,
    description: text,
    nuVersion: text,
  }),
  z.strictObject({ kind: z.literal('add'), address: moduleAddress, name: text }),
  z.strictObject({ kind: z.literal('add-plugin'), address: moduleAddress, name: text, bin: text }),
  z.strictObject({ kind: z.literal('remove'), names: z.array(z.string()).min(1) }),
  /** With no names, everything. `latest` also moves tags in the manifest. */
  z.strictObject({
    kind: z.literal('update'),
    names: z.array(z.string()),
    latest: z.boolean().optional(),
  }),
  z.strictObject({ kind: z.literal('install'), frozen: z.boolean().optional() }),
]);

export type ProjectChange = z.infer<typeof projectChange>;
export type ChangeOf<Kind> = Extract<ProjectChange, { kind: Kind }>;

export interface ListedDependency {
  name: string;
  kind: 'module' | 'plugin';
  /** Without credentials. `nu-core` for a plugin that comes with Nushell. */
  git: string;
  tag?: string;
  branch?: string;
  /** The locked commit, else the one that the manifest names. */
  rev?: string;
  sha256?: string;
  /** The project's own manifest names it. */
  direct: boolean;
  /** It is in `.nu-env`. */
  installed: boolean;
}

/** What `tidepool list --json` prints. */
export interface ProjectSummary {
  name: string;
  root: string;
  description?: string;
  /** The names of the manifest files that it has. */
  manifests: string[];
  /** What the manifest asks for. */
  nuVersion?: string;
  lockedNuVersion?: string;
  lock: 'none' | 'current' | 'stale';
  /** Why the lock is stale. */
  staleBecause: string[];
  dependencies: ListedDependency[];
  warnings: string[];
}

/** The one manifest that Tidepool edits. */
export const QUIVER_MANIFEST = 'nupackage.nuon';

/** A dependency's revision in a few characters. */
export function revisionLabel({
  tag,
  branch,
  rev,
}: Pick<ListedDependency, 'tag' | 'branch' | 'rev'>): string {
  const commit = rev && /^[\da-f]{12,}$/.test(rev) ? rev.slice(0, 7) : rev;
  return [tag ?? branch, commit].filter(Boolean).join(' ');
}
