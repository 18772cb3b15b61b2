import { TidepoolError } from '../../../shared/errors';
import type { FetchOptions } from '../../../shared/progress';
import type { Shell } from '../../../shared/shells';
import { treeChecksum } from '../../modules/checksum';
import type { Manifest } from '../../modules/manifests/manifest';
import { lockedModules, type LockRow } from '../../modules/manifests/quiver';
import { quiverChecksum, verifyChecksum } from '../../modules/quiver/checksum';
import { setField } from '../../nu/nuon-edit';
import { quote } from '../../nu/strings';
import { chooseShell } from './choose-shell';
import { formatLock, type Lock, LOCK_FILE } from './lock-file';
import { type Package, resolvePackages } from './module-graph';
import { writeNuEnv } from './nu-env';
import { lockPlugins, pinnedPlugins } from './plugins';
import { manifestOf } from './project';
import type { ProjectFile } from './project-file';
import { staleForManifest, staleForPackages } from './staleness';
import { nuWarnings, quiverWarnings } from './warnings';

/** The state that a project is to be brought to. */
export interface Goal {
  root: string;
  files: { manifest: ProjectFile; lock: ProjectFile };
  /** What nupackage.nuon is to hold. A project without one gets no lock either. */
  text?: string;
  /** As much of the lock as is to stay. */
  lock?: Lock;
  /** The lock may not change, and has to be right. */
  frozen?: boolean;
  /** A plugin whose release, once chosen, is to be written into the manifest. */
  untagged?: string;
  noSandbox?: boolean;
}

export interface Installed {
  rows: LockRow[];
  shell: Shell;
}

function refuseStale(reasons: string[]): void {
  if (reasons.length === 0) return;
  throw new TidepoolError('dependency', `${LOCK_FILE} is stale, and --frozen does not change it.`, {
    detail: reasons.join('\n'),
    hint: `Run \`tidepool install\`, and commit ${LOCK_FILE}.`,
  });
}

function requireLock(root: string, manifest: Manifest, lock?: Lock): void {
  if (lock) return refuseStale(staleForManifest(root, manifest, lock));
  const { dependencies = [], plugins = [], nuVersion } = manifest;
  if (dependencies.length + plugins.length === 0 && nuVersion === undefined) return;
  throw new TidepoolError('dependency', `--frozen needs a ${LOCK_FILE}, and there is none.`, {
    hint: 'Run `tidepool install`, and commit the lock that it writes.',
  });
}

/** Unlike a run, this reads every file, each time. */
async function withChecksum({ row, checkout }: Package, kept: LockRow[]): Promise<LockRow> {
  if ((await treeChecksum(checkout.root)) !== checkout.sha256) {
    throw new TidepoolError(
      'checksum',
      `The cached copy of ${row.name} has changed since it was fetched.`,
      {
        hint: '`tidepool cache verify` removes it. Then try again.',
      },
    );
  }
  const old = kept.find(({ name, rev }) => name === row.name && rev === row.rev);
  if (old?.sha256) verifyChecksum(checkout, old);
  return { ...row, sha256: old?.sha256 || quiverChecksum(checkout, row.name) };
}

/** Tidepool needs only the version. quiver's own --frozen also wants the downloads that GitHub lists. */
async function nuPin(
  { version }: Shell,
  old: Lock['nu'],
  options: FetchOptions,
): Promise<Lock['nu']> {
  const isSame = old?.version === version;
  if (isSame && Object.keys(old.artifacts ?? {}).length > 0) return old;
  try {
    const { nushellArtifacts } = await import('../../modules/plugins/lock');
    return { version, artifacts: await nushellArtifacts(version, options) };
  } catch (error) {
    if (!(error instanceof TidepoolError) || error.report.code === 'cancelled') throw error;
    if (!isSame) {
      options.onNotice?.(
        `Nushell ${version} is locked without the downloads that quiver's --frozen needs. ${error.message}`,
      );
    }
    return { version };
  }
}

/** Fetches and checks everything first, so that a failure leaves the project as it was. */
export async function install(goal: Goal, options: FetchOptions): Promise<Installed> {
  const { root, files, text, lock, frozen, untagged, noSandbox } = goal;
  const manifest = manifestOf(root, text);
  if (frozen) requireLock(root, manifest, lock);
  const kept = lockedModules(lock?.packages ?? []);
  const packages = await resolvePackages(root, manifest.dependencies ?? [], kept, options);
  if (frozen && lock) refuseStale(staleForPackages(packages, lock));
  const locked = await Promise.all(packages.map((one) => withChecksum(one, kept)));

  const declared = pinnedPlugins(manifest, lock?.packages ?? []);
  const shell = await chooseShell(
    { root, manifest, locked, plugins: declared, pinned: lock?.nu?.version, noSandbox },
    options,
  );
  const plugins = await lockPlugins(declared, shell, options);
  const rows = [...locked, ...plugins.map(({ row }) => row)];
  for (const warning of [
    ...nuWarnings(packages, manifest.nuVersion, shell.version),
    ...quiverWarnings(manifest),
  ])
    options.onNotice?.(warning);

  const writes: (() => void)[] = [];
  if (text !== undefined && !frozen) {
    const nu = manifest.nuVersion === undefined ? undefined : await nuPin(shell, lock?.nu, options);
    const tag = plugins.find(({ row }) => row.name === untagged)?.row.tag;
    const tagged =
      tag && untagged
        ? setField(text, ['dependencies', 'plugins', untagged, 'tag'], quote(tag))
        : text;
    writes.push(
      files.manifest.prepare(tagged),
      files.lock.prepare(formatLock({ nu, packages: rows })),
    );
  }
  options.signal?.throwIfAborted();
  const programs = plugins.map(({ executable }) => executable);
  writeNuEnv(root, { packages, shell, programs }, () => writes.forEach((write) => write()));
  return { rows, shell };
}
