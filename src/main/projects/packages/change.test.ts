import { existsSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it, vi } from 'vitest';
import { redirectProviders } from '../../../../testing/environment';
import { type Files, tempFolder, writeFiles } from '../../../../testing/files';
import { type GitServer, startGitServer } from '../../../../testing/git-server';
import { plainNu } from '../../../../testing/plain-nu';
import { releaseTides, sha256 } from '../../../../testing/plugins';
import { startGitHub } from '../../../../testing/release-servers';
import { runToEnd, script } from '../../../../testing/runs';
import type { ProjectChange } from '../../../shared/project';
import { THIS_TRIPLE } from '../../modules/plugins/assets';
import { DEFAULT_NU_VERSION } from '../../shells/default-version';
import { resolveShell } from '../../shells/resolve';
import { changeProject } from './change';
import { readLock } from './lock-file';
import { summariseProject } from './summary';

const FROZEN = { kind: 'install', frozen: true } as const;
const MANIFEST = `# Ours\n{\n    package: { name: app, nu-version: "${DEFAULT_NU_VERSION}" } # pinned\n}\n`;

let server: GitServer;
beforeAll(async () => {
  server = await startGitServer();
  Object.assign(process.env, redirectProviders(server.url));
  const units = server.repository('sea/units');
  units.commit(
    {
      'src/units.nu': 'use ./scale.nu\nexport def feet [] { $in * (scale) }',
      'src/scale.nu': 'export def main [] { 3 }',
    },
    'v1',
  );
  units.commit({}, 'v2');
  server.repository('sea/tides').commit(
    {
      'nupackage.nuon': `{ package: { name: tides, nu-version: "<0.100" }
        dependencies: { modules: { units: { git: "https://github.com/sea/units", tag: v1, path: src/units.nu } } } }`,
      'tides/mod.nu': 'use units\nexport def depth [] { 14 | units feet }',
      LICENSE: 'terms',
    },
    'v1.0.0',
  );
});
afterAll(() => server.close());

function project(files: Files = { 'nupackage.nuon': MANIFEST }) {
  const root = tempFolder(files);
  const notices: string[] = [];
  const change = (wanted: ProjectChange) =>
    changeProject(root, wanted, { onNotice: (message) => notices.push(message) });
  return {
    root,
    notices,
    change,
    add: (source: string) => change({ kind: 'add', address: { source } }),
    read: (name: string) => readFileSync(join(root, name), 'utf8'),
    locked: () => readLock(root)?.packages.map(({ name, tag }) => `${name} ${tag}`),
  };
}

it('adds a module with all that it needs, for a plain nu, and removes it again', async () => {
  const { root, notices, change, add, read, locked } = project();
  await add('sea/tides');
  expect(read('nupackage.nuon')).toContain(
    '\n            tides: { git: "https://github.com/sea/tides", tag: "v1.0.0" }\n',
  );
  expect(locked()).toEqual(['tides v1.0.0', 'units v1']);
  expect(notices).toContain(
    `tides needs Nushell <0.100, which excludes this project's nu-version, ${DEFAULT_NU_VERSION}.`,
  );
  expect(read('.nu-env/modules/tides-v1.0.0.dist-info/LICENSE')).toBe('terms');
  expect(await summariseProject(root)).toMatchObject({
    lock: 'current',
    lockedNuVersion: DEFAULT_NU_VERSION,
    dependencies: [
      { name: 'tides', direct: true, installed: true },
      { name: 'units', direct: false, installed: true },
    ],
  });

  const session = `overlay use ${root}/.nu-env/activate.nu; use tides; print (tides depth)
    print (nu -c 'use tides; tides depth'); print ($env.PATH.0 | path dirname); deactivate; $env.PATH.0`;
  expect(plainNu(await resolveShell(undefined), ['-n', '-c', session])).toMatchObject({
    stdout: `42\n42\n${root}/.nu-env\n/usr/bin\n`,
  });

  writeFiles(root, { '.nu-env/modules/tides/mod.nu': 'export def depth [] { "edited" }' });
  expect((await runToEnd(script('use tides; tides depth', { project: root }))).stdout).toBe('42\n');

  const before = read('nupackage.nuon');
  await expect(add('sea/units@v2')).rejects.toThrow(
    'Two different modules are needed under the name units',
  );
  await expect(add('sea/missing')).rejects.toThrow('There is no repository');
  expect(read('nupackage.nuon')).toBe(before);

  await change({ kind: 'remove', names: ['tides'] });
  expect(read('nupackage.nuon')).toBe(MANIFEST);
  expect([locked(), readdirSync(join(root, '.nu-env/modules'))]).toEqual([[], []]);
});

it('install keeps what is locked, update follows a branch, and --latest moves a tag', async () => {
  const { root, notices, change, add, read, locked } = project();
  const moving = server.repository('sea/moving');
  const first = moving.commit({ 'mod.nu': '' });
  await add('sea/moving');
  await add('sea/units@v1');
  expect(read('nupackage.nuon')).toContain('branch: "main"');
  const second = moving.commit({ 'mod.nu': '# more' });

  await change({ kind: 'install' });
  await change({ kind: 'update', names: ['units'] });
  expect(notices.at(-1)).toContain('units stays on its tag, though there is v2');
  expect(read('quiver.lock')).toContain(first);

  writeFiles(root, { 'quiver.lock': '<<<<<<< ours' });
  await expect(change({ kind: 'install' })).rejects.toThrow('Cannot read quiver.lock');
  await change({ kind: 'update', names: [], latest: true });
  expect(read('quiver.lock')).toContain(second);
  expect(locked()).toEqual(['moving undefined', 'units v2']);
});

it('--frozen takes a lock of version 1, and refuses one that is missing, stale or has a wrong checksum', async () => {
  const { root, change, add, read } = project();
  await expect(change(FROZEN)).rejects.toThrow('--frozen needs a quiver.lock');
  await add('sea/tides');
  const [manifest, lock] = [read('nupackage.nuon'), read('quiver.lock')];
  rmSync(join(root, '.nu-env'), { recursive: true });
  const staleness = (files: Files) => {
    writeFiles(root, { 'nupackage.nuon': manifest, 'quiver.lock': lock, ...files });
    return expect(change(FROZEN)).rejects;
  };
  await staleness({ 'nupackage.nuon': manifest.replace('v1.0.0', 'v2') }).toHaveProperty(
    'report.detail',
    'It has another source or revision of tides.',
  );
  await staleness({ 'nupackage.nuon': MANIFEST }).toHaveProperty(
    'report.detail',
    expect.stringContaining('It has units, which nothing needs.'),
  );
  await staleness({ 'quiver.lock': lock.replace(/\{\s+name: "units"[^}]*\},/, '') }).toHaveProperty(
    'report.detail',
    'It lacks units, which tides needs.',
  );
  await staleness({ 'quiver.lock': lock.replace('sha256: "', 'sha256: "0') }).toHaveProperty(
    'report.code',
    'checksum',
  );
  expect(existsSync(join(root, '.nu-env'))).toBe(false);
  expect(await runToEnd(script('1', { project: root }))).toMatchObject({
    error: { code: 'checksum' },
  });

  const old = lock.replace(/version: 2,.*packages/s, 'version: 1,\n  packages');
  writeFiles(root, { 'quiver.lock': old });
  await change(FROZEN);
  expect(read('quiver.lock')).toBe(old);
  await change({ kind: 'install' });
  expect(read('quiver.lock')).toBe(lock);
});

it('install writes through no link', async () => {
  const outside = tempFolder({ 'precious.txt': '{ version: 1 }' });
  const linking = (path: string, target = '') => {
    const { root, change } = project({
      'nupackage.nuon': MANIFEST,
      ...(path.includes('/') && { '.nu-env/own': '' }),
    });
    symlinkSync(join(outside, target), join(root, path));
    return change({ kind: 'install' });
  };
  await expect(linking('.nu-env')).rejects.toThrow('is a link');
  await expect(linking('quiver.lock', 'precious.txt')).rejects.toThrow(/leads out|is a link/);
  await linking('.nu-env/modules');
  await linking('.nu-env/activate.nu', 'precious.txt');
  expect(readdirSync(outside)).toEqual(['precious.txt']);
  expect(readFileSync(join(outside, 'precious.txt'), 'utf8')).toBe('{ version: 1 }');
});

it("another manager's project is listed and installed, and edited only after init", async () => {
  const numng = JSON.stringify({
    name: 'me/app',
    depends: { name: 'units', source_uri: 'https://github.com/sea/units', git_ref: 'v1' },
  });
  const { root, change, add, read, locked } = project({ 'numng.json': numng });
  await expect(add('sea/tides')).rejects.toThrow('This project has numng.json');
  await change({ kind: 'install' });
  expect(await summariseProject(root)).toMatchObject({
    name: 'app',
    lock: 'none',
    dependencies: [{ name: 'units.nu', installed: true }],
  });

  await change({ kind: 'init' });
  await change({ kind: 'install' });
  await change(FROZEN);
  expect([read('numng.json'), read('.gitignore'), locked()]).toEqual([
    numng,
    '.nu-env/\n',
    ['units.nu undefined'],
  ]);
});

it("adds a plugin at its release, which only the user's own shell starts", async () => {
  const github = await startGitHub();
  vi.stubEnv('TIDEPOOL_GITHUB_API', github.url);
  const trace = join(tempFolder(), 'started');
  const archive = releaseTides(github, 'v1', { trace });
  server.repository('sea/nu_plugin_tides').commit({}, 'v1');
  const { root, change, read, locked } = project();
  await change({ kind: 'add-plugin', address: { source: 'sea/nu_plugin_tides' } });
  await change(FROZEN);
  expect(read('nupackage.nuon')).toContain(
    'nu_plugin_tides: { git: "https://github.com/sea/nu_plugin_tides", tag: "v1" }',
  );
  expect(readLock(root)?.packages[0]?.artifacts?.[THIS_TRIPLE]?.asset_sha256).toBe(sha256(archive));
  expect(existsSync(trace)).toBe(false);

  const session = `overlay use ${root}/.nu-env/activate.nu; nu -c 'tide height'`;
  expect(plainNu(await resolveShell(undefined), ['-n', '-c', session])).toMatchObject({
    stdout: '7\n',
  });
  await change({ kind: 'remove', names: ['tides'] });
  expect([locked(), readdirSync(join(root, '.nu-env/bin'))]).toEqual([[], ['nu']]);
  vi.unstubAllEnvs();
  await github.close();
});
