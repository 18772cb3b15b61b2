import { readFileSync, realpathSync } from 'node:fs';
import { resourcePath } from '../store/installation';
import type { Sandbox, SandboxPolicy } from './policy';

export const SANDBOX_EXEC = '/usr/bin/sandbox-exec';

/** Paths travel as parameters, so that no name can be read as a rule. */
function profileArguments({ mounts, terminal }: SandboxPolicy): string[] {
  const rules = [readFileSync(resourcePath('sandbox', 'base.sb'), 'utf8')];
  const parameters: string[] = [];
  const parameter = (path: string): string => {
    const name = `PATH_${parameters.length}`;
    // Seatbelt checks real paths: /tmp is /private/tmp.
    parameters.push(`-D${name}=${realpathSync(path)}`);
    return `(param "${name}")`;
  };
  for (const { source, writable } of mounts) {
    const path = parameter(source);
    rules.push(
      `(allow file-read* file-map-executable process-exec (subpath ${path}))`,
      `(${writable ? 'allow' : 'deny'} file-write* (subpath ${path}))`,
      `(allow file-read-metadata (path-ancestors ${path}))`,
    );
  }
  if (terminal)
    rules.push(`(allow file-read* file-write* file-ioctl (literal ${parameter(terminal)}))`);
  return ['-p', rules.join('\n'), ...parameters];
}

export const seatbelt: Sandbox = {
  remapsPaths: false,
  reportsStatus: false,
  wrap: (policy, command) => [SANDBOX_EXEC, ...profileArguments(policy), '--', ...command],
};
