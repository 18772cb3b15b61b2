import { createHash, randomBytes } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { create } from 'tar';
import { afterAll, beforeAll, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { tidepool } from '../../../testing/cli';
import { shell, snapshot } from '../../../testing/drafts';
import {
  countOperations,
  crashAt,
  killAfterBytes,
  killPoints,
  processesUsing,
  ROUNDS,
  SEED,
  type StallingRelay,
  startStallingRelay,
} from '../../../testing/faults';
import { tempFolder, writeFiles } from '../../../testing/files';
import { type GitServer, startGitServer } from '../../../testing/git-server';
import { serve } from '../../../testing/release-servers';
import { scratchFolders, useShellSources } from '../../../testing/shell-sources';
import { provideShell } from '../../../testing/shells';
import { listUndos } from '../sandbox/drafts/undo';
import { officialShell } from '../shells/installed';
import { cachePath, dataPath } from '../store/folders';
import { removeTree } from '../store/scratch';

const VERSION = '0.109.1';
const BALLAST_BYTES = 300_000;
const home = (): string => dirname(cachePath());

interface Build {
  executable: Buffer;
  archive: Buffer;
  integrity: string;
}

async function packed(executable: Buffer): Promise<Build> {
  const cwd = tempFolder({ nu: executable });
  const archive = await buffer(create({ gzip: { level: 0 }, cwd }, ['nu']));
  const integrity = `sha512-${createHash('sha512').update(archive).digest('base64')}`;
  return { executable, archive, integrity };
}

let nu: Build;
let published: Build;
let git: GitServer;
let gitRelay: StallingRelay;

beforeAll(async () => {
  nu = await packed(readFileSync((await provideShell(VERSION)).executable));
  git = await startGitServer();
  gitRelay = await startStallingRelay(git.url);
  git.repository('owner/kit').commit(
    {
      'kit/mod.nu': 'export def say [] { "whole" }',
      // Random bytes do not compress, so the pack has at least their size.
      'ballast.bin': randomBytes(BALLAST_BYTES),
    },
    '1.0.0',
  );
});
afterAll(() => {
  gitRelay.close();
  return git.close();
});

const sources = useShellSources();

function publish(build: Build, origin = `${sources.npm.url}/`): void {
  published = build;
  sources.npmrc(`registry=${origin}`);
  sources.npm.publish(VERSION, { tarball: `${origin}nu.tgz`, integrity: build.integrity });
  sources.npm.routes.set('/nu.tgz', serve(build.archive));
}

beforeEach(() => {
  vi.stubEnv('TIDEPOOL_GITHUB_API', 'off');
  publish(nu);
});

const say = (...options: string[]): string[] => [
  'x',
  ...options,
  `${gitRelay.url}owner/kit`,
  'say',
];

async function expectWorkingRun(...options: string[]): Promise<void> {
  const { stdout, stderr, exitCode } = await tidepool(say(...options));
  expect({ stdout, exitCode }, stderr).toEqual({ stdout: 'whole\n', exitCode: 0 });
}

/** Shorter than the 30 s after which git gives up on a silent server by itself. */
async function expectNoStrayProcess(): Promise<void> {
  await expect.poll(() => processesUsing(home()), { timeout: 15_000 }).toEqual([]);
}

function expectNoLeftovers(): void {
  expect(scratchFolders()).toEqual([]);
  const paths = readdirSync(home(), { recursive: true, encoding: 'utf8' });
  expect(paths.filter((path) => /\.(partial|lock)$/.test(path))).toEqual([]);
}

/** Checks what a crash has left, as the next start finds it. */
async function expectSoundCache(): Promise<void> {
  await expectNoStrayProcess();
  expect(await tidepool(['cache', 'verify'])).toMatchObject({ exitCode: 0 });
  const installed = officialShell(VERSION);
  if (installed) expect(readFileSync(installed.executable).equals(published.executable)).toBe(true);
  expectNoLeftovers();
}

describe.runIf(process.platform === 'linux')(
  `kill -9 at the points of seed ${SEED}`,
  { timeout: ROUNDS * 120_000 },
  () => {
    it('in a download of Nushell', async () => {
      const install = ['nu', 'install', VERSION];
      // An install takes the same file operations whatever its size, and none of these is run.
      publish(await packed(nu.executable.subarray(0, 1_000_000)));
      const operations = await countOperations(install, home());
      for (const operation of killPoints(operations, 3)) {
        removeTree(cachePath());
        await crashAt(operation, install, home());
        await expectSoundCache();
      }
      removeTree(cachePath());
      const npmRelay = await startStallingRelay(sources.npm.url);
      onTestFinished(() => npmRelay.close());
      publish(nu, npmRelay.url);
      for (const bytes of killPoints(nu.archive.length, 3)) {
        await killAfterBytes(npmRelay, bytes, install);
        expect(officialShell(VERSION)).toBeUndefined();
        await expectSoundCache();
      }
      await expectWorkingRun('--nu-version', VERSION);
    });

    it('in a fetch of a module', async () => {
      const operations = await countOperations(say(), home());
      for (const bytes of killPoints(BALLAST_BYTES, 3)) {
        removeTree(cachePath());
        await killAfterBytes(gitRelay, bytes, say());
        await expectSoundCache();
      }
      for (const operation of killPoints(operations, 4)) {
        removeTree(cachePath());
        await crashAt(operation, say(), home());
        await expectSoundCache();
        await expectWorkingRun();
      }
    });

    describe('in a folder of the user', () => {
      const EDITS = `
      for n in 0..5 { $"new ($n)" | save -f $"changed/($n)"; "added" | save $"added-($n)" }
      rm -r deleted was-folder was-file
      "file" | save was-folder
      mkdir was-file/deep; "inside" | save was-file/deep/file`;
      let folder: string;
      let apply: string[];
      let original: Record<string, string>;

      beforeEach(() => {
        folder = tempFolder({ 'was-file': 'file', 'was-folder/file': 'inside', kept: 'kept' });
        for (let n = 0; n <= 5; n++)
          writeFiles(folder, { [`changed/${n}`]: `old ${n}`, [`deleted/${n}`]: `gone ${n}` });
        shell(folder, 'ln -s ../kept deleted/link');
        original = snapshot(folder);
        apply = [
          'run',
          '--draft',
          folder,
          '--apply',
          join(tempFolder({ 'edit.nu': EDITS }), 'edit.nu'),
        ];
      });

      async function expectUndoRestoresAll(): Promise<void> {
        const hasJournal = (await listUndos()).length > 0;
        const { exitCode, stderr } = await tidepool(['undo']);
        expect(exitCode, stderr).toBe(hasJournal ? 0 : 125);
        expect(snapshot(folder)).toEqual(original);
        expect(existsSync(dataPath('undo')) ? readdirSync(dataPath('undo')) : []).toEqual([]);
        expectNoLeftovers();
      }

      it('in an apply', async () => {
        const operations = await countOperations(apply, folder);
        const applied = snapshot(folder);
        await expectUndoRestoresAll();
        let caughtHalfway = 0;
        for (const operation of killPoints(operations, 6)) {
          await crashAt(operation, apply, folder);
          await expectNoStrayProcess();
          const found = snapshot(folder);
          const files = Object.entries(found).filter(
            ([path, state]) => !path.endsWith('.partial') && !state.endsWith(' folder'),
          );
          for (const [path, state] of files)
            expect([original[path], applied[path]]).toContain(state);
          expect(files.filter(([path]) => path.startsWith('changed/'))).toHaveLength(6);
          const differsFrom = (whole: Record<string, string>): boolean =>
            Object.keys(whole).some((path) => whole[path] !== found[path]);
          if (differsFrom(original) && differsFrom(applied)) caughtHalfway++;
          await expectUndoRestoresAll();
        }
        expect(caughtHalfway).toBeGreaterThan(0);
      });

      it('in an undo', async () => {
        await tidepool(apply);
        const operations = await countOperations(['undo'], folder);
        for (const operation of killPoints(operations, 3)) {
          await tidepool(apply);
          await crashAt(operation, ['undo'], folder);
          await expectUndoRestoresAll();
        }
      });
    });

    it('among 8 processes on one cold cache', async () => {
      const pinned = ['--nu-version', VERSION];
      // Two more are killed while the eight work, early enough that they cannot have finished.
      await Promise.all([
        ...Array.from({ length: 8 }, () => expectWorkingRun(...pinned)),
        ...killPoints(10, 2).map((operation) => crashAt(operation, say(...pinned), home())),
      ]);
      await expectSoundCache();
      expect(readdirSync(cachePath('modules'))).toHaveLength(1);
      await expectWorkingRun('--offline', ...pinned);
    });
  },
);
