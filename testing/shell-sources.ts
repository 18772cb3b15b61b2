import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, onTestFinished, vi } from 'vitest';
import { PATIENCE_MS } from '../src/main/shells/listing';
import { cachePath } from '../src/main/store/folders';
import { type ErrorReport, toErrorReport } from '../src/shared/errors';
import { tempFolder } from './files';
import { type GitHub, type NpmRegistry, startGitHub, startNpmRegistry } from './release-servers';

export interface ShellSources {
  npm: NpmRegistry;
  github: GitHub;
  /** Replaces the user's .npmrc. */
  npmrc(text: string): void;
}

/** Gives each test an empty home, and loopback stand-ins as the only sources of Nushell. */
export function useShellSources(): ShellSources {
  const sources = {} as ShellSources;
  beforeEach(async () => {
    const home = tempFolder();
    sources.npm = await startNpmRegistry();
    sources.github = await startGitHub();
    sources.npmrc = (text) => writeFileSync(join(home, 'npmrc'), text);
    sources.npmrc(`registry=${sources.npm.url}/`);
    for (const name of Object.keys(process.env)) {
      if (/^npm_config_|^TIDEPOOL_GITHUB_TOKEN$/i.test(name)) vi.stubEnv(name, undefined);
    }
    vi.stubEnv('npm_config_userconfig', join(home, 'npmrc'));
    vi.stubEnv('npm_config_globalconfig', join(home, 'absent'));
    vi.stubEnv('npm_config_noproxy', '127.0.0.1');
    vi.stubEnv('TIDEPOOL_HOME', home);
    vi.stubEnv('TIDEPOOL_GITHUB_API', sources.github.url);
  });
  afterEach(async () => {
    vi.unstubAllEnvs();
    await Promise.all([sources.npm.close(), sources.github.close()]);
  });
  return sources;
}

/** Makes a source never answer, and spares the test the time for which Tidepool would wait on it. */
export function hang({ routes, listPath }: NpmRegistry | GitHub): void {
  routes.set(listPath, () => undefined);
  const realSetTimeout = setTimeout;
  const shortened = vi
    .spyOn(globalThis, 'setTimeout')
    .mockImplementation((work, delayMs, ...args) =>
      realSetTimeout(work, delayMs === PATIENCE_MS ? 1 : delayMs, ...args),
    );
  onTestFinished(() => shortened.mockRestore());
}

export function failureOf(work: Promise<unknown>): Promise<ErrorReport> {
  return work.then(() => Promise.reject(new Error('Expected a failure.')), toErrorReport);
}

export function scratchFolders(): string[] {
  return existsSync(cachePath('scratch')) ? readdirSync(cachePath('scratch')) : [];
}
