import { readFileSync, realpathSync } from 'node:fs';
import { resourcePath } from '../store/installation';
import { outermostFirst, type Sandbox, type SandboxPolicy } from './policy';

export const SANDBOX_EXEC = '/usr/bin/sandbox-exec';

const CHECK_CERTIFICATES =
  '(allow mach-lookup (global-name "com.apple.trustd.agent") (global-name "com.apple.SecurityServer"))';

function networkRules({ network }: SandboxPolicy): string[] {
  if (!network) return [];
  if (network.kind === 'shared') return ['(allow network* system-socket)', CHECK_CERTIFICATES];
  return [`(allow network-outbound (remote tcp "localhost:${network.port}"))`, CHECK_CERTIFICATES];
}

/** Paths travel as parameters, so that no name can be read as a rule. A later rule wins. */
function profileArguments(policy: SandboxPolicy): string[] {
  const rules = [readFileSync(resourcePath('sandbox', 'base.sb'), 'utf8'), ...networkRules(policy)];
  const parameters: string[] = [];
  const parameter = (path: string): string => {
    const name = `PATH_${parameters.length}`;
    // Seatbelt checks real paths: /tmp is /private/tmp.
    parameters.push(`-D${name}=${realpathSync(path)}`);
    return `(param "${name}")`;
  };
  for (const mount of outermostFirst(policy.mounts)) {
    const path = parameter(mount.target);
    if (mount.kind === 'bind') {
      rules.push(
        `(allow file-read* file-map-executable process-exec (subpath ${path}))`,
        `(${mount.writable ? 'allow' : 'deny'} file-write* (subpath ${path}))`,
        `(allow file-read-metadata (path-ancestors ${path}))`,
      );
    } else {
      rules.push(
        `(deny file-read* file-write* (subpath ${path}))`,
        `(deny file-write-unlink (path-ancestors ${path}))`,
      );
    }
  }
  if (policy.terminal)
    rules.push(`(allow file-read* file-write* file-ioctl (literal ${parameter(policy.terminal)}))`);
  return ['-p', rules.join('\n'), ...parameters];
}

export const seatbelt: Sandbox = {
  remapsPaths: false,
  hasMemoryFolders: false,
  reportsStatus: false,
  wrap: (policy, command) => [SANDBOX_EXEC, ...profileArguments(policy), '--', ...command],
};
