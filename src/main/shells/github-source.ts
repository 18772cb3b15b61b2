import { rootCertificates } from 'node:tls';
import type { Options } from 'npm-registry-fetch';
import { z } from 'zod';
import { TidepoolError } from '../../shared/errors';
import { baseUrl, fetchBytes, fetchJson, type Refusal, type Server, shownAddress } from './http';
import { loadNpmOptions } from './npm-config';
import { assetNames, NUSHELL_REPOSITORY } from './platform';
import { isReleaseVersion } from './requirement';
import type { Release, RequestOptions, Source } from './source';

// Each release comes with its notes and assets, which makes the largest page size slow to start.
const PAGE_SIZE = 50;
const PAGE_LIMIT = 20;

const GitHubRelease = z.object({
  tag_name: z.string(),
  draft: z.boolean().optional(),
  prerelease: z.boolean().optional(),
  published_at: z.string().nullish(),
  assets: z.array(
    z.object({
      name: z.string(),
      size: z.number().optional(),
      digest: z.string().nullish(),
      browser_download_url: z.url({ protocol: /^https?$/ }),
    }),
  ),
});

export type GitHubRelease = z.infer<typeof GitHubRelease>;
export type GitHubAsset = GitHubRelease['assets'][number];

export interface GitHub extends Omit<Source, 'list'> {
  /** Those of `owner/repo`, the newest first. A page is fetched only when it is reached. */
  releasesOf(repository: string, request: RequestOptions): AsyncIterable<GitHubRelease>;
}

/** The SHA-256 that GitHub itself took of an asset. Older uploads have none. */
export function digestOf({ digest }: GitHubAsset): string | undefined {
  return digest?.match(/^sha256:([\da-f]{64})$/)?.[1];
}

function toRelease(release: GitHubRelease): Release | [] {
  const version = release.tag_name.replace(/^v/, '');
  if (release.draft || release.prerelease || !isReleaseVersion(version)) return [];
  const named = (name: string) => release.assets.filter((asset) => asset.name === name);
  const [asset] = assetNames(version).flatMap(named);
  if (!asset) return [];
  const hex = digestOf(asset);
  return {
    version,
    source: 'github',
    url: asset.browser_download_url,
    format: asset.name.endsWith('.zip') ? 'zip' : 'tar.gz',
    checksum: hex ? { algorithm: 'sha256', hex } : undefined,
    checksumsUrl: named('SHA256SUMS')[0]?.browser_download_url,
    sizeBytes: asset.size,
    publishedAt: release.published_at ?? undefined,
  };
}

function explain({ statusCode, headers }: Refusal): TidepoolError | undefined {
  if (statusCode === 401) {
    return new TidepoolError('network', 'GitHub refused the credentials (HTTP 401).', {
      hint: 'Renew or unset TIDEPOOL_GITHUB_TOKEN.',
    });
  }
  const header = (name: string): number => Number(headers[name]?.[0]);
  const waitSeconds =
    header('x-ratelimit-remaining') === 0
      ? header('x-ratelimit-reset') - Date.now() / 1000
      : header('retry-after');
  if (statusCode !== 429 && (statusCode !== 403 || Number.isNaN(waitSeconds))) return undefined;
  const minutes = Math.max(1, Math.ceil(waitSeconds / 60) || 1);
  return new TidepoolError(
    'network',
    `GitHub's rate limit is used up for the next ${minutes} min.`,
    {
      hint: 'Wait, or set TIDEPOOL_GITHUB_TOKEN to a GitHub token, which has a higher limit.',
    },
  );
}

/** npm's way out of this network, without the credentials that are meant for a registry. */
async function transportOptions(): Promise<Options> {
  const { proxy, httpsProxy, noProxy, strictSSL, localAddress, ca } = await loadNpmOptions();
  // npm's certificates replace the usual ones, and may vouch for nothing but a private registry.
  const trusted = ca ? [...rootCertificates, ...[ca].flat().map(String)] : undefined;
  return { proxy, httpsProxy, noProxy, strictSSL, localAddress, ca: trusted };
}

export async function openGitHub(): Promise<GitHub> {
  const { TIDEPOOL_GITHUB_API: address, TIDEPOOL_GITHUB_TOKEN: token } = process.env;
  const base = baseUrl(address || 'https://api.github.com', 'TIDEPOOL_GITHUB_API');
  const files = { label: 'GitHub', options: await transportOptions(), explain };
  const headers = {
    accept: 'application/vnd.github+json',
    ...(token && { authorization: `Bearer ${token}` }),
  };
  const api = (repository: string): Server => ({
    ...files,
    options: { ...files.options, headers },
    explain: (refusal) =>
      refusal.statusCode === 404 && repository !== NUSHELL_REPOSITORY
        ? new TidepoolError('bad-source', `GitHub has no public repository ${repository}.`)
        : explain(refusal),
  });
  return {
    address: shownAddress(base),
    async *releasesOf(repository, request) {
      for (let page = 1, hasNext = true; hasNext && page <= PAGE_LIMIT; page++) {
        // Counted rather than followed, since a mirror's links may lead back to GitHub itself.
        const url = `${base}/repos/${repository}/releases?per_page=${PAGE_SIZE}&page=${page}`;
        yield* await fetchJson(api(repository), url, z.array(GitHubRelease), {
          ...request,
          onHeaders: (reply) => (hasNext = /rel="next"/.test(reply.get('link') ?? '')),
        });
      }
    },
    download: (url, request) => fetchBytes(files, url, request),
  };
}

/** Nushell's GitHub releases, which have the versions that npm lacks, and the core plugins. */
export async function openGitHubSource(): Promise<Source> {
  const github = await openGitHub();
  return {
    ...github,
    async list(request) {
      const releases: GitHubRelease[] = [];
      for await (const release of github.releasesOf(NUSHELL_REPOSITORY, request))
        releases.push(release);
      return releases.flatMap(toRelease);
    },
  };
}
