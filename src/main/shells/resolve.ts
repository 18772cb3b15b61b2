import { isAbsolute } from 'node:path';
import type { FetchOptions } from '../../shared/progress';
import type { Shell } from '../../shared/shells';
import { defaultShellId } from './chosen-default';
import { customShell, customShells } from './custom';
import { officialShell, officialShells } from './installed';
import { isReleaseVersion, newestFirst, parseRequirement, type Requirement } from './requirement';

function bestInstalled(requirement: Requirement): Shell | undefined {
  const fits = (shell: Shell): boolean => requirement.matches(shell.version);
  const official = officialShells().filter(fits);
  const usual = defaultShellId();
  return (
    official.find((shell) => shell.id === usual) ??
    official[0] ??
    customShells().sort(newestFirst).find(fits)
  );
}

/** The Nushell to run for a requirement, downloaded only if none that is installed meets it. */
export async function resolveShell(
  requirement: string | undefined,
  options: FetchOptions = {},
): Promise<Shell> {
  const text = requirement ?? defaultShellId();
  if (isAbsolute(text)) return customShell(text);
  const installed =
    (isReleaseVersion(text) ? officialShell(text) : undefined) ??
    bestInstalled(parseRequirement(text));
  if (installed) return installed;
  // Loaded late: every warm run passes through here, and must not pay for the download code.
  const { installShell } = await import('./install');
  return installShell(text, options);
}
