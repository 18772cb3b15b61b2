import { copyFileSync, linkSync, mkdirSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { installShell } from '../src/main/shells/install';
import { officialShell, versionFolder } from '../src/main/shells/installed';
import { installationPath } from '../src/main/store/installation';
import { createScratch, publishFolder, removeTree } from '../src/main/store/scratch';
import type { Shell } from '../src/shared/shells';

// Kept between test runs, so that each version is downloaded once.
export const DOWNLOADS_HOME = installationPath('.cache', 'test-shells');

/** Runs `action` as a Tidepool whose home is `home`, and whose only source is the registry. */
async function inHome<T>(home: string | undefined, action: () => T | Promise<T>): Promise<T> {
  if (!home) throw new Error('Tests must not install into the real Tidepool home.');
  const changes = { TIDEPOOL_HOME: home, TIDEPOOL_GITHUB_API: 'off' };
  const before = Object.keys(changes).map((name) => [name, process.env[name]] as const);
  Object.assign(process.env, changes);
  try {
    return await action();
  } finally {
    for (const [name, value] of before) {
      if (value === undefined) Reflect.deleteProperty(process.env, name);
      else process.env[name] = value;
    }
  }
}

function adopt({ executable, version }: Shell): Shell {
  const scratch = createScratch();
  const copy = join(scratch, version);
  mkdirSync(copy);
  for (const name of readdirSync(dirname(executable))) {
    const [from, to] = [join(dirname(executable), name), join(copy, name)];
    try {
      linkSync(from, to);
    } catch {
      copyFileSync(from, to);
    }
  }
  publishFolder(copy, versionFolder(version));
  removeTree(scratch);
  return officialShell(version) as Shell;
}

// The environment belongs to the whole process, so calls take turns.
let queue: Promise<unknown> = Promise.resolve();
let borrowers = 0;
let usualHome: string | undefined;

/** Makes a real Nushell version installed in a Tidepool home. Await it before using any home. */
export function provideShell(version: string, home?: string): Promise<Shell> {
  if (borrowers++ === 0) usualHome = process.env.TIDEPOOL_HOME;
  const target = home ?? usualHome;
  const provided = queue
    .then(async () => {
      const shell = await inHome(DOWNLOADS_HOME, () => installShell(version));
      return inHome(target, () => officialShell(shell.version) ?? adopt(shell));
    })
    .finally(() => borrowers--);
  queue = provided.catch(() => undefined);
  return provided;
}
