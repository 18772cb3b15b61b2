import { lstatSync, readFileSync, readlinkSync, statSync } from 'node:fs';
import { resourcePath } from '../store/installation';
import type { Sandbox } from './policy';

const SYSTEM_FOLDERS = [
  '/usr',
  '/bin',
  '/sbin',
  '/lib',
  '/lib32',
  '/lib64',
  '/nix/store',
  '/run/current-system/sw',
];

/** /etc holds secrets too, so only what programs need in order to start is shown. */
const SYSTEM_SETTINGS = [
  '/etc/ld.so.cache',
  '/etc/alternatives',
  '/etc/localtime',
  '/etc/os-release',
  '/etc/ssl/certs',
  '/etc/ca-certificates',
  '/etc/pki/ca-trust',
  '/etc/pki/tls/certs',
];

/** These describe the sandbox's one user and host in place of the machine's. */
const STAND_INS = ['passwd', 'group', 'hosts'];

function systemArguments(): string[] {
  const folders = SYSTEM_FOLDERS.flatMap((path) => {
    const stats = lstatSync(path, { throwIfNoEntry: false });
    if (!stats) return [];
    const isMergedIntoUsr = stats.isSymbolicLink() && /^\/?usr\//.test(readlinkSync(path));
    return isMergedIntoUsr ? ['--symlink', readlinkSync(path), path] : ['--ro-bind', path, path];
  });
  return [
    ...folders,
    ...SYSTEM_SETTINGS.flatMap((path) => ['--ro-bind-try', path, path]),
    ...STAND_INS.flatMap((name) => ['--ro-bind', resourcePath('sandbox', name), `/etc/${name}`]),
    ...['--proc', '/proc', '--dev', '/dev'],
  ];
}

function userArguments(executable: string): string[] {
  const isSetuid = (statSync(executable).mode & 0o4000) !== 0;
  if (isSetuid) return [];
  // The flag came with 0.8. Looking for it in the program is far quicker than asking for its version.
  const canDisable = readFileSync(executable).includes('--disable-userns');
  return [
    '--unshare-user',
    '--uid',
    '1000',
    '--gid',
    '1000',
    ...(canDisable ? ['--disable-userns'] : []),
  ];
}

/**
 * There is no `--new-session`, which would take job control from a REPL. The caller starts a new
 * session instead, whose only terminal is a private one.
 */
export function bubblewrap(executable: string): Sandbox {
  return {
    remapsPaths: true,
    reportsStatus: true,
    wrap: ({ mounts, workingFolder }, command) => [
      executable,
      ...['--json-status-fd', '3', '--die-with-parent', '--cap-drop', 'ALL'],
      ...['--unshare-all', '--hostname', 'tidepool'],
      ...userArguments(executable),
      ...systemArguments(),
      ...mounts.flatMap(({ source, target, writable }) => [
        writable ? '--bind' : '--ro-bind',
        source,
        target,
      ]),
      ...['--remount-ro', '/', '--chdir', workingFolder, '--'],
      ...command,
    ],
  };
}
