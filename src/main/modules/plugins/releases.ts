import { TidepoolError } from '../../../shared/errors';
import type { FetchOptions } from '../../../shared/progress';
import { checksumIn } from '../../shells/checksum-list';
import {
  digestOf,
  type GitHub,
  type GitHubAsset,
  type GitHubRelease,
  openGitHub,
} from '../../shells/github-source';
import { readText } from '../../shells/http';
import { assetNames, PLATFORM } from '../../shells/platform';
import { enabledSources } from '../../shells/source';
import { listRefs } from '../list-refs';
import type { LockedArtifact } from '../module';
import { Remote } from '../remote';
import { chooseAsset, TRIPLES } from './assets';
import { bareTag, isNamedFor, type WantedPlugin } from './wanted';

const CHECKSUM_LIST = /(^|[._-])(sha256sums?|checksums?)(\.txt|\.sha256)?$|^sha256\.(sum|txt)$/i;
const TAGS_IN_HINT = 8;

type WantedRelease = Pick<WantedPlugin, 'repository' | 'url' | 'tag' | 'rev' | 'nuVersion'>;

/** One release on GitHub, and what it publishes about its files. */
class PublishedRelease {
  private readonly texts = new Map<string, Promise<string>>();

  constructor(
    readonly github: GitHub,
    readonly tag: string,
    private readonly assets: GitHubAsset[],
    private readonly signal?: AbortSignal,
  ) {}

  assetFor({ name, url, fileName, nuVersion, pin, repository }: WantedPlugin): GitHubAsset {
    const names = pin.assetName ? [pin.assetName] : url ? undefined : assetNames(nuVersion);
    const asset = names
      ? names.flatMap((one) => this.named(one))[0]
      : chooseAsset(this.assets, fileName.replace(/\.exe$/, ''));
    if (asset) return asset;
    const lacking = pin.assetName
      ? `${pin.assetName}, which the lock names`
      : `build for ${PLATFORM}`;
    throw new TidepoolError(
      'dependency',
      `The plugin ${name} cannot be had: release ${this.tag} of ${repository} has no ${lacking}.`,
      {
        detail: this.assets.map((one) => one.name).join('\n') || undefined,
        hint: 'Choose another release. Tidepool never builds a plugin from its source.',
      },
    );
  }

  /** Every SHA-256 that is published for an asset: in a list, in a file beside it, or by GitHub. */
  async checksumsOf(asset: GitHubAsset): Promise<string[]> {
    const found = [digestOf(asset)];
    for (const list of this.assets.filter(({ name }) => CHECKSUM_LIST.test(name)))
      found.push(checksumIn(await this.read(list), asset.name));
    const stem = asset.name.replace(/\.(tar\.\w+|tgz|zip)$/, '');
    for (const own of [...this.named(`${asset.name}.sha256`), ...this.named(`${stem}.sha256`)]) {
      const text = await this.read(own);
      found.push(
        checksumIn(text, asset.name) ?? /^[\da-f]{64}$/i.exec(text.trim())?.[0].toLowerCase(),
      );
    }
    return [...new Set(found.filter((hex) => hex !== undefined))];
  }

  /** For a lock: each platform's download, where it has a checksum. */
  async artifacts(bin: string): Promise<Record<string, LockedArtifact>> {
    const artifacts: Record<string, LockedArtifact> = {};
    for (const [platform, triple] of Object.entries(TRIPLES)) {
      const asset = chooseAsset(this.assets, bin, platform);
      const [asset_sha256] = asset ? await this.checksumsOf(asset) : [];
      if (asset_sha256)
        artifacts[triple] = { asset_url: asset?.browser_download_url, asset_sha256 };
    }
    return artifacts;
  }

  private named(name: string): GitHubAsset[] {
    return this.assets.filter((asset) => asset.name.toLowerCase() === name.toLowerCase());
  }

  private read({ browser_download_url: url }: GitHubAsset): Promise<string> {
    const text =
      this.texts.get(url) ?? readText(this.github.download(url, { signal: this.signal }));
    this.texts.set(url, text);
    return text;
  }
}

async function tagsOf(
  { tag, rev, url }: WantedRelease,
  options: FetchOptions,
): Promise<string[] | undefined> {
  if (tag) return [tag];
  if (!rev || !url) return undefined;
  const { tags } = await listRefs(new Remote(url), options);
  return Object.keys(tags).filter((name) => tags[name]?.startsWith(rev));
}

/** The release of a tag or a commit. Failing either, the one that is named for the Nushell, else the newest. */
export async function findPublished(
  wanted: WantedRelease,
  options: FetchOptions,
): Promise<PublishedRelease> {
  const { repository, nuVersion } = wanted;
  if (!enabledSources().includes('github')) {
    throw new TidepoolError(
      'network',
      `The releases of ${repository} are on GitHub, which is turned off.`,
      {
        hint: 'Unset TIDEPOOL_GITHUB_API, or set it to the address of a mirror.',
      },
    );
  }
  const github = await openGitHub();
  const tags = (await tagsOf(wanted, options))?.map(bareTag);
  const published = ({ tag_name, assets }: GitHubRelease): PublishedRelease =>
    new PublishedRelease(github, tag_name, assets, options.signal);
  const others: GitHubRelease[] = [];
  for await (const release of github.releasesOf(repository, { signal: options.signal })) {
    const { tag_name: tag, draft, prerelease } = release;
    if (draft) continue;
    if (tags ? tags.includes(bareTag(tag)) : !prerelease && isNamedFor(tag, nuVersion))
      return published(release);
    if (!prerelease) others.push(release);
  }
  if (!tags && others[0]) return published(others[0]);
  const which = wanted.tag ? ` ${wanted.tag}` : wanted.rev ? ` of commit ${wanted.rev}` : '';
  const shown = others.slice(0, TAGS_IN_HINT).map(({ tag_name }) => tag_name);
  throw new TidepoolError(
    'bad-revision',
    `${repository} has no release${which} to take a plugin from.`,
    {
      hint:
        shown.length > 0
          ? `Its releases: ${shown.join(', ')}`
          : 'Tidepool never builds a plugin from its source.',
    },
  );
}
