import registryFetch from 'npm-registry-fetch';
import { z } from 'zod';
import { TidepoolError } from '../../shared/errors';
import { baseUrl, fetchBytes, fetchJson, type Refusal, shownAddress } from './http';
import { loadNpmOptions, PUBLIC_REGISTRY } from './npm-config';
import { NPM_PACKAGE } from './platform';
import { isReleaseVersion } from './requirement';
import type { Checksum, Release, Source } from './source';

const Dist = z.object({
  tarball: z.url({ protocol: /^https?$/ }),
  integrity: z.string().nullish(),
  shasum: z.string().nullish(),
  unpackedSize: z.number().nullish(),
});

const Packument = z.object({
  versions: z.record(z.string(), z.object({ dist: Dist }).nullable().catch(null)),
  time: z.record(z.string(), z.string().optional().catch(undefined)).optional(),
});

function strongestChecksum({ integrity, shasum }: z.infer<typeof Dist>): Checksum | undefined {
  for (const algorithm of ['sha512', 'sha384', 'sha256', 'sha1'] as const) {
    const base64 = integrity?.match(`(?:^|\\s)${algorithm}-([^\\s?]+)`)?.[1];
    if (base64) return { algorithm, hex: Buffer.from(base64, 'base64').toString('hex') };
  }
  return shasum ? { algorithm: 'sha1', hex: shasum.toLowerCase() } : undefined;
}

/** A mirror may pass on the public registry's links unchanged. npm redirects them, and so do we. */
function onRegistry(tarball: string, registry: string): string {
  const { host, pathname } = new URL(tarball);
  return host === new URL(PUBLIC_REGISTRY).host ? registry + pathname : tarball;
}

function explain({ statusCode }: Refusal): TidepoolError | undefined {
  if (![401, 403, 404].includes(statusCode)) return undefined;
  const verb = statusCode === 404 ? 'does not have' : 'refused access to';
  return new TidepoolError(
    'network',
    `The npm registry ${verb} ${NPM_PACKAGE} (HTTP ${statusCode}).`,
    {
      hint: `Check npm's registry and login: \`npm view ${NPM_PACKAGE}\` has to work.`,
    },
  );
}

/** Nushell's official npm builds, from whichever registry the user has configured. */
export async function openNpmSource(): Promise<Source> {
  const options = { ...(await loadNpmOptions()), spec: NPM_PACKAGE };
  const registry = baseUrl(registryFetch.pickRegistry(NPM_PACKAGE, options), "npm's registry");
  const server = { label: 'the npm registry', options, explain };
  return {
    address: shownAddress(registry),
    async list(request) {
      const url = `${registry}/${NPM_PACKAGE.replace('/', '%2f')}`;
      const { versions, time } = await fetchJson(server, url, Packument, request);
      return Object.entries(versions).flatMap(([version, manifest]): Release | [] =>
        manifest && isReleaseVersion(version)
          ? {
              version,
              source: 'npm',
              url: onRegistry(manifest.dist.tarball, registry),
              format: 'tar.gz',
              checksum: strongestChecksum(manifest.dist),
              sizeBytes: manifest.dist.unpackedSize ?? undefined,
              publishedAt: time?.[version],
            }
          : [],
      );
    },
    download: (url, request) => fetchBytes(server, url, request),
  };
}
