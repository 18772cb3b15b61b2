import { TidepoolError } from '../../../shared/errors';
import type { Shell } from '../../../shared/shells';
import { NUSHELL_REPOSITORY } from '../../shells/platform';
import type { DeclaredPlugin } from '../module';
import { parseDeclaredSource, withoutCredentials } from '../source';
import { type Pin, pinOf } from './assets';

/** A declaration, read for one Nushell on this platform. */
export interface WantedPlugin {
  name: string;
  fileName: string;
  /** `owner/repo`, which for a core plugin is Nushell's. */
  repository: string;
  /** Its git address. A core plugin has none. */
  url?: string;
  /** The release, where the declaration or its lock settles that. */
  tag?: string;
  /** The commit of the release. */
  rev?: string;
  nuVersion: string;
  pin: Pin;
}

const REPOSITORY_URL =
  /^(?:\w+:\/\/)?(?:[^@/]+@)?([^/:]+)(?::\d+)?[/:](\w[\w-]*\/[\w.-]+?)(?:\.git)?$/;

function repositoryOf(name: string, git: string): Pick<WantedPlugin, 'repository' | 'url'> {
  const source = parseDeclaredSource({ source: git });
  const url = source.kind === 'git' ? source.url : '';
  const [, host, repository] = REPOSITORY_URL.exec(url) ?? [];
  const ownServer = URL.parse(process.env.TIDEPOOL_GITHUB_API ?? '')?.hostname;
  if (repository && !repository.endsWith('.') && (host === 'github.com' || host === ownServer))
    return { repository, url };
  throw new TidepoolError(
    'bad-source',
    `The plugin ${name} comes from ${withoutCredentials(git)}, which is not a repository on GitHub.`,
    { hint: "Tidepool takes plugins from GitHub's releases, and never builds one." },
  );
}

export function readWanted(plugin: DeclaredPlugin, { version }: Shell): WantedPlugin {
  const { name, bin, git, rev } = plugin;
  if (!bin.startsWith('nu_plugin_')) {
    throw new TidepoolError(
      'bad-manifest',
      `Nushell would not load the plugin ${name}, since ${bin} does not begin with nu_plugin_.`,
      { hint: `Name its executable, as in bin: "nu_plugin_${bin}".` },
    );
  }
  const fileName = bin.replace(/\.exe$/, '') + (process.platform === 'win32' ? '.exe' : '');
  const pin = pinOf(plugin);
  const common = { name, fileName, nuVersion: version, pin };
  return git
    ? { ...common, ...repositoryOf(name, git), tag: plugin.tag ?? pin.releaseTag, rev }
    : { ...common, repository: NUSHELL_REPOSITORY, tag: version };
}

/** `v0.109.1` and `1.2.0+0.109.1` are both named for 0.109. */
export function isNamedFor(tag: string, nuVersion: string): boolean {
  return [...tag.matchAll(/(\d+\.\d+)(\.\d+)?/g)].some(([, series]) =>
    nuVersion.startsWith(`${series}.`),
  );
}

export const bareTag = (tag: string): string => tag.replace(/^v/, '');
