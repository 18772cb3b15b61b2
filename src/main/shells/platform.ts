export const PLATFORM = `${process.platform === 'win32' ? 'windows' : process.platform}-${process.arch}`;

export const NPM_PACKAGE = `@nushell/${PLATFORM}`;

export const NUSHELL_REPOSITORY = 'nushell/nushell';

export const EXECUTABLE_NAME = process.platform === 'win32' ? 'nu.exe' : 'nu';

// Best first: a musl build is static, so it runs whatever libraries the system has.
const RUST_TARGETS: Record<string, string[]> = {
  'linux-x64': ['x86_64-unknown-linux-musl', 'x86_64-unknown-linux-gnu'],
  'linux-arm64': ['aarch64-unknown-linux-musl', 'aarch64-unknown-linux-gnu'],
  'linux-arm': ['armv7-unknown-linux-musleabihf', 'armv7-unknown-linux-gnueabihf'],
  'linux-riscv64': ['riscv64gc-unknown-linux-gnu'],
  'linux-loong64': ['loongarch64-unknown-linux-gnu'],
  'darwin-x64': ['x86_64-apple-darwin'],
  'darwin-arm64': ['aarch64-apple-darwin'],
  'windows-x64': ['x86_64-pc-windows-msvc'],
  'windows-arm64': ['aarch64-pc-windows-msvc'],
};

/** The names under which a GitHub release may hold a platform's build, best first. */
export function assetNames(version: string, platform = PLATFORM): string[] {
  const extension = platform.startsWith('windows') ? 'zip' : 'tar.gz';
  return (RUST_TARGETS[platform] ?? []).map((target) => `nu-${version}-${target}.${extension}`);
}
