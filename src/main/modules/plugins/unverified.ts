import { TidepoolError } from '../../../shared/errors';

// The user's word lives here and not in a request, so that no manifest and no page can give it.
const allowed = new Set<string>();
const refused = new Map<string, string>();
let isAllAllowed = false;

/** Throws unless the user has insisted on this download, which has no checksum. */
export function requireInsistence(name: string, url: string): void {
  if (isAllAllowed || allowed.has(url)) return;
  refused.set(url, name);
  throw new TidepoolError(
    'checksum',
    `The plugin ${name} is published without a checksum, so it cannot be verified and was not downloaded.`,
    { detail: url, unverified: url },
  );
}

/** The name of the plugin at `url`, if this process has refused it. */
export function refusedPlugin(url: string): string | undefined {
  return refused.get(url);
}

export function allowUnverified(url: string): void {
  allowed.add(url);
}

export function allowAllUnverified(): void {
  isAllAllowed = true;
}
