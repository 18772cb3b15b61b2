import { lstatSync, readFileSync, readlinkSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { resourcePath } from '../store/installation';
import { type Mount, outermostFirst, type Sandbox, type SandboxPolicy } from './policy';

/** /etc holds secrets too, so of it only what programs need in order to start is shown. */
const SYSTEM_PATHS = [
  ...['/usr', '/bin', '/sbin', '/lib', '/lib32', '/lib64', '/nix/store', '/run/current-system/sw'],
  ...['/etc/ld.so.cache', '/etc/alternatives', '/etc/localtime', '/etc/os-release'],
];
const CERTIFICATES = [
  '/etc/ssl/certs',
  '/etc/ca-certificates',
  '/etc/pki/ca-trust',
  '/etc/pki/tls/certs',
];
const NAME_SERVICE = ['/etc/resolv.conf', '/etc/hosts', '/etc/nsswitch.conf'];
const STAND_INS = '/tidepool/etc';
const SHARED_MEMORY_BYTES = 64 * 1024 ** 2;

/** Each mount costs start-up time, so a link into /usr stays a link. */
function systemMount(path: string): Mount[] {
  const stats = lstatSync(path, { throwIfNoEntry: false });
  if (!stats) return [];
  const source = stats.isSymbolicLink() ? readlinkSync(path) : undefined;
  if (source && resolve(dirname(path), source).startsWith('/usr/'))
    return [{ kind: 'link', source, target: path }];
  return statSync(path, { throwIfNoEntry: false })
    ? [{ kind: 'bind', source: path, target: path, writable: false }]
    : [];
}

function systemMounts({ network, mounts }: SandboxPolicy): Mount[] {
  const real = [
    ...SYSTEM_PATHS,
    ...(network ? CERTIFICATES : []),
    ...(network?.kind === 'shared' ? NAME_SERVICE : []),
  ];
  // These describe the sandbox's one user and host in place of the machine's.
  const standIns = ['passwd', 'group', 'hosts'].filter((name) => !real.includes(`/etc/${name}`));
  const own: Mount[] = [
    ...real.flatMap(systemMount),
    { kind: 'bind', source: resourcePath('sandbox'), target: STAND_INS, writable: false },
    ...standIns.map((name): Mount => ({
      kind: 'link',
      source: `${STAND_INS}/${name}`,
      target: `/etc/${name}`,
    })),
  ];
  // What the user has granted shows as it really is.
  return own.filter(
    ({ target }) => !mounts.some((mount) => `${target}/`.startsWith(`${mount.target}/`)),
  );
}

function mountArguments(mount: Mount): string[] {
  switch (mount.kind) {
    case 'bind':
      return [mount.writable ? '--bind' : '--ro-bind', mount.source, mount.target];
    case 'memory':
      return ['--size', String(mount.sizeBytes), '--tmpfs', mount.target];
    case 'link':
      return ['--symlink', mount.source, mount.target];
    case 'mask':
      return ['--tmpfs', mount.target];
  }
}

/**
 * There is no `--new-session`, which would take job control from a REPL. The caller starts a new
 * session instead, whose only terminal is a private one.
 */
export function bubblewrap(executable: string): Sandbox {
  const isSetuid = (statSync(executable).mode & 0o4000) !== 0;
  // 0.8 brought this flag and --size. Looking for it in the program is far quicker than asking for its version.
  const isRecent = !isSetuid && readFileSync(executable).includes('--disable-userns');
  const sharedMemory: Mount[] = isRecent
    ? [{ kind: 'memory', target: '/dev/shm', sizeBytes: SHARED_MEMORY_BYTES }]
    : [];
  return {
    remapsPaths: true,
    hasMemoryFolders: isRecent,
    reportsStatus: true,
    wrap(policy, command) {
      const mounts = outermostFirst([...systemMounts(policy), ...sharedMemory, ...policy.mounts]);
      const sealed = [
        '/',
        ...(isRecent ? ['/dev'] : []),
        ...mounts.flatMap(({ kind, target }) => (kind === 'mask' ? target : [])),
      ];
      return [
        executable,
        ...['--json-status-fd', '3', '--die-with-parent', '--cap-drop', 'ALL'],
        ...['--unshare-all', '--hostname', 'tidepool'],
        ...(policy.network?.kind === 'shared' ? ['--share-net'] : []),
        ...(isSetuid ? [] : ['--unshare-user', '--uid', '1000', '--gid', '1000']),
        ...(isRecent ? ['--disable-userns'] : []),
        ...['--proc', '/proc', '--dev', '/dev'],
        ...mounts.flatMap(mountArguments),
        ...sealed.flatMap((target) => ['--remount-ro', target]),
        ...['--chdir', policy.workingFolder, '--', ...command],
      ];
    },
  };
}
