import { PLATFORM } from '../../shells/platform';
import { UNNAMED_PLATFORM } from '../manifests/quiver-plugins';
import type { DeclaredPlugin, LockedArtifact } from '../module';

/** The platforms that quiver locks, and the names that it has for them. */
export const TRIPLES: Record<string, string> = {
  'darwin-arm64': 'aarch64-apple-darwin',
  'darwin-x64': 'x86_64-apple-darwin',
  'linux-arm64': 'aarch64-unknown-linux-gnu',
  'linux-x64': 'x86_64-unknown-linux-gnu',
  'windows-arm64': 'aarch64-pc-windows-msvc',
  'windows-x64': 'x86_64-pc-windows-msvc',
};

export const THIS_TRIPLE = TRIPLES[PLATFORM] ?? PLATFORM;

const SYSTEMS = {
  darwin: /darwin|macos|osx/,
  linux: /linux(?!-android)/,
  windows: /windows|win(32|64)/,
};
const PROCESSORS = { arm64: /aarch64|arm64/, x64: /x86[_-]64|amd64|x64/ };

export type AssetFormat = 'tar' | 'tar.xz' | 'zip' | 'program';

/** Nothing for a checksum, a signature, an installer or the like. */
export function formatOf(assetName: string): AssetFormat | undefined {
  const name = assetName.toLowerCase();
  if (/\.(tar\.gz|tgz|tar)$/.test(name)) return 'tar';
  if (/\.(tar\.xz|txz)$/.test(name)) return 'tar.xz';
  if (name.endsWith('.zip')) return 'zip';
  const ending = /\.([a-z][a-z\d]*|7z)$/.exec(name)?.[1] ?? 'exe';
  const isProgram =
    ending === 'exe' || /^(linux|darwin|macos|amd64|arm64|aarch64|x64)$/.test(ending);
  return isProgram && !/checksum|sha\d+/.test(name) ? 'program' : undefined;
}

function isFor(platform: string, assetName: string): boolean {
  const name = assetName.toLowerCase();
  const found = (table: Record<string, RegExp>): string | undefined =>
    Object.entries(table).find(([, pattern]) => pattern.test(name))?.[0];
  const isUniversal = found(SYSTEMS) === 'darwin' && name.includes('universal');
  return isUniversal
    ? platform.startsWith('darwin')
    : platform === `${found(SYSTEMS)}-${found(PROCESSORS)}`;
}

/** The asset of a release that holds `bin` for a platform. Like quiver, it prefers glibc to musl. */
export function chooseAsset<Asset extends { name: string }>(
  assets: Asset[],
  bin: string,
  platform = PLATFORM,
): Asset | undefined {
  const merit = ({ name }: Asset): number =>
    (name.split(/[-.]/).includes(bin) ? 16 : 0) +
    (name.replaceAll('-', '_').includes(bin.replaceAll('-', '_')) ? 8 : 0) +
    (name.includes('musl') ? 0 : 4) +
    { tar: 3, zip: 2, program: 1, 'tar.xz': 0 }[formatOf(name) ?? 'tar.xz'];
  return assets
    .filter(({ name }) => formatOf(name) && isFor(platform, name))
    .sort((a, b) => merit(b) - merit(a))[0];
}

/** What a lock says of the build for this platform. */
export interface Pin extends LockedArtifact {
  releaseTag?: string;
  assetName?: string;
}

/** A lock's address only names a release and a file. It is never fetched, as it could lead anywhere. */
function named(url = ''): Pick<Pin, 'releaseTag' | 'assetName'> {
  const [, tag, name] = /\/download\/(.+)\/([^/]+)$/.exec(url) ?? [];
  try {
    return tag && name
      ? { releaseTag: decodeURIComponent(tag), assetName: decodeURIComponent(name) }
      : {};
  } catch {
    return {};
  }
}

export function pinOf({ git, locked }: DeclaredPlugin): Pin {
  // quiver copies a core plugin from whichever build of Nushell it finds, so its checksum fits no release.
  if (!git || !locked) return {};
  const { [THIS_TRIPLE]: own, [UNNAMED_PLATFORM]: unnamed } = locked.artifacts;
  const isOurs = !unnamed?.asset_url || isFor(PLATFORM, named(unnamed.asset_url).assetName ?? '');
  const artifact = own ?? (isOurs ? unnamed : undefined);
  const anyUrl = Object.values(locked.artifacts).find(({ asset_url }) => asset_url)?.asset_url;
  return {
    ...artifact,
    assetName: named(artifact?.asset_url).assetName,
    releaseTag: locked.tag ?? named(anyUrl).releaseTag,
  };
}
