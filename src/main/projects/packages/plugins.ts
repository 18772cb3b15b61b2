import { TidepoolError } from '../../../shared/errors';
import type { FetchOptions } from '../../../shared/progress';
import type { ChangeOf } from '../../../shared/project';
import type { Shell } from '../../../shared/shells';
import type { Manifest } from '../../modules/manifests/manifest';
import type { LockRow } from '../../modules/manifests/quiver';
import { CORE_SOURCE, pinPlugins } from '../../modules/manifests/quiver-plugins';
import type { DeclaredPlugin, LockedPlugin } from '../../modules/module';
import { CORE_PLUGINS } from '../../modules/plugins/core-names';
import { Remote } from '../../modules/remote';
import { parseSource, repositoryName } from '../../modules/source';
import type { Lock } from './lock-file';
import { declare } from './manifest-edits';

/** Each with the row that still pins it. A core plugin's holds only for the Nushell that it came with. */
export function pinnedPlugins(
  { plugins = [] }: Manifest,
  rows: LockRow[],
  nuVersion?: string,
): DeclaredPlugin[] {
  const current = rows.filter(
    ({ git, rev }) => git !== CORE_SOURCE || nuVersion === undefined || rev === `nu-${nuVersion}`,
  );
  return pinPlugins(
    plugins.map((plugin) => ({ ...plugin, locked: undefined })),
    current,
  );
}

export function stalePlugins(manifest: Manifest, { packages, nu }: Lock): string[] {
  const plugins = pinnedPlugins(manifest, packages, nu?.version);
  const unneeded = packages.filter(
    ({ kind, name }) => kind === 'plugin' && !plugins.some((plugin) => plugin.name === name),
  );
  return [
    ...plugins.flatMap(({ name, locked }) =>
      locked ? [] : `It does not pin the plugin ${name} as it is declared.`,
    ),
    ...unneeded.map(({ name }) => `It has the plugin ${name}, which nothing needs.`),
  ];
}

export async function lockPlugins(
  plugins: DeclaredPlugin[],
  shell: Shell,
  options: FetchOptions,
): Promise<{ row: LockedPlugin; executable: string }[]> {
  const locked = [];
  for (const plugin of plugins) {
    const { lockPlugin } = await import('../../modules/plugins/lock');
    locked.push(await lockPlugin(plugin, shell, options));
  }
  return locked;
}

/** The manifest with a plugin added. With no revision given, it has none until its release is chosen. */
export function addPlugin(
  text: string,
  { address, name: chosen, bin }: ChangeOf<'add-plugin'>,
): { text: string; name: string } {
  const word = address.source.trim().toLowerCase().replaceAll('-', '_');
  const core = CORE_PLUGINS.find((one) => one === word || one === `nu_plugin_${word}`);
  if (core) {
    if (address.tag ?? address.branch ?? address.rev)
      throw new TidepoolError('usage', `${core} comes with Nushell, so it takes no revision.`);
    const name = chosen ?? core;
    return { name, text: declare(text, 'plugins', name, { source: CORE_SOURCE, bin: core }) };
  }
  const source = parseSource(address);
  if (source.kind !== 'git') {
    throw new TidepoolError(
      'bad-source',
      `"${address.source}" is neither a core plugin nor a repository.`,
      {
        hint: `Give owner/repo, a git URL, or one of ${CORE_PLUGINS.map((one) => one.replace('nu_plugin_', '')).join(', ')}.`,
      },
    );
  }
  const { url, revision } = source;
  const name = chosen ?? repositoryName(url);
  const wanted =
    revision.kind === 'latest'
      ? {}
      : { [revision.kind === 'ref' ? 'tag' : revision.kind]: revision.name };
  const entry = {
    git: new Remote(url).shownUrl,
    tag: undefined,
    rev: undefined,
    branch: undefined,
    ...wanted,
    ...(bin && { bin }),
  };
  return { name, text: declare(text, 'plugins', name, entry) };
}
